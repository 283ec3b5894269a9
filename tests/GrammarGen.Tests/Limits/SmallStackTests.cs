using GrammarGen.Tests.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Limits;

/// <summary>The deepest readings, and all their views as text, on a thread with 256 KB of stack.</summary>
public class SmallStackTests
{
    [Fact]
    public void An_HPSG_derivation_is_thousands_of_rules_deep()
    {
        var steps = Enumerable.Range(0, 20).ToList();
        var parser = new TinyGrammar
        {
            Types = "c0 := cat. " + string.Concat(steps.Select(i => $"c{i + 1} := cat. ")),
            Lexicon = """a := sign & [ STEM < "a" >, CAT n ]. z := sign & [ STEM < "z" >, CAT c0 ].""",
            Rules = "join := sign & [ CAT c0, ARGS < [ CAT n ], [ CAT c20 ] > ]."
                + string.Concat(steps.Select(i => $" q{i} := sign & [ CAT c{i + 1}, ARGS < [ CAT c{i} ] > ].")),
            Roots = "root := sign & [ CAT c0 ].",
        }.Compile().Tables;

        Assert.Equal(99 * 20, Only(() => Answer.Of(parser.Parse("a ".Times(99) + "z"))).Split("(q").Length - 1);
    }

    [Fact]
    public void A_feature_structure_is_thousands_of_features_deep()
    {
        var parser = new TinyGrammar
        {
            Lexicon = $"""a := sign & [ STEM < "a" >, CAT s, RELS <! {"+, ".Times(1999)} + !> ].""",
        }.Compile().Tables;

        Assert.Equal(2000, Only(() => Answer.Of(parser.Parse("a"))).Count('+'));
    }

    [Fact]
    public void A_derived_tree_is_thousands_of_nodes_deep()
    {
        var text = $"""
            tag 1
            tree last = (S@NA "z")
            tree more = (S@NA "a" {"(Q@NA ".Times(40)} S! {")".Times(40)})
            """;
        var parser = TagEngines.Compile(text).Tables;

        Assert.Equal(199 * 40, Only(() => Answer.Of(parser.Parse("a ".Times(199) + "z"))).Count('Q'));
    }

    [Fact]
    public void An_S_graph_is_as_deep_as_the_longest_sentence()
    {
        var parser = SfgEngines.Compile("""
            head H
            order (H] < (C]
            entry a = { [Cat] S, [H] <>, [C] S{} }
            entry z = { [Cat] S, [H] <> }
            """).Tables;

        Assert.Contains("a [C] (".Times(499), Only(() => Answer.Of(parser.Parse("a ".Times(499) + "z"))));
    }

    [Fact]
    public void An_LTIG_tree_is_as_deep_as_the_longest_sentence()
    {
        var tree = Enumerable.Range(0, 3).Aggregate("z", (inner, _) => $"(comp a {inner})");
        var counts = SmallTreebank.Counts([SmallTreebank.Tree(tree.Replace("a ", Chain("a") + " "))]);
        var ltig = new GrammarGen.Ltig.LtigParser(Compiler.Ltig.Estimator.Estimate(counts));

        Assert.Equal(2 * 149 * 20, Only(() => Answer.Of(ltig.Parse("a ".Times(149) + "z"))).Count('Q'));

        static string Chain(string leaf) => Enumerable.Range(0, 20).Aggregate(leaf, (inner, i) => $"(Q{i} {inner})");
    }

    private static string Only(Func<Answer> parse)
    {
        var summary = Threads.OnSmallStack(() => parse().Summary());
        Assert.Equal(" 1", summary[0]);
        return summary[1];
    }
}
