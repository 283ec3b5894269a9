namespace GrammarGen.Tests.ChartMapping;

public class TokenMappingTests
{
    [Theory]
    [InlineData("^(a+)(b+)$", "${I1:+FORM:2}-${I1:+FORM:1}.", "aab xaab", "0-1:b-aa. 1-2:xaab")]
    [InlineData("^a|b$", "c", "a ab b", "0-1:c 1-2:ab 2-3:c")]
    [InlineData("^(.*[[:upper:]].*)$", "${lc(I1:+FORM:1)}", "ÉCOLE", "0-1:école")]
    [InlineData("^([a-z])(.*)$", "${uc(I1:+FORM:1)}${I1:+FORM:2}", "kim", "0-1:Kim")]
    [InlineData("^(x)?y$", "<${I1:+FORM:1}>", "y xy", "0-1:<> 1-2:<x>")]
    [InlineData("^((?i)a)b$", "c", "Ab AB", "0-1:c 1-2:AB")]
    [InlineData("^a(.+)$", "${I1:+FORM:1}", "aaab a${I1:+FORM:1}", "0-1:b 1-2:${I1:+FORM:1}")]
    public void A_pattern_matches_a_whole_string_and_its_groups_fill_the_output(
        string pattern, string output, string sentence, string lattice) => Assert.Equal(
        lattice,
        Map($"""r := one-one & [ +INPUT < [ +FORM {pattern} ] >, +OUTPUT < [ +FORM "{output}" ] > ].""", sentence));

    [Fact]
    public void Adjacent_tokens_are_joined_again_and_again() => Assert.Equal(
        "0-1:123 1-2:x 2-3:4",
        Map(
            """
            join := mapping & [ +INPUT < [ +FORM ^([0-9]+)$ ], [ +FORM ^([0-9]+)$ ] >,
              +OUTPUT < [ +FORM "${I1:+FORM:1}${I2:+FORM:1}" ] >, +POSITION "I1<I2, O1@I1, O1@I2" ].
            """,
            "1 2 3 x 4"));

    [Fact]
    public void A_split_makes_a_vertex_and_the_vertices_are_numbered_in_order() => Assert.Equal(
        "0-2:a-b 0-1:a 1-2:b 2-3:c",
        Map(
            """
            copy := mapping & [ +INPUT < [ +FORM #f & "a-b", +DONE - ] >,
              +OUTPUT < [ +FORM "a/b" ], [ +FORM #f, +DONE + ] >, +POSITION "O1@I1, O2@I1" ].
            split := mapping & [ +INPUT < [ +FORM ^(.)/(.)$ ] >, +POSITION "O1<O2, I1@O1, I1@O2",
              +OUTPUT < [ +FORM "${I1:+FORM:1}" ], [ +FORM "${I1:+FORM:2}" ] > ].
            """,
            "a-b c"));

    [Fact]
    public void A_context_stays_and_an_output_that_is_there_is_not_added_again() => Assert.Equal(
        "0-1:a 0-1:b",
        Map("""add := mapping & [ +CONTEXT < [ +FORM "a" ] >, +OUTPUT < [ +FORM "b" ] >, +POSITION "O1@C1" ].""", "a"));

    [Fact]
    public void A_rule_that_changes_nothing_ends() => Assert.Equal(
        "0-1:a", Map("same := one-one & [ +INPUT < #token >, +OUTPUT < #token > ].", "a"));

    [Theory]
    [InlineData("C1<I1", "a x b a a", "0-1:a 1-2:x 2-3:B 3-4:a 4-5:a")]
    [InlineData("C1<<I1", "a x b a", "0-1:a 1-2:x 2-3:B 3-4:B")]
    [InlineData("C1>I1", "a b x a", "0-1:a 1-2:B 2-3:x 3-4:a")]
    [InlineData("C1>>I1", "a b x a", "0-1:B 1-2:B 2-3:x 3-4:a")]
    [InlineData("^<I1", "a b x", "0-1:B 1-2:b 2-3:x")]
    [InlineData("I1<$", "x a b", "0-1:x 1-2:a 2-3:B")]
    public void Position_constraints_choose_the_input(string position, string sentence, string lattice) => Assert.Equal(
        lattice,
        Map(
            $"""
            r := mapping & [ +CONTEXT < [ +FORM "x" ] >, +INPUT < [ +FORM ^[ab]$ ] >, +OUTPUT < [ +FORM "B" ] >,
              +POSITION "{position}, O1@I1" ].
            """,
            sentence));

    [Theory]
    [InlineData("", "0-1:b")]
    [InlineData(", +JUMP \"first\"", "0-1:c")]
    public void Rules_apply_in_their_order_unless_one_jumps(string jump, string lattice) => Assert.Equal(
        lattice,
        Map(
            $"""
            first := one-one & [ +INPUT < [ +FORM "b" ] >, +OUTPUT < [ +FORM "c" ] > ].
            second := one-one & [ +INPUT < [ +FORM "a" ] >, +OUTPUT < [ +FORM "b" ] >{jump} ].
            """,
            "a"));

    [Fact]
    public void Coreference_compares_strings_that_the_grammar_lacks() => Assert.Equal(
        "0-1:twice 1-2:foo",
        Map(
            """
            r := mapping & [ +INPUT < [ +FORM #f ], [ +FORM #f ] >, +OUTPUT < [ +FORM "twice" ] >,
              +POSITION "I1<I2, O1@I1, O1@I2" ].
            """,
            "bar bar foo"));

    [Fact]
    public void A_pattern_may_come_from_the_type_of_a_token()
    {
        var grammar = TokenGrammar.With("""r := one-one & [ +INPUT < digits >, +OUTPUT < [ +FORM "n" ] > ].""");
        grammar = grammar with { Types = grammar.Types + "digits := token & [ +FORM ^[0-9]+$ ]." };

        Assert.Equal("0-1:n 1-2:a", TokenGrammar.Lattice(grammar.Compile().Parse("12 a")));
    }

    [Theory]
    [InlineData("""one-one & [ +INPUT < [ +FORM ^(.+)$ ] >, +OUTPUT < [ +FORM "${I1:+FORM:1}a" ] > ]""")]
    [InlineData("""one-one & [ +INPUT < [ +FORM ^(.+)$ ] >, +OUTPUT < [ +FORM "${I1:+FORM:1}${I1:+FORM:1}" ] > ]""")]
    [InlineData("""one-one & [ +INPUT < [ +TAGS #tags ] >, +OUTPUT < [ +TAGS < "x" . #tags > ] > ]""")]
    [InlineData("""one-one & [ +INPUT < [ +FORM ^(.)(.)$ ] >, +OUTPUT < [ +FORM "${I1:+FORM:2}${I1:+FORM:1}" ] > ]""")]
    [InlineData("""mapping & [ +CONTEXT < token >, +OUTPUT < token, token >, +POSITION "O1<O2, C1@O1, C1@O2" ]""")]
    public void A_rule_that_never_ends_is_an_error_that_names_it(string rule) => Assert.Equal(
        "mapping rule loop applies without end",
        TokenGrammar.With($"loop := {rule}.").Compile().Parse("ab").Error?.Message);

    [Fact]
    public void A_rule_with_too_many_ways_to_match_is_an_error()
    {
        var parser = TokenGrammar.With("many := mapping & [ +CONTEXT < token, token, token, token, token, token > ].");

        var error = parser.Compile().Tables.Parse(string.Join(' ', Enumerable.Range(0, 100))).Error;

        Assert.Equal(
            (ParseErrorKind.TimeLimit, "mapping rule many has too many ways to match"), (error?.Kind, error?.Message));
    }

    [Fact]
    public void A_pattern_that_backtracks_without_end_is_an_error()
    {
        var parser = TokenGrammar.With("""r := mapping & [ +INPUT < [ +FORM ^(a|aa)+\1$ ] > ].""").Compile().Tables;

        var error = parser.Parse(new string('a', 100) + "b").Error;

        Assert.Equal(ParseErrorKind.TimeLimit, error?.Kind);
        Assert.Contains("mapping rule r", error!.Message);
    }

    [Fact]
    public void An_output_that_leads_backwards_is_an_error() => Assert.Contains(
        "in a loop",
        TokenGrammar.With("""
            r := mapping & [ +CONTEXT < [ +FORM "b" ] >, +OUTPUT < [ +FORM "x" ] >, +POSITION "C1<O1, O1<C1" ].
            """).Compile().Parse("a b c").Error?.Message);

    [Theory]
    [InlineData("mapping", "GG1401", "no input and no context")]
    [InlineData("""one-one & [ +JUMP "nowhere" ]""", "GG1401", "'nowhere'")]
    [InlineData("""mapping & [ +INPUT < token >, +POSITION "I1<I2" ]""", "GG1402", "'I2'")]
    [InlineData("""mapping & [ +INPUT < token >, +POSITION "I1" ]""", "GG1402", "'I1' is no position")]
    [InlineData("""mapping & [ +INPUT < token >, +POSITION "I1<^" ]""", "GG1402", "cannot hold")]
    [InlineData("""mapping & [ +INPUT < token >, +OUTPUT < token >, +POSITION "I1<O1" ]""", "GG1402", "O1 ends")]
    [InlineData("""one-one & [ +OUTPUT < [ +FORM "${I1:+FORM:1}" ] > ]""", "GG1403", "no regular expression")]
    [InlineData(
        """one-one & [ +INPUT < [ +FORM ^a$ ] >, +OUTPUT < [ +FORM "${I1:+FORM:1}" ] > ]""", "GG1403", "group 1")]
    [InlineData("""one-one & [ +OUTPUT < [ +FORM "${I1" ] > ]""", "GG1403", "malformed")]
    [InlineData("""one-one & [ +INPUT < [ +FORM ^(a$ ] > ]""", "GG1053", "")]
    public void A_malformed_rule_is_reported(string rule, string id, string message)
    {
        var diagnostic = Assert.Single(TokenGrammar.With($"bad := {rule}.").Diagnostics);

        Assert.Equal((id, "tmr.tdl", "bad"), (diagnostic.Rule.Id, diagnostic.Location.File, diagnostic.Subject));
        Assert.Contains(message, diagnostic.Message);
    }

    [Theory]
    [InlineData("token-mapping := disabled.", "GG1405")]
    [InlineData("token-type := missing.", "GG1301")]
    [InlineData("token-from-path := +DONE.", "GG1301")]
    public void Settings_that_do_not_fit_are_reported(string settings, string id) => Assert.Contains(
        TokenGrammar.With("r := one-one.", settings: settings).Diagnostics, found => found.Rule.Id == id);

    private static string Map(string rules, string sentence) =>
        TokenGrammar.Lattice(TokenGrammar.With(rules).Compile().Parse(sentence));
}
