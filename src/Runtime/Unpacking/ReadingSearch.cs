using System.Runtime.CompilerServices;
using GrammarGen.Parsing;
using GrammarGen.Ranking;
using GrammarGen.Signs;

namespace GrammarGen.Unpacking;

/// <summary>
/// Selective unpacking (Carroll and Oepen 2005), as the lazy k-best search of Huang and Chiang (2005): each site lists
/// its valid derivations in order, and only as far as a site above asks for them.
/// </summary>
internal sealed class ReadingSearch
{
    private const int BytesPerCandidate = 250;
    private const long FirstPatience = 20_000;

    private readonly Workspace _workspace;
    private readonly Forest _forest;
    private readonly ScoredForest _scored;
    private readonly Precision _precision;
    private readonly Dictionary<Site, SiteList> _lists = [];
    private readonly Comparison<Candidate> _compare;
    private readonly long _failuresAllowed;
    private long _failures;

    private ReadingSearch(Workspace workspace, Forest forest, Precision precision, long failuresAllowed)
    {
        _failuresAllowed = failuresAllowed;
        _workspace = workspace;
        _forest = forest;
        _precision = precision;
        _compare = Compare;
        _scored = new ScoredForest(forest, workspace.Job!, workspace.Budget);
    }

    private bool IsAbandoned => _failures > _failuresAllowed;

    /// <summary>
    /// The first readings of a forest without cycles; fewer than asked for only if there are no more.
    /// </summary>
    public static List<Analysis> First(int count, Forest forest, Precision precision, Workspace workspace)
    {
        // Many failures are often the same one over again, which validating the whole forest meets only once. But that
        // may be the longer way, so the two take turns, with ever more patience.
        for (var patience = FirstPatience; ; patience *= 4)
        {
            workspace.Budget.OtherBytes = 0;
            var search = new ReadingSearch(workspace, forest, precision, patience);
            var readings = search.Run(count);
            if (!search.IsAbandoned)
            {
                return readings;
            }

            workspace.Budget.OtherBytes = 0;
            forest = ForestValidator.TryValidate(forest, precision, workspace, patience) ?? forest;
        }
    }

    private List<Analysis> Run(int count)
    {
        var heads = new MinHeap<(Analysis Analysis, Site Site, int Rank)>(
            (a, b) => Analysis.Compare(a.Analysis, b.Analysis));
        List<Analysis> readings = [];
        foreach (var root in _scored.Roots)
        {
            Advance(root, 0);
        }

        while (heads.Count > 0 && !IsAbandoned)
        {
            var (analysis, site, rank) = heads.Pop();
            var isRoot = _workspace.Applier.IsRoot(analysis.Sign, _precision)
                ?? _workspace.Applier.IsRoot(ExactSign(analysis), Precision.Exact) == true;
            _failures += isRoot ? -1 : 1;
            if (isRoot && _workspace.Idioms.Accepts(analysis))
            {
                readings.Add(analysis);
            }

            if (readings.Count == count)
            {
                break;
            }

            Advance(site, rank + 1);
        }

        return readings;

        void Advance(Site site, int rank)
        {
            if (Find(site, rank) is { } analysis)
            {
                heads.Push((analysis, site, rank));
            }
        }
    }

    /// <summary>The valid derivation of a site that has a given rank, if there is one.</summary>
    private Analysis? Find(Site site, int rank)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var list = _lists.TryGetValue(site, out var known) ? known : _lists[site] = Open(site);
        while (rank >= list.Found.Count && !IsAbandoned)
        {
            if (list.Last is { } last)
            {
                list.Last = null;
                AddSuccessors(site, last, list);
            }

            if (list.Candidates.Count == 0)
            {
                break;
            }

            var candidate = list.Candidates.Pop();
            if (candidate.Analysis is null)
            {
                Add(site, candidate.Decomposition, new int[candidate.Decomposition.Daughters.Length], list);
                continue;
            }

            list.Last = candidate;
            if (IsValid(candidate.Analysis))
            {
                list.Found.Add(candidate.Analysis);
            }
        }

        return rank < list.Found.Count ? list.Found[rank] : null;
    }

    private SiteList Open(Site site)
    {
        var list = new SiteList(new MinHeap<Candidate>(_compare));
        foreach (var decomposition in _scored.Decompose(site))
        {
            list.Candidates.Push(new Candidate(decomposition, [], _scored.Bound(decomposition), null));
            _workspace.Budget.OtherBytes += BytesPerCandidate / 2;
        }

        return list;
    }

    // Raising only the ranks that have none but zeros after them reaches every choice of ranks exactly once.
    private void AddSuccessors(Site site, Candidate candidate, SiteList list)
    {
        for (var i = candidate.Ranks.Length - 1; i >= 0; i--)
        {
            int[] ranks = [.. candidate.Ranks];
            ranks[i]++;
            Add(site, candidate.Decomposition, ranks, list);
            if (candidate.Ranks[i] > 0)
            {
                break;
            }
        }
    }

    private void Add(Site site, Decomposition decomposition, int[] ranks, SiteList list)
    {
        _workspace.Budget.OtherBytes += BytesPerCandidate;
        _workspace.Budget.Spend();
        var daughters = new Analysis[ranks.Length];
        var score = decomposition.Score;
        for (var i = 0; i < ranks.Length; i++)
        {
            if (Find(decomposition.Daughters[i], ranks[i]) is not { } daughter)
            {
                return;
            }

            daughters[i] = daughter;
            score = score + daughter.Score;
        }

        var (from, to, _) = _forest.Nodes[site.Node];
        var word = decomposition.Rule == Forest.Word ? _forest.Words[decomposition.Word].Word : null;
        var analysis = new Analysis(decomposition.Rule, from, to, daughters, word) { Score = score };
        list.Candidates.Push(new Candidate(decomposition, ranks, score, analysis));
    }

    private bool IsValid(Analysis analysis)
    {
        var sign = Unify(analysis, _precision);
        if (sign == SignId.Undecided)
        {
            var exact = ExactSign(analysis);
            sign = exact == SignId.None ? SignId.None : _workspace.Applier.Approximate(exact, _precision);
        }

        analysis.Sign = sign;
        _failures += sign == SignId.None ? 1 : 0;
        return sign != SignId.None;
    }

    private SignId ExactSign(Analysis analysis) => analysis.ExactSign ??= Unify(analysis, Precision.Exact);

    private SignId Unify(Analysis analysis, Precision precision)
    {
        Span<SignId> signs = stackalloc SignId[analysis.Daughters.Length];
        for (var i = 0; i < signs.Length; i++)
        {
            signs[i] = precision == _precision ? analysis.Daughters[i].Sign : ExactSign(analysis.Daughters[i]);
        }

        return analysis.Word is { } word
            ? _workspace.Applier.SignOf(word, precision)
            : _workspace.Applier.Apply(analysis.Rule, precision, signs);
    }

    // A candidate whose daughters are still to be found comes before all that it could turn out to tie with.
    private int Compare(Candidate a, Candidate b)
    {
        if (a.Analysis is not null && b.Analysis is not null)
        {
            return Analysis.Compare(a.Analysis, b.Analysis);
        }

        var (first, second) = (a.Decomposition, b.Decomposition);
        var order = a.Score != b.Score ? b.Score.CompareTo(a.Score) : first.Rule.CompareTo(second.Rule);
        for (var i = 0; i < first.Daughters.Length && order == 0; i++)
        {
            order = _forest.Nodes[first.Daughters[i].Node].To.CompareTo(_forest.Nodes[second.Daughters[i].Node].To);
        }

        return order != 0 ? order : (a.Analysis is not null).CompareTo(b.Analysis is not null);
    }

    /// <summary>
    /// A decomposition with a rank for each daughter. Until these are found, its score is an upper bound.
    /// </summary>
    private readonly record struct Candidate(Decomposition Decomposition, int[] Ranks, long Score, Analysis? Analysis);

    /// <summary>A site's valid derivations as far as they are known, and the candidates for the next.</summary>
    private sealed class SiteList(MinHeap<Candidate> candidates)
    {
        public MinHeap<Candidate> Candidates { get; } = candidates;

        public List<Analysis> Found { get; } = [];

        /// <summary>The candidate that was taken last, if its successors have not been added yet.</summary>
        public Candidate? Last { get; set; }
    }
}
