using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Ltig;

namespace GrammarGen.Benchmarks;

/// <summary>
/// The peer of the LTIG: the relative frequencies of a treebank's local trees, and an exhaustive Viterbi parser.
/// Preterminals are the leaves' labels. Labels and words that are seen once are UNKNOWN, with the LTIG's signatures.
/// </summary>
internal sealed class TreebankPcfg
{
    private const int None = -1;

    private readonly AnchorKind _kind;
    private readonly Tally<string> _labelCounts = new();
    private readonly Tally<string> _wordCounts = new();
    private readonly Interner<(string Name, bool IsLeaf)> _symbols = new();
    private readonly Rule[][] _unary, _beforePhrase, _endingInLeaf;
    private readonly Rule[] _starts;
    private readonly ILookup<string, (int Symbol, float Score)> _lexicon;

    // By symbol: the cell that is being filled, and the one that is being looked into.
    private readonly Queue<int> _waiting = new();
    private readonly float[] _best, _scores;
    private readonly (Edge? Left, Edge? Right)[] _daughters;
    private readonly bool[] _isWaiting;
    private readonly int[] _places;

    public TreebankPcfg(List<Derivation> trees, AnchorKind kind)
    {
        _kind = kind;
        foreach (var leaf in trees.SelectMany(BracketScore.LeavesOf))
        {
            _labelCounts.Add(LabelOf(leaf), 1);
            _wordCounts.Add(WordSplitter.KeyOf(leaf.Form!), 1);
        }

        var rules = new Tally<(int Mother, int Left, int Right)>();
        var words = new Tally<(int Symbol, string Word)>();
        var totals = new Tally<int>();
        trees.ForEach(tree => rules.Add((None, Count(tree), None), 1));
        totals.Add(None, trees.Count);
        var all = rules.All.ToLookup(
            one => one.Item.Left,
            one => new Rule(one.Item.Mother, one.Item.Left, one.Item.Right, Log(one.Count, one.Item.Mother)));
        _starts = [.. all.SelectMany(same => same).Where(rule => rule.Mother == None)];
        _unary = ByLeft(rule => rule is { Mother: not None, Right: None });
        _beforePhrase = ByLeft(rule => rule.Right != None && !_symbols.Items[rule.Right].IsLeaf);
        var byRight = all.SelectMany(same => same).ToLookup(rule => rule.Right);
        _endingInLeaf = [.. _symbols.Items.Select((symbol, right) => symbol.IsLeaf ? byRight[right].ToArray() : [])];
        _best = [.. _symbols.Items.Select(_ => float.NegativeInfinity)];
        _scores = [.. _best];
        _places = new int[_best.Length];
        _daughters = new (Edge?, Edge?)[_best.Length];
        _isWaiting = new bool[_best.Length];
        _lexicon = words.All.ToLookup(one => one.Item.Word, one => (one.Item.Symbol, Log(one.Count, one.Item.Symbol)));

        float Log(long count, int mother) => MathF.Log((float)count / totals[mother]);

        Rule[][] ByLeft(Func<Rule, bool> fits) =>
            [.. _symbols.Items.Select((_, left) => all[left].Where(fits).ToArray())];

        int Count(Derivation node)
        {
            var symbol = _symbols.Add(
                node.Form is null ? (node.Name, false) : (Classes(LabelOf(node), _labelCounts, _kind).First(), true));
            totals.Add(symbol, 1);
            if (node.Form is { } form)
            {
                words.Add((symbol, Classes(WordSplitter.KeyOf(form), _wordCounts, AnchorKind.Words).First()), 1);
            }
            else
            {
                rules.Add(
                    (symbol, Count(node.Daughters[0]), node.Daughters is [_, var right] ? Count(right) : None), 1);
            }

            return symbol;
        }
    }

    /// <summary>Even without their labels, it is told which tokens make one word.</summary>
    public Derivation? Parse(List<Derivation> leaves, bool givesLabels)
    {
        var chart = new Edge[leaves.Count + 1, leaves.Count + 1][];
        for (var to = 1; to <= leaves.Count; to++)
        {
            foreach (var (symbol, score) in Preterminals(leaves[to - 1], givesLabels))
            {
                Offer(symbol, score, null, null);
            }

            for (var from = to - 1; from >= 0; from--)
            {
                for (var split = from + 1; split < to; split++)
                {
                    Combine(chart[from, split], chart[split, to], _beforePhrase, isLeft: true);
                    if (to - split == 1)
                    {
                        Combine(chart[split, to], chart[from, split], _endingInLeaf, isLeft: false);
                    }
                }

                chart[from, to] = Close(leaves[from].Form!);
            }
        }

        var tops = from edge in chart[0, leaves.Count]
                   join rule in _starts on edge.Symbol equals rule.Left
                   orderby edge.Score + rule.Score descending
                   select edge;
        return tops.Select(TreeOf).FirstOrDefault();
    }

    /// <summary>Applies the rules that are listed under the edges of one cell to those of the other.</summary>
    private void Combine(Edge[] keys, Edge[] others, Rule[][] rules, bool isLeft)
    {
        var (places, best, scores) = (_places, _best, _scores);
        for (var i = 0; i < others.Length; i++)
        {
            (places[others[i].Symbol], scores[others[i].Symbol]) = (i, others[i].Score);
        }

        foreach (var key in keys)
        {
            foreach (var rule in rules[key.Symbol])
            {
                var other = isLeft ? rule.Right : rule.Left;
                if (key.Score + scores[other] + rule.Score is var score && score > best[rule.Mother])
                {
                    var sister = others[places[other]];
                    Offer(rule.Mother, score, isLeft ? key : sister, isLeft ? sister : key);
                }
            }
        }

        foreach (var edge in others)
        {
            scores[edge.Symbol] = float.NegativeInfinity;
        }
    }

    private void Offer(int symbol, float score, Edge? left, Edge? right)
    {
        if (!_isWaiting[symbol])
        {
            _waiting.Enqueue(symbol);
        }

        (_best[symbol], _daughters[symbol], _isWaiting[symbol]) = (score, (left, right), true);
    }

    /// <summary>Applies unary rules until nothing improves, and empties the cell that was being filled.</summary>
    private Edge[] Close(string form)
    {
        List<Edge> edges = [];
        while (_waiting.TryDequeue(out var symbol))
        {
            var (left, right) = _daughters[symbol];
            var edge = new Edge(symbol, _best[symbol], left, right, left is null ? form : null);
            _isWaiting[symbol] = false;
            edges.Add(edge);
            foreach (var rule in _unary[symbol])
            {
                if (edge.Score + rule.Score > _best[rule.Mother])
                {
                    Offer(rule.Mother, edge.Score + rule.Score, edge, null);
                }
            }
        }

        edges.RemoveAll(edge => edge.Score < _best[edge.Symbol]);
        edges.ForEach(edge => _best[edge.Symbol] = float.NegativeInfinity);
        return [.. edges];
    }

    private static IEnumerable<string> Classes(string name, Tally<string> counts, AnchorKind kind) =>
        counts[name] > LtigCounts.DefaultRare ? [name] : LtigLexicon.UnknownsOf(name, kind);

    private string LabelOf(Derivation leaf) => LtigCounts.LabelOf(leaf, _kind) ?? LtigLexicon.Unknown;

    private IEnumerable<(int Symbol, float Score)> Preterminals(Derivation leaf, bool givesLabel) => givesLabel
        ? Classes(LabelOf(leaf), _labelCounts, _kind).Select(label => (_symbols.Find((label, true)), 0f))
            .Where(one => one.Item1 >= 0).Take(1)
        : Classes(WordSplitter.KeyOf(leaf.Form!), _wordCounts, AnchorKind.Words).Where(_lexicon.Contains).Take(1)
            .SelectMany(word => _lexicon[word]);

    private Derivation TreeOf(Edge edge) => edge.Form is { } form
        ? new(0, _symbols.Items[edge.Symbol].Name, 0, 0, 0, form)
        : new(0, _symbols.Items[edge.Symbol].Name, 0, 0, 0, [.. edge.Daughters.Select(TreeOf)]);

    private readonly record struct Rule(int Mother, int Left, int Right, float Score);

    private sealed record Edge(int Symbol, float Score, Edge? Left, Edge? Right, string? Form)
    {
        public Edge[] Daughters => Right is null ? [Left!] : [Left!, Right];
    }
}
