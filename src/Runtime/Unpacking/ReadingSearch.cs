using System.Runtime.CompilerServices;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Unpacking;

/// <summary>
/// Selective unpacking (Carroll and Oepen 2005), as the lazy k-best search of Huang and Chiang (2005): each node lists
/// its valid derivations in order, and only as far as a node above asks for them.
/// </summary>
internal sealed class ReadingSearch
{
    private const int BytesPerCandidate = 200;
    private const int FailuresAllowed = 20_000;

    private readonly Workspace _workspace;
    private readonly RuleTable _rules;
    private readonly Forest _forest;
    private readonly Precision _precision;
    private readonly Stream?[] _streams;
    private readonly Comparison<Candidate> _compare;
    private long _failures;
    private bool _isUndecided;

    private ReadingSearch(Workspace workspace, Forest forest, Precision precision)
    {
        (_workspace, _rules, _forest, _precision) = (workspace, workspace.Tables.Rules, forest, precision);
        _streams = new Stream[forest.Nodes.Length];
        _compare = Compare;
    }

    private bool IsAbandoned => _isUndecided || _failures > FailuresAllowed;

    /// <summary>The first readings of a forest; fewer than asked for only if there are no more.</summary>
    public static List<Analysis> First(int count, Forest forest, Precision precision, Workspace workspace)
    {
        while (true)
        {
            workspace.Budget.OtherBytes = 0;
            var search = new ReadingSearch(workspace, forest, precision);
            var readings = search.Run(count);
            if (!search.IsAbandoned)
            {
                return readings;
            }

            // Many failures are mostly the same one over again, which validating the whole forest meets only once.
            (forest, precision) = search._isUndecided
                ? (forest, precision + 1)
                : (ForestValidator.Validate(forest, precision, workspace), precision);
        }
    }

    private List<Analysis> Run(int count)
    {
        var heads = new MinHeap<(Analysis Analysis, int Node, int Rank)>((a, b) => Analysis.Compare(a.Analysis, b.Analysis));
        List<Analysis> readings = [];
        foreach (var root in _forest.Roots)
        {
            Advance(root, 0);
        }

        while (heads.Count > 0 && !IsAbandoned)
        {
            var (analysis, node, rank) = heads.Pop();
            var isRoot = _workspace.Applier.IsRoot(analysis.Sign, _precision);
            _isUndecided |= isRoot is null;
            _failures += isRoot == true ? -1 : 1;
            if (isRoot == true && _workspace.Idioms.Accepts(analysis))
            {
                readings.Add(analysis);
            }

            if (readings.Count == count)
            {
                break;
            }

            Advance(node, rank + 1);
        }

        return readings;

        void Advance(int node, int rank)
        {
            if (Find(node, rank) is { } analysis)
            {
                heads.Push((analysis, node, rank));
            }
        }
    }

    /// <summary>The valid derivation of a node that has a given rank, if there is one.</summary>
    private Analysis? Find(int node, int rank)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var stream = _streams[node] ??= Open(node);
        while (rank >= stream.Found.Count && !IsAbandoned)
        {
            if (stream.Last is { } last)
            {
                stream.Last = null;
                AddSuccessors(node, last, stream);
            }

            if (stream.Candidates.Count == 0)
            {
                break;
            }

            var candidate = stream.Candidates.Pop();
            if (candidate.Analysis is null)
            {
                Add(node, candidate.Alternative, candidate.Ranks, stream);
                continue;
            }

            stream.Last = candidate;
            if (IsValid(candidate.Analysis))
            {
                stream.Found.Add(candidate.Analysis);
            }
        }

        return rank < stream.Found.Count ? stream.Found[rank] : null;
    }

    private Stream Open(int node)
    {
        var stream = new Stream(new MinHeap<Candidate>(_compare));
        for (var at = _forest.AlternativesStart(node); at < _forest.Nodes[node].AlternativesEnd;)
        {
            var count = _rules.OperandCount(_forest.Alternatives[at]);
            stream.Candidates.Push(new Candidate(at, new int[_forest.Alternatives[at] == Forest.Word ? 0 : count], null));
            _workspace.Budget.OtherBytes += BytesPerCandidate / 4;
            at += 1 + count;
        }

        return stream;
    }

    // Raising only the ranks that have none but zeros after them reaches every choice of ranks exactly once.
    private void AddSuccessors(int node, Candidate candidate, Stream stream)
    {
        for (var i = candidate.Ranks.Length - 1; i >= 0; i--)
        {
            int[] ranks = [.. candidate.Ranks];
            ranks[i]++;
            Add(node, candidate.Alternative, ranks, stream);
            if (candidate.Ranks[i] > 0)
            {
                break;
            }
        }
    }

    private void Add(int node, int alternative, int[] ranks, Stream stream)
    {
        _workspace.Budget.OtherBytes += BytesPerCandidate;
        _workspace.Budget.Spend();
        var daughters = new Analysis[ranks.Length];
        for (var i = 0; i < ranks.Length; i++)
        {
            if (Find(_forest.Alternatives[alternative + 1 + i], ranks[i]) is not { } daughter)
            {
                return;
            }

            daughters[i] = daughter;
        }

        var rule = _forest.Alternatives[alternative];
        var word = rule == Forest.Word ? _forest.Words[_forest.Alternatives[alternative + 1]].Word : null;
        var analysis = new Analysis(rule, _forest.Nodes[node].From, _forest.Nodes[node].To, daughters, word);
        stream.Candidates.Push(new Candidate(alternative, ranks, analysis));
    }

    private bool IsValid(Analysis analysis)
    {
        Span<SignId> signs = stackalloc SignId[analysis.Daughters.Length];
        for (var i = 0; i < signs.Length; i++)
        {
            signs[i] = analysis.Daughters[i].Sign;
        }

        analysis.Sign = analysis.Word is { } word
            ? _workspace.Applier.SignOf(word, _precision)
            : _workspace.Applier.Apply(analysis.Rule, _precision, signs);
        _isUndecided |= analysis.Sign == SignId.Undecided;
        _failures += analysis.Sign == SignId.None ? 1 : 0;
        return analysis.Sign >= 0;
    }

    // A candidate whose daughters are still to be found comes before all that it could turn out to tie with.
    private int Compare(Candidate a, Candidate b)
    {
        if (a.Analysis is not null && b.Analysis is not null)
        {
            return Analysis.Compare(a.Analysis, b.Analysis);
        }

        var (alternatives, nodes) = (_forest.Alternatives, _forest.Nodes);
        var order = alternatives[a.Alternative].CompareTo(alternatives[b.Alternative]);
        for (var i = 1; i <= a.Ranks.Length && order == 0; i++)
        {
            order = nodes[alternatives[a.Alternative + i]].To.CompareTo(nodes[alternatives[b.Alternative + i]].To);
        }

        return order != 0 ? order : (a.Analysis is not null).CompareTo(b.Analysis is not null);
    }

    /// <summary>An alternative with a rank for each daughter, and its derivation once the daughters are found.</summary>
    private readonly record struct Candidate(int Alternative, int[] Ranks, Analysis? Analysis);

    private sealed class Stream(MinHeap<Candidate> candidates)
    {
        public MinHeap<Candidate> Candidates { get; } = candidates;

        public List<Analysis> Found { get; } = [];

        /// <summary>The candidate that was taken last, if its successors have not been added yet.</summary>
        public Candidate? Last { get; set; }
    }
}
