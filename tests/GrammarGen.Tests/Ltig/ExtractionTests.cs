using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Compiler.Sources;
using GrammarGen.Ltig;

namespace GrammarGen.Tests.Ltig;

public sealed class ExtractionTests
{
    [Theory]
    [InlineData("(subj kim (fin sleep))", "(subj ! (fin sleep))", "  substitute in subj: kim")]
    [InlineData("(post (pre big dog) here)", "dog", "  modify by pre: big", "  modify by post: here")]
    [InlineData("(list a b c)", "(list a ! !)", "  substitute in list: b", "  substitute in list: c")]
    [InlineData(
        "(subj kim (comp will (comp see it)))",
        "(subj ! (comp see !))", "  substitute in comp: it", "  adjoin at comp: (comp will *)",
        "  substitute in subj: kim")]
    [InlineData("(subj (subj a b) c)", "(subj ! b)", "  substitute in subj: a", "  adjoin at subj: (subj * c)")]
    [InlineData(
        "(comp a (comp b (comp c d)))",
        "(comp c !)", "  substitute in comp: d", "  adjoin at comp: (comp b *)", "    adjoin at comp: (comp a *)")]
    public void A_tree_is_cut_into_elementary_trees(string tree, params string[] derivation) =>
        Assert.Equal(derivation, SmallTreebank.Extractor().Extract(SmallTreebank.Tree(tree)).Lines());

    [Fact]
    public void A_modifier_beyond_the_corner_would_wrap_so_the_corner_is_substituted() => Assert.DoesNotContain(
        SmallTreebank.Extractor().Extract(SmallTreebank.Tree("(subj x (post (comp a (subj b c)) d))")).Lines(),
        line => line.Contains('*'));

    [Theory]
    [InlineData("[auxiliary]", false)]
    [InlineData("[auxiliary]\nco* last *", true)]
    [InlineData("[auxiliary]\ncomp first *", false)]
    public void A_section_limits_the_auxiliary_trees(string section, bool adjoins) => Assert.Equal(
        adjoins,
        SmallTreebank.Extractor($"{SmallTreebank.Rules}\n{section}").Extract(SmallTreebank.Tree("(comp a (comp b c))"))
            .Lines()
            .Any(line => line.Contains('*')));

    [Theory]
    [InlineData("[heads]", "t.rules", "a")]
    [InlineData("X-Y-Z last *\n* first *", "t.rules", "c")]
    [InlineData("* first *\nx-y-z last *", "t.rules", "a")]
    [InlineData("x*y*z last b", "t.rules", "b")]
    [InlineData("x-y-z first q ; no such child\n*-z last *", "t.rules", "c")]
    [InlineData("x-y*y-z last *", "t.rules", "a")]
    [InlineData("x-y-z 3 1", "rules.hds", "b")]
    public void The_first_rule_that_fires_chooses_the_head(string rules, string path, string head) =>
        Assert.Equal(head, SmallTreebank.Extractor(rules, path).Extract(SmallTreebank.Tree("(x-y-z a b c)")).Word.Name);

    [Theory]
    [InlineData("t.rules", "[heads]\nsubj middle *", "'first' or 'last'")]
    [InlineData("t.rules", "\n[head]", "no section [head]")]
    [InlineData("rules.hds", "a 2 1\nb 2 2", "position from 0")]
    public void A_malformed_rule_is_reported_at_its_line(string path, string text, string message)
    {
        var diagnostics = new DiagnosticBag();
        new HeadRules().Read(SourceText.Of(path, text), diagnostics);
        var fault = Assert.Single(diagnostics.Items);
        Assert.Equal(("GG3402", 2), (fault.Rule.Id, fault.Location.Line));
        Assert.Contains(message, fault.Message);
    }

    [Fact]
    public void An_empty_file_of_rules_is_an_error()
    {
        var diagnostics = new DiagnosticBag();
        new HeadRules().Read(SourceText.Of("t.rules", "; nothing\n"), diagnostics);
        Assert.Equal("The file is empty.", Assert.Single(diagnostics.Items).Message);
    }

    [Fact]
    public void Random_trees_are_rebuilt_from_derivations_that_obey_the_restrictions()
    {
        var links = SmallTreebank.Random(1, 1000).SelectMany(tree => Rebuilds(SmallTreebank.Extractor(), tree))
            .ToHashSet();
        Assert.Contains(new Link(Operation.Adjunction, Side.Left, "comp"), links);
        Assert.Contains(new Link(Operation.Adjunction, Side.Right, "subj"), links);
    }

    /// <summary>Requires that a tree comes back exactly, and gives the links of its derivation.</summary>
    internal static List<Link> Rebuilds(TreeExtractor extractor, Derivation tree)
    {
        var derivation = extractor.Extract(tree);
        Assert.Equal(Shape(tree), Shape(derivation.Derive(label => label)));
        return [.. LinksOf(derivation)];

        static string Shape(Derivation node) =>
            $"({node.Name} {node.Start} {node.End} {node.Form}{string.Concat(node.Daughters.Select(Shape))})";

        static IEnumerable<Link> LinksOf(LtigDerivation use) => use.Attached.SelectMany(one =>
        {
            Assert.True(one.Tree.Template.IsTig && use.Template.Accepts(one.Site, one.Link, one.Tree.Template));
            return LinksOf(one.Tree).Append(one.Link);
        });
    }
}
