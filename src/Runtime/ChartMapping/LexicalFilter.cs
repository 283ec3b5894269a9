using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.ChartMapping;

/// <summary>Lexical filtering: rules that remove finished words, such as a guess beside a known word.</summary>
internal sealed class LexicalFilter : ChartMapper<ChartWord>
{
    private readonly Dictionary<(MappingRule Rule, SignId Sign), bool?[]> _fits;

    private LexicalFilter(
        Workspace workspace, Lattice<ChartWord> lattice, Dictionary<(MappingRule, SignId), bool?[]> fits)
        : base(workspace, lattice) => _fits = fits;

    /// <param name="words">The words.</param>
    /// <param name="end">The last vertex.</param>
    /// <param name="fits">Which items of a rule a sign unifies with, as far as is known from any sentence.</param>
    /// <param name="workspace">Has the signs.</param>
    public static List<ChartWord> Filter(
        List<ChartWord> words, int end, Dictionary<(MappingRule, SignId), bool?[]> fits, Workspace workspace)
    {
        var lattice = new Lattice<ChartWord>(end);
        words.ForEach(word => lattice.Add(word.From, word.To, word));
        new LexicalFilter(workspace, lattice, fits).Run(workspace.Tables.Mapping.FilterRules);
        return lattice.Edges().ConvertAll(edge => edge.Content);
    }

    protected override bool Admits(MappingRule rule, int item, ChartWord content)
    {
        if (!_fits.TryGetValue((rule, content.Sign), out var fits))
        {
            fits = _fits[(rule, content.Sign)] = new bool?[rule.Arity];
        }

        fits[item] ??= rule.Types[item].MayUnify(Workspace.Store[content.Sign].Cells, Workspace.Unifier)
            && Unifies(rule, item, [content.Sign]);
        if (fits[item] == false)
        {
            return false;
        }

        // The word's own sign has its strings renamed, so patterns need the exact one.
        return rule.Patterns[item].Values.Length == 0
            || Workspace.Lattices.Patterns.Matches(rule.Patterns[item], Workspace.Store[ExactSign(content)].Cells);
    }

    protected override bool Apply(MappingRule rule)
    {
        if (rule.SharesNodes && !Unifies(rule, 0, [.. Match.Take(rule.Arity).Select(edge => ExactSign(edge.Content))]))
        {
            return false;
        }

        for (var input = 0; input < rule.InputCount; input++)
        {
            Workspace.Job?.Trace?.Filtered.Add((Match[input].Content, rule.Name));
            Lattice.Remove(Match[input]);
        }

        return rule.InputCount > 0;
    }

    private SignId ExactSign(ChartWord word) => Workspace.Applier.SignOf(word.Word, Precision.Exact);

    private bool Unifies(MappingRule rule, int firstItem, SignId[] signs)
    {
        var unifier = Workspace.Unifier;
        Workspace.Shapes.Begin(isRestricted: false);
        var shape = unifier.Heap.Load(rule.Shape);
        for (var i = 0; i < signs.Length; i++)
        {
            if (!unifier.Unify(shape[firstItem + i], unifier.Heap.Load(Workspace.Store[signs[i]].Cells)))
            {
                return false;
            }
        }

        return true;
    }
}
