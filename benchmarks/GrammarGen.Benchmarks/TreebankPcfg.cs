using GrammarGen.Compiler.Ltig;
using GrammarGen.Compiler.Tag;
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
    private readonly Rule[][] _unary, _beforePhrase, _beforeLeaf;
    private readonly Rule[] _starts;
    private readonly ILookup<string, (int Symbol, float Score)> _lexicon;

    public TreebankPcfg(List<Derivation> trees, AnchorKind kind)
    {
        _kind = kind;
        foreach (var leaf in trees.SelectMany(BracketScore.LeavesOf))
        {
            _labelCounts.Add(LabelOf(leaf), 1);
            _wordCounts.Add(WordSplitter.KeyOf(leaf.Form!), 1);
        }

        var (rules, words, totals) =
            (new Tally<(int Mother, int Left, int Right)>(), new Tally<(int Symbol, string Word)>(), new Tally<int>());
        trees.ForEach(tree => rules.Add((None, Count(tree), None), 1));
        totals.Add(None, trees.Count);
        var all = rules.All.ToLookup(
            one => one.Item.Left,
            one => new Rule(one.Item.Mother, one.Item.Left, one.Item.Right, Log(one.Count, one.Item.Mother)));
        _starts = [.. all.SelectMany(same => same).Where(rule => rule.Mother == None)];
        _unary = ByLeft(rule => rule is { Mother: not None, Right: None });
        _beforePhrase = ByLeft(rule => rule.Right != None && !_symbols.Items[rule.Right].IsLeaf);
        _beforeLeaf = ByLeft(rule => rule.Right != None && _symbols.Items[rule.Right].IsLeaf);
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
        var (n, scratch) = (leaves.Count, new Edge?[_symbols.Items.Count]);
        var (chart, scores) = (new Edge[n + 1, n + 1][], new float[_symbols.Items.Count]);
        Array.Fill(scores, float.NegativeInfinity);
        var (right, best) = (new Edge?[scores.Length], (float[])scores.Clone());
        for (var to = 1; to <= n; to++)
        {
            for (var from = to - 1; from >= 0; from--)
            {
                List<int> found = [];
                foreach (var (symbol, score) in to - from == 1 ? Preterminals(leaves[from], givesLabels) : [])
                {
                    Offer(found, symbol, score, null, null, leaves[from].Form);
                }

                for (var split = from + 1; split < to; split++)
                {
                    Array.ForEach(
                        chart[split, to], edge => (right[edge.Symbol], scores[edge.Symbol]) = (edge, edge.Score));
                    foreach (var left in chart[from, split])
                    {
                        Combine(found, left, _beforePhrase[left.Symbol]);
                        Combine(found, left, to - split == 1 ? _beforeLeaf[left.Symbol] : []);
                    }

                    Array.ForEach(chart[split, to], edge => scores[edge.Symbol] = float.NegativeInfinity);
                }

                chart[from, to] = Close(found);
            }
        }

        return _starts.Join(
            chart[0, n],
            rule => rule.Left,
            edge => edge.Symbol,
            (rule, edge) => (Edge: edge, Score: rule.Score + edge.Score))
            .OrderByDescending(top => top.Score).Select(top => TreeOf(top.Edge)).FirstOrDefault();

        void Combine(List<int> found, Edge left, Rule[] rules)
        {
            foreach (var rule in rules)
            {
                if (left.Score + scores[rule.Right] + rule.Score is var score && score > best[rule.Mother])
                {
                    Offer(found, rule.Mother, score, left, right[rule.Right], null);
                }
            }
        }

        // A symbol is listed again whenever it improves, and so gets its unary rules again.
        void Offer(List<int> found, int symbol, float score, Edge? left, Edge? second, string? form)
        {
            if (score > best[symbol])
            {
                (best[symbol], scratch[symbol]) = (score, new Edge(symbol, score, left, second, form));
                found.Add(symbol);
            }
        }

        Edge[] Close(List<int> improved)
        {
            List<int> found = [.. improved.Distinct()];
            for (var i = 0; i < found.Count; i++)
            {
                foreach (var rule in _unary[found[i]])
                {
                    Offer(found, rule.Mother, best[found[i]] + rule.Score, scratch[found[i]], null, null);
                }
            }

            found.ForEach(symbol => best[symbol] = float.NegativeInfinity);
            return [.. found.Distinct().Select(symbol => scratch[symbol]!)];
        }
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
