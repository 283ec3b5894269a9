using System.Runtime.CompilerServices;
using GrammarGen.Parsing;

namespace GrammarGen.Ranking;

/// <summary>The derivations of a forest's node that have one symbol at their top, in one context.</summary>
internal readonly record struct Site(int Node, int Symbol, int Context);

/// <summary>An alternative with a site for each daughter, which fixes its own part of the score.</summary>
/// <param name="Rule">The rule, or <see cref="Forest.Word"/>.</param>
/// <param name="Word">The index of the word, if it is one.</param>
/// <param name="Daughters">The sites of the daughters.</param>
/// <param name="Score">The score of the local tree, or of the whole word.</param>
internal sealed record Decomposition(int Rule, int Word, Site[] Daughters, long Score);

/// <summary>
/// A forest split so that the score of a derivation is a sum over its decompositions (Zhang et al. 2007).
/// </summary>
internal sealed class ScoredForest(Forest forest, ParseJob job, Budget budget)
{
    private const int BytesPerSite = 64;

    private readonly RankingModel _model = job.Tables.Ranking;
    private readonly RuleTable _rules = job.Tables.Rules;
    private readonly WordScorer _words = new(job);
    private readonly int[]?[] _symbols = new int[forest.Nodes.Length][];
    private readonly Dictionary<Site, long> _best = [];

    public IEnumerable<Site> Roots =>
        forest.Roots.SelectMany(root => SymbolsOf(root).Select(symbol => new Site(root, symbol, _model.TopContext)));

    public List<Decomposition> Decompose(Site site)
    {
        List<Decomposition> decompositions = [];
        foreach (var (rule, operands) in forest.AlternativesOf(site.Node, _rules))
        {
            budget.Spend();
            if (SymbolOf(rule, operands.Span) != site.Symbol)
            {
                continue;
            }

            if (rule == Forest.Word)
            {
                var (word, from, to, _) = forest.Words[operands.Span[0]];
                decompositions.Add(
                    new(rule, operands.Span[0], [], _words.Score(word, word.Rules.Length, from, to, site.Context)));
            }
            else
            {
                Choose(site, rule, operands.Span, new int[operands.Length], 0, decompositions);
            }
        }

        return decompositions;
    }

    /// <summary>The best score that a derivation of this kind could have, were it valid.</summary>
    public long Bound(Decomposition decomposition)
    {
        var bound = decomposition.Score;
        if (_model.IsEmpty)
        {
            return bound;
        }

        foreach (var daughter in decomposition.Daughters)
        {
            if (!_best.TryGetValue(daughter, out var best))
            {
                RuntimeHelpers.EnsureSufficientExecutionStack();
                budget.OtherBytes += BytesPerSite;
                best = _best[daughter] = Decompose(daughter).Max(Bound);
            }

            bound += best;
        }

        return bound;
    }

    /// <summary>Adds a decomposition for every choice of the symbols of the daughters from a given one on.</summary>
    private void Choose(
        Site site, int rule, ReadOnlySpan<int> nodes, int[] symbols, int next, List<Decomposition> found)
    {
        if (next < nodes.Length)
        {
            foreach (var symbol in SymbolsOf(nodes[next]))
            {
                symbols[next] = symbol;
                Choose(site, rule, nodes, symbols, next + 1, found);
            }

            return;
        }

        var context = _model.Below(site.Context, site.Symbol);
        var daughters = new Site[nodes.Length];
        for (var i = 0; i < nodes.Length; i++)
        {
            daughters[i] = new Site(nodes[i], symbols[i], context);
        }

        found.Add(new Decomposition(rule, 0, daughters, _model.Score(site.Symbol, symbols, site.Context)));
    }

    private int SymbolOf(int rule, ReadOnlySpan<int> operands)
    {
        if (rule != Forest.Word)
        {
            return _model.SymbolOfRule(rule);
        }

        var word = forest.Words[operands[0]].Word;
        return _words.Symbol(word, word.Rules.Length);
    }

    private int[] SymbolsOf(int node)
    {
        if (_symbols[node] is not { } symbols)
        {
            symbols = [];
            foreach (var (rule, operands) in forest.AlternativesOf(node, _rules))
            {
                var symbol = SymbolOf(rule, operands.Span);
                if (Array.IndexOf(symbols, symbol) < 0)
                {
                    symbols = [.. symbols, symbol];
                }
            }
        }

        return _symbols[node] = symbols;
    }
}
