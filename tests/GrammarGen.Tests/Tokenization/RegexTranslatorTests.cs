using GrammarGen.Compiler.Tokenization;

namespace GrammarGen.Tests.Tokenization;

public class RegexTranslatorTests
{
    [Theory]
    [InlineData("[][]+", "a[]b", "[]")]
    [InlineData("[^]a]+", "]ab", "b")]
    [InlineData("[+-[a]+", "x+A[a]", "+A[a")]
    [InlineData(@"[\w-.]+", " a-b.c ", "a-b.c")]
    [InlineData("[[:upper:]][[:lower:][:digit:]]+", "a Éa1B", "Éa1")]
    [InlineData("[[:^alpha:]x]+", "a1x2b", "1x2")]
    [InlineData(@"[^\W\d]+", "1ab2", "ab")]
    [InlineData(@"\_\<a\>\'\’", "_<a>'’", "_<a>'’")]
    [InlineData(@"\x41\x{2019}\040\h\pL\p{Han}\P{L}", "A’ \té字1", "A’ \té字1")]
    [InlineData(@"\Qa.(\E+", "a.((", "a.((")]
    [InlineData("{{a}}b{,2}c{2}", "{{a}}b{,2}cc", "{{a}}b{,2}cc")]
    [InlineData("a++a", "aaa", null)]
    [InlineData("(ab)*+c", "ababc", "ababc")]
    [InlineData(@"(?<n>a)(b)\2\g{-2}\k<n>(?P=n)", "abbaaa", "abbaaa")]
    [InlineData("(<)?a(?(1)>|!)", "<a! <a>", "a!")]
    [InlineData("a((?i)b)c", "aBC aBc", "aBc")]
    [InlineData("(?i)abc", "ABC", "ABC")]
    [InlineData("a(?i)b|c", "C", "C")]
    [InlineData(@"(?x) a \  b (?#c)", "a b", "a b")]
    [InlineData("abc?|d", "ab", "ab")]
    [InlineData("ab|", "x", "")]
    [InlineData("^.$", "𠀀", "𠀀")]
    [InlineData("^𠀀{2}$", "𠀀𠀀", "𠀀𠀀")]
    [InlineData(@"[a\x{1F600}-\x{20001}]+", "🗿a😀🤖𠀁𠀂", "a😀🤖𠀁")]
    [InlineData("[^😀]", "😀😁", "😁")]
    public void Matches_as_perl_does(string pattern, string text, string? match) =>
        Assert.Equal(match, RegexTranslator.Translate(pattern, "test").Match(text)?.Value);

    [Theory]
    [InlineData("a(b", 1, "not closed")]
    [InlineData("a)b", 1, "closes nothing")]
    [InlineData("a[b", 1, "not closed")]
    [InlineData("a|*", 2, "nothing for '*' to repeat")]
    [InlineData("[z-a]", 1, "backwards")]
    [InlineData("[[:vowel:]]", 1, "no class")]
    [InlineData(@"a\K", 1, "not supported")]
    [InlineData("a(?R)", 1, "not supported")]
    [InlineData(@"a\", 1, "ends in the middle")]
    [InlineData(@"(a)\2", 0, "group number 2")]
    public void A_bad_pattern_says_where_and_why(string pattern, int offset, string message)
    {
        var error = Assert.Throws<RegexSyntaxException>(() => RegexTranslator.Translate(pattern, "test"));
        Assert.Equal(offset, error.Offset);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void The_quick_test_for_required_text_never_loses_a_match()
    {
        string[] pieces =
            [.. "ab|()[]^$.*+?\\-A".Select(c => $"{c}"), "a", "b", "{0}", "{2}", "(?i)", "(?=", "(?!", "𠀀"];
        var random = new Random(1);
        for (int i = 0; i < 10_000; i++)
        {
            string pattern = string.Concat(random.GetItems(pieces, random.Next(1, 7)));
            string text = new(random.GetItems<char>("abAB", random.Next(5)));
            try
            {
                var regex = RegexTranslator.Translate(pattern, "test");
                Assert.True(regex.Regex.IsMatch(text) == (regex.Match(text) != null), $"{pattern} on {text}");
            }
            catch (RegexSyntaxException e)
            {
                Assert.InRange(e.Offset, 0, pattern.Length);
            }
        }
    }
}
