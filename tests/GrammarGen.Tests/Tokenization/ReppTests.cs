using GrammarGen.Tests.Support;
using GrammarGen.Tokenization;

namespace GrammarGen.Tests.Tokenization;

/// <summary>In the rules here, an arrow stands for a tab.</summary>
public class ReppTests
{
    [Theory]
    [InlineData("", " a\tbc ", "a<1:2> bc<3:5>")]
    [InlineData("", "", "")]
    [InlineData(":[ ,]", "a,,b c", "a<0:1> b<3:4> c<5:6>")]
    [InlineData("!^(.+)$→→ \\1 \n!([^ ])(\\.) →\\1 \\2 ", "it ran.", "it<0:2> ran<3:6> .<6:7>")]
    [InlineData("!</?b>→", "a <b>big</b> d<b>o</b>g", "a<0:1> big<5:8> dog<13:23>")]
    [InlineData("!<i>(.*)</i>→\\1", "<i>a b</i> c", "a<3:4> b<5:6> c<11:12>")]
    [InlineData("!(a)(x)?(b)→\\1 \\2 \\3", "ab axb", "a<0:1> b<1:2> a<3:4> x<4:5> b<5:6>")]
    [InlineData("!&#((?i)xe9);→é", "caf&#XE9; x", "café<0:9> x<10:11>")]
    [InlineData("!(wo)n't→\\1 not", "won't", "wo<0:2> not<2:5>")]
    [InlineData("!(a)(b)→\\2\\1", "ab", "ba<0:2>")]
    [InlineData("!(.+)2→\\1-\\1", "ab2", "ab-ab<0:3>")]
    [InlineData("! teh → the ", "in teh end", "in<0:2> the<3:6> end<7:10>")]
    [InlineData("!$→ .", "a", "a<0:1> .<1:1>")]
    [InlineData("!(.)→\\1 ", "字𠀀", "字<0:1> 𠀀<1:3>")]
    [InlineData("!a→$1\\\\", "a", "$1\\<0:1>")]
    public void Tokens_know_their_places_in_the_original(string rules, string input, string tokens) =>
        Assert.Equal(tokens, Show(Read(rules).Tokenize(input)));

    [Theory]
    [InlineData("#1\n!([^ ])([),%])( |$)→\\1 \\2\\3\n#\n>1", "42%),", "42 % ) ,")]
    [InlineData("#1\n!a→b\n#", "a", "a")]
    [InlineData(">2\n#1\n#2\n!aa→a\n#\n!a→b\n#", "aaaaa", "a")]
    [InlineData("#1\n!(a)→\\1\n#\n>1", "a", "a")]
    public void A_group_runs_when_called_until_nothing_changes(string rules, string input, string forms) =>
        Assert.Equal(forms, Forms(Read(rules), input));

    [Theory]
    [InlineData("=\\S+@\\S+\n!-→ - ", "a-b c-d@e", "a - b c-d@e")]
    [InlineData("=a.b\n!^(.+)$→ \\1 \n!(\\w)(\\W)→\\1 \\2", "a.b, c.", "a.b , c .")]
    [InlineData("=ab\n=bc\n!(.)(c)→\\1 \\2", "abc xc", "abc x c")]
    [InlineData("=ab\n!(b)(a)→\\1 \\2", "abab", "ab ab")]
    [InlineData("=ab\n!b→", "ab b", "ab")]
    public void Masked_text_is_not_rewritten(string rules, string input, string forms) =>
        Assert.Equal(forms, Forms(Read(rules), input));

    [Fact]
    public void A_module_runs_once_and_only_if_the_config_lists_it()
    {
        Repp repp = Loaded.With(
            "preprocessor := r/top.rpp. preprocessor-modules := r/on.rpp.",
            ("r/top.rpp", "@1.0\r\n>off\r\n>on\r\n<sub/part.rpp\r\n#1\r\n!x\ty\r\n#\r\n"),
            ("r/on.rpp", ":b\n!aa\ta\n#1\n!x\tz\n#\n>1"),
            ("r/off.rpp", "!a\tc"),
            ("r/sub/part.rpp", "!z\t b")).Clean().Preprocessor!;
        Assert.Equal("aa b", Forms(repp, "aaaax"));
    }

    [Theory]
    [InlineData("!ab(c→x", "GG1053 t.rpp:1:4")]
    [InlineData("!(a)→→b\\2", "GG1053 t.rpp:1:8")]
    [InlineData(":[a", "GG1053 t.rpp:1:2")]
    [InlineData("!a  b", "GG1050 t.rpp:1:6")]
    [InlineData(":a\n:b", "GG1050 t.rpp:2:1")]
    [InlineData("+a→b", "GG1051 t.rpp:1:1")]
    [InlineData("#1", "GG1052 t.rpp:1:1")]
    [InlineData("#", "GG1052 t.rpp:1:1")]
    [InlineData(">1", "GG1052 t.rpp:1:1")]
    [InlineData("#1\n#\n#1\n#", "GG1052 t.rpp:3:1")]
    [InlineData("#1\n>1\n#\n>1", "GG1052 t.rpp:2:1")]
    [InlineData(">t", "GG1052 t.rpp:1:1")]
    [InlineData("<t.rpp", "GG1003 t.rpp:1:1")]
    public void A_bad_line_is_reported_at_its_place(string rules, string finding) =>
        Assert.Equal([finding], Load(rules).Findings);

    [Fact]
    public void A_long_chain_of_calls_is_an_error_and_not_a_stack_overflow() => Assert.Contains(
        Load(string.Concat(Enumerable.Range(1, 20_000).Select(i => $"#{i}\n>{i + 1}\n#\n")) + "#20001\n#").Diagnostics,
        d => d.Rule.Id == "GG1004");

    [Theory]
    [InlineData("#1\n!^→b\n#\n>1", "call '>1' (t.rpp:4)")]
    [InlineData("#1\n!a→aa\n#\n>1", "rule '!a' (t.rpp:2)")]
    [InlineData("!^(a|aa|\\w)+\\1b$→x", "(t.rpp:1)")]
    public void A_rule_that_would_never_finish_is_stopped_and_named(string rules, string name)
    {
        Repp repp = Read(rules);
        Assert.Contains(name, Assert.Throws<TimeoutException>(() => repp.Tokenize(new string('a', 80) + "b!")).Message);
    }

    [Fact]
    public void Threads_can_share_a_tokeniser()
    {
        Repp repp = Read("!(\\d)(x)→\\1 \\2");
        Parallel.For(0, 2000, i => Assert.Equal($"{i} x", Forms(repp, $"{i}x")));
    }

    [Fact]
    public void Without_repp_any_white_space_separates() =>
        Assert.Equal("a,<1:3> b<5:6>", Show(WhitespaceTokenizer.Tokenize(" a,\t\u3000b")));

    private static Loaded Load(string rules) =>
        Loaded.With("preprocessor := t.rpp.", ("t.rpp", rules.Replace('→', '\t')));

    /// <summary>The tokeniser after a trip through its binary form.</summary>
    private static Repp Read(string rules)
    {
        using var stream = new MemoryStream();
        Load(rules).Clean().Preprocessor!.Write(new BinaryWriter(stream));
        stream.Position = 0;
        return Repp.Read(new BinaryReader(stream));
    }

    private static string Forms(Repp repp, string input) => string.Join(" ", repp.Tokenize(input).Select(t => t.Form));

    private static string Show(List<Token> tokens) =>
        string.Join(" ", tokens.Select(t => $"{t.Form}<{t.Start}:{t.End}>"));
}
