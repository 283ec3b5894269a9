using GrammarGen.Compiler;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Sfg;

public class SfgDiagnosticTests
{
    // A caret marks the place of the diagnostic.
    [Theory]
    [InlineData("GG3501", "entry a = { [H] <> ^[1) }", "commas")]
    [InlineData("GG3501", "entry a = { [H] ^<>\nrule R = {}", "ends too early")]
    [InlineData("GG3501", "entry a = { [1 ^2) }", "A label looks like")]
    [InlineData("GG3501", "^entyr a = <>", "Did you mean 'entry'?")]
    [InlineData("GG3501", "entry a^. = <>", "double quotes")]
    [InlineData("GG3501", "entry ^\"a = <>", "not closed")]
    [InlineData("GG3501", "entry ^\"a b\" = <>", "one token")]
    [InlineData("GG3501", "entry a = <> ^\e[0m", "U+001B")]
    [InlineData("GG3501", "rule R ^{}", "rule Passive =")]
    [InlineData("GG3502", "sfg ^2", "version 2")]
    [InlineData("GG1001", "include ^\"none\"", "none.sfg")]
    [InlineData("GG1003", "include ^\"g.sfg\"", "includes itself")]
    [InlineData("GG3503", "entry a = { [H] <>, [^Csae] x }", "Did you mean 'Case'?")]
    [InlineData("GG3503", "entry a = { [H] <>, [^Case) x }", "is a category")]
    [InlineData("GG3503", "signs ^Cat", "declared twice")]
    [InlineData("GG3503", "rule Verb = <>\nentry a = ^Vreb", "Did you mean 'Verb'?")]
    [InlineData("GG3503", "rule A = B\nrule B = <> ^A?\nentry a = A", "A -> B -> A")]
    [InlineData("GG3504", "entry a = { [H] <>, [2,^0,1] }", "next to a square bracket")]
    [InlineData("GG3504", "entry a = { [H] <>, (^0,1] }", "next to a square bracket")]
    [InlineData("GG3504", "entry a = { [H] <>, [1,^/) }", "next to a square bracket")]
    [InlineData("GG3504", "pseudo b = 1 ^0", "only stand in a label")]
    [InlineData("GG3505", "rule Dative = { ^(3,2), (2,8) }\nentry a = { [H] <>, [2) } Dative", "(3,2) is totally open")]
    [InlineData("GG3506", "order (1] < (H] < (2]\norder ^(2] < (1]", "(2] < (1]")]
    [InlineData("GG3506", "order (1] < [H]\nentry a = { [H] <>, [2,1), ^[H] < [2) }", "cycle")]
    [InlineData("GG3507", "entry a = { [H] <> } ({ (1,2) } { ^(2,1) })?", "(2,1,2) or (1,2,1)")]
    [InlineData("GG3507", "entry a = { [H] <>, [2), [3,2) } { &^(2,1) }?", "not unique")]
    [InlineData("GG3508", "rule Dative = ^{ (3,2) & (2,8) }\nentry a = { [H] <>, [2) } Dative?", "unifies with none")]
    [InlineData("GG3508", "rule Unused = ^{ [1) }", "no entry")]
    [InlineData("GG3509", "entry ^a = { [1) }", "0 anchors")]
    [InlineData("GG3509", "entry ^a = { [H] <> } { [F] <> }", "2 anchors")]
    [InlineData("GG3509", "entry a = { [H] <>, [1), ^[1) }", "functional")]
    [InlineData("GG3509", "entry a = { [H] <>, ^[F] <> }", "no tree")]
    [InlineData("GG3509", "entry ^a = { [H,0] <> }", "no path of surface arcs")]
    [InlineData("GG3509", "entry a = { [H] <>, ^[Case] { [Cat] x } }", "not atomic")]
    [InlineData("GG3509", "entry a = { [H] <>, [1) #1 x, [2) #1 ^y }", "another value")]
    [InlineData("GG3509", "entry a = { [H] <>, ^dangling { [2) } }", "slashed arc")]
    [InlineData("GG3509", "^start { [1) }", "surface arc")]
    [InlineData("GG3510", "entry ^a = { [H] <>, [Cat] x } { [Cat] y }", "no graph")]
    public void A_fault_is_reported_at_its_place(string id, string marked, string words)
    {
        string[] before = (SfgEngines.Preamble + marked[..marked.IndexOf('^')]).Split('\n');

        var found = Assert.Single(SfgEngines.Compilation(marked.Replace("^", "")).Diagnostics);

        Assert.Equal(
            (id, before.Length, before[^1].Length + 1), (found.Rule.Id, found.Location.Line, found.Location.Column));
        Assert.Contains(words, found.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("signs 1")]
    public void A_file_starts_with_its_version(string text) => Assert.Equal(
        "GG3502", Assert.Single(FrontEnds.Compile("g.sfg", new MemoryFiles { ["g.sfg"] = text }).Diagnostics).Rule.Id);

    [Fact]
    public void Reading_goes_on_after_an_error() => Assert.Equal(
        [5, 7],
        SfgEngines.Compilation("rule A = }\nrule B = {}\nrule C = {{").Diagnostics.Select(d => d.Location.Line));

    [Fact]
    public void The_last_error_says_that_reading_has_stopped()
    {
        var found = SfgEngines.Compilation(string.Concat(Enumerable.Repeat("rule A = }\n", 150))).Diagnostics;

        Assert.Equal(100, found.Count);
        Assert.EndsWith("the rest of the file is not read.", found[^1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Includes_are_found_and_read_once()
    {
        var files = new MemoryFiles
        {
            ["a/g.sfg"] = "sfg 1\ninclude \"signs\"\ninclude \"signs.sfg\"\nentry w = { [H] <> }",
            ["a/signs.sfg"] = "\uFEFFsfg 1 ; with old line ends\rsigns H\r",
        };

        Assert.Empty(FrontEnds.Compile("a/g.sfg", files).Diagnostics);
        Assert.Equal(files.Keys, FrontEnds.For("a/g.sfg").FindFiles("a/g.sfg", files));
    }

    [Fact]
    public void No_grammar_hangs_the_compiler_or_overflows_its_stack()
    {
        string many = $"category {Each(40, i => $"c{i}")}\nentry a = {{ [H] <> }} ";

        AssertStops("GG3501", $"entry a = {Each(5_000, _ => "{ [C]")}");
        AssertStops("GG3501", $"entry a = {Each(5_000, _ => "(")}");
        AssertStops("GG3511", many + Each(40, i => $"{{ [c{i}] x }}?"));
        AssertStops("GG3511", $"{Each(5_000, i => $"\nrule R{i} = R{i + 1}")}\nrule R5000 = <>\nentry a = R0");
        AssertStops("GG3511", $"entry a = {{ [H] <>, [1) }} {Each(40, _ => "{ &(1,1) }")}");
        AssertStops("GG3511", $"signs {Each(70, i => $"s{i}")}");
        AssertStops("GG3507", $$"""
            signs {{Each(20, i => $"s{i}")}}
            entry a = { [H] <>, {{Each(20, i => $"[s{i},1),")}} } { {{Each(20, i => $"(1,s{i}],")}} }?
            """);

        static string Each(int count, Func<int, string> part) =>
            string.Join(' ', Enumerable.Range(0, count).Select(part));

        static void AssertStops(string id, string grammar) =>
            Assert.Equal(id, Assert.Single(SfgEngines.Compilation(grammar).Diagnostics).Rule.Id);
    }
}
