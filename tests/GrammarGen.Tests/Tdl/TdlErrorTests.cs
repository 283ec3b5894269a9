using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tdl;

public class TdlErrorTests
{
    [Theory]
    [InlineData("a := b", "GG1011 1:7", "full stop is missing at the end of the definition of 'a'")]
    [InlineData("a := b &", "GG1010 2:1", "the definition of 'next' starts here")]
    [InlineData("a := b c.", "GG1010 1:8", "Expected '&' or '.', but found 'c'")]
    [InlineData("a := b [ F c ].", "GG1010 1:8", "Expected '&' or '.', but found '['")]
    [InlineData("a := .", "GG1010 1:6", "Expected a supertype")]
    [InlineData("a = b.", "GG1010 1:3", "':=' or ':+' after 'a'")]
    [InlineData("a := b & [ F c.", "GG1010 1:15", "the ']' that closes the '[' at 1:10")]
    [InlineData("a := b & [ F c G d ].", "GG1010 1:16", "Expected ',' or")]
    [InlineData("a := b & [ F ].", "GG1010 1:14", "a value for the feature 'F'")]
    [InlineData("a := b & [ F c, ].", "GG1010 1:17", "Expected a feature")]
    [InlineData("a := b & < c ].", "GG1010 1:14", "the '>' that closes")]
    [InlineData("a := b & <! c >.", "GG1010 1:15", "the '!>' that closes")]
    [InlineData("a := b & < c, ..., d >.", "GG1010 1:15", "must be the last")]
    [InlineData("a := %suffix (s) b.", "GG1010 1:14", "two parts")]
    [InlineData("a := b \0.", "GG1010 1:8", "U+0000")]
    [InlineData("a := b & [ F \"c ].", "GG1012 1:14", "string has no closing")]
    [InlineData("a := b & [ F \"c,\n G \"d\" ].", "GG1012 1:14", "string has no closing")]
    [InlineData("a := b \"\"\"c.", "GG1012 1:8", "docstring has no closing")]
    [InlineData("a := b & [ F ^c ].", "GG1012 1:14", "no closing '$'")]
    public void An_error_costs_only_its_own_definition(string text, string finding, string message)
    {
        var loaded = Loaded.Tdl(text + "\nnext := b & [ F \"x\" ].\nlast := b & [ F \"y\" ].");
        Assert.Equal([finding.Replace(" ", " g.tdl:")], loaded.Findings);
        Assert.Contains(message, loaded.Diagnostics[0].Message);
        Assert.Equal(["next", "last"], loaded.Names);
        Assert.Equal(["a"], loaded.Sources.Tdl.BrokenNames);
    }

    [Theory]
    [InlineData("] ] .", "GG1010 g.tdl:1:1")]
    [InlineData("%(letter-set (!a))", "GG1010 g.tdl:1:1")]
    [InlineData(":include other.", "GG1010 g.tdl:1:10")]
    [InlineData(":begin :types.", "GG1010 g.tdl:1:8")]
    [InlineData(":end :type.", "GG1013 g.tdl:1:1")]
    [InlineData(":begin :type.", "GG1013 g.tdl:1:1")]
    [InlineData(":begin :type. :end :instance.", "GG1013 g.tdl:1:15")]
    public void A_broken_statement_costs_no_definition(string text, string finding)
    {
        var loaded = Loaded.Tdl(text + "\nnext := b.");
        Assert.Equal([finding], loaded.Findings);
        Assert.Equal(["next"], loaded.Names);
    }

    [Fact]
    public void One_run_reports_every_error_in_order() => Assert.Equal(
        ["GG1011 g.tdl:1:7", "GG1010 g.tdl:2:8", "GG1010 h.tdl:1:6", "GG1012 g.tdl:4:1"],
        Loaded.Tdl("a := b\nc := [ ,.\n:include \"h\". :include \"h\".\n#| #| |#", ("h.tdl", "d := &.")).Findings);

    [Theory]
    [InlineData("[ F ")]
    [InlineData("< ")]
    [InlineData("<! ")]
    [InlineData("< a . ")]
    public void Deep_nesting_is_an_error_and_not_a_stack_overflow(string open)
    {
        var loaded = Loaded.Tdl($"a := {open.Times(100_000)}\nnext := b.");
        Assert.Equal("GG1004", Assert.Single(loaded.Diagnostics).Rule.Id);
        Assert.Equal(["next"], loaded.Names);
    }

    [Fact]
    public void Nesting_up_to_the_limit_is_read() =>
        Loaded.Tdl($"a := {new string('<', TdlParser.MaxDepth)} b {new string('>', TdlParser.MaxDepth)}.").Clean();

    [Fact]
    public void Damaged_text_never_throws()
    {
        const string text = """"
            :begin :instance :status rule. %(letter-set (!a b\)c)) #| d |# ; e
            f := %suffix (* s) g & """h""" [ I.J < "k", ^l$ . #m >, N <! 'o !> ].
            p :+ q. :include "g". :end :instance.
            """";
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
        {
            string damaged = text.Remove(random.Next(text.Length - 3), random.Next(4))
                .Insert(random.Next(text.Length - 3), text.Substring(random.Next(text.Length - 3), random.Next(3)));
            damaged = i % 3 == 0 ? damaged[..random.Next(damaged.Length)] : damaged;
            Assert.All(Loaded.Tdl(damaged).Diagnostics, d => Assert.InRange(d.Location.Line, 1, 4));
            Assert.All(Loaded.With(damaged).Diagnostics, d => Assert.InRange(d.Location.Line, 1, 5));
        }
    }

    [Fact]
    public void Reading_can_be_cancelled() => Assert.ThrowsAny<OperationCanceledException>(() =>
        GrammarLoader.Load("config.tdl", new MemoryFiles(), new DiagnosticBag(), new CancellationToken(true)));
}
