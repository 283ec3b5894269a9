using System.Runtime.CompilerServices;
using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Unpacking;

namespace GrammarGen.Tag;

/// <summary>The HPSG's side of a sentence that a TAG parses.</summary>
/// <param name="Job">Its tokens and strings.</param>
/// <param name="Words">Its words. A use of a tree has the index of its word in place of a lemma.</param>
internal sealed record HpsgMapping(ParseJob Job, List<ChartWord> Words)
{
    /// <summary>
    /// The derived tree is the HPSG's derivation, since each of its inner nodes is an instance of a rule.
    /// </summary>
    public Reading ReadingOf(TagTables tables, TagDerivation derivation) =>
        new(Job, Derive(tables, derivation, 0, null));

    public string EntryOf(int word) => Job.Tables.Lexicon.Entries.Names[Words[word].Word.Entry];

    public string LexicalTypeOf(int word) => Job.Parser.Udx.TypeOfEntry(EntryOf(word));

    /// <summary>A derived tree with the HPSG's node labels.</summary>
    public static DerivedTree TreeOf(LabelledTree labelled, Derivation node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        DerivedTree[] children = node.Form is { } form
            ? [new DerivedTree(form, node.Start)]
            : [.. labelled.Children.Zip(node.Daughters, TreeOf)];
        return new DerivedTree(labelled.Label, children, features: () => []);
    }

    /// <summary>The analysis at a node of a tree, with what is substituted or adjoined there.</summary>
    private Analysis Derive(TagTables tables, TagDerivation derivation, int node, Analysis? foot)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var own = derivation.Nodes[node].Kind switch
        {
            NodeKind.Foot => foot,
            NodeKind.Anchor => OfWord(Words[derivation.Use.Candidate.Lemma]),
            NodeKind.Inner => OfRule(tables, derivation, node, foot),
            _ => null,
        };
        return derivation.Combined.Find(child => child.Site == node) is { } combined
            ? Derive(tables, combined, 0, own)
            : own!;
    }

    private static Analysis OfWord(ChartWord word) => new(Forest.Word, word.From, word.To, [], word.Word);

    private Analysis OfRule(TagTables tables, TagDerivation derivation, int node, Analysis? foot)
    {
        var daughters = Enumerable.Range(0, derivation.Nodes.Length)
            .Where(child => derivation.Nodes[child].Parent == node)
            .Select(child => Derive(tables, derivation, child, foot))
            .ToArray();
        var rule = tables.Typed!.RuleOfNode[tables.Trees.All[derivation.Number].FirstNode + node];
        return new Analysis(rule, daughters[0].From, daughters[daughters.Length - 1].To, daughters, null);
    }
}
