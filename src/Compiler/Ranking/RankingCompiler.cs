using GrammarGen.Compiler.Tdl;
using GrammarGen.Ranking;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Ranking;

/// <summary>
/// Builds the tables of a ranking model. A feature that names what the grammar lacks just never applies.
/// </summary>
internal sealed class RankingCompiler
{
    private readonly Dictionary<string, int> _symbols = [];
    private readonly Dictionary<(int From, int Symbol), int> _featureArcs = [], _contextArcs = [];
    private readonly List<int> _weights = [0];
    private readonly List<int[]> _ancestors = [[]];

    public static RankingModel Compile(IReadOnlyList<RankingFeature> features, Instances instances) =>
        features.Any(feature => feature.Weight != 0)
            ? new RankingCompiler().Build(features, instances)
            : new RankingModel();

    private RankingModel Build(IReadOnlyList<RankingFeature> features, Instances instances)
    {
        foreach (var (ancestors, tree, weight) in features.Where(feature => feature.Weight != 0))
        {
            int[] upwards = [.. Enumerable.Reverse(ancestors)
                .Select(name => name == "^" ? RankingModel.Top : Symbol(name))];
            var node = tree.Select(Symbol).Append(RankingModel.Above).Concat(upwards).Aggregate(0, NextFeature);
            _weights[node] = weight;
            for (var start = 0; start < upwards.Length; start++)
            {
                _ = upwards.Skip(start).Aggregate(0, NextContext);
            }
        }

        return new RankingModel
        {
            Symbols = StringTable.Of([.. _symbols.OrderBy(symbol => symbol.Value).Select(symbol => symbol.Key)]),
            RuleSymbols = [.. instances.Rules.Select(rule => Known(rule.Name))],
            EntrySymbols = [.. instances.Entries.Select(
                entry => Known(entry.Parts[0].Body.OfType<TypeTerm>().FirstOrDefault()?.Name))],
            Features = Trie.Of(_featureArcs),
            Weights = [.. _weights],
            Contexts = Trie.Of(_contextArcs),
            Ancestors = Rows.Of(_ancestors),
        };
    }

    private int Symbol(string name) =>
        _symbols.TryGetValue(name, out var symbol) ? symbol : _symbols[name] = _symbols.Count;

    private int Known(string? name) =>
        name is not null && _symbols.TryGetValue(name.ToLowerInvariant(), out var symbol)
            ? symbol
            : RankingModel.Unknown;

    private int NextFeature(int node, int symbol)
    {
        if (!_featureArcs.TryGetValue((node, symbol), out var next))
        {
            next = _featureArcs[(node, symbol)] = _weights.Count;
            _weights.Add(0);
        }

        return next;
    }

    private int NextContext(int context, int symbol)
    {
        if (!_contextArcs.TryGetValue((context, symbol), out var next))
        {
            next = _contextArcs[(context, symbol)] = _ancestors.Count;
            _ancestors.Add([.. _ancestors[context], symbol]);
        }

        return next;
    }
}
