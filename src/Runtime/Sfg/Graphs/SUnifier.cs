using GrammarGen.Generated;

namespace GrammarGen.Sfg;

/// <summary>A unification needs arcs that a state has left out.</summary>
internal sealed class SealedException : Exception;

/// <summary>
/// S-unification (Johnson, Meyers and Moss 1993), for the compiler and the parser. Where arcs can be paired in several
/// ways each way is tried, and the unification fails unless exactly one functional graph results.
/// </summary>
/// <param name="unifyLabels">Gives a label, <see cref="Graph.None"/> or <see cref="Ambiguous"/>.</param>
/// <param name="categories">The labels of category arcs are those below this number.</param>
/// <param name="spend">Is told of the work done, in pairs of arcs.</param>
internal sealed class SUnifier(LabelUnification unifyLabels, int categories, Action<int> spend)
{
    /// <summary>What two labels give that unify in several ways.</summary>
    public const int Ambiguous = -2;

    /// <summary>A search for pairings that takes more steps counts as having several results.</summary>
    public const int MaxSteps = 10_000;

    private readonly Stack<(Draft Draft, Pending? Tasks)> _ways = new();
    private readonly List<Pair> _pairs = [];
    private int _steps;

    /// <summary>If the last unification had no unique result, two labels that are the cause.</summary>
    public (int First, int Second)? Ambiguity { get; private set; }

    /// <summary>Uses up the draft. Null if the nodes do not unify.</summary>
    /// <exception cref="SealedException">The answer lies behind a seal.</exception>
    public Draft? Unify(Draft draft, int a, int b)
    {
        Ambiguity = null;
        _steps = 0;
        _ways.Clear();
        _ways.Push((draft, new Pending(a, b, null)));
        Draft? found = null;
        (int, int)? fork = null;
        while (_ways.Count > 0 && Ambiguity is null)
        {
            var (way, tasks) = _ways.Pop();
            if (Run(way, tasks, ref fork))
            {
                Ambiguity = found is null || found.IsSameAs(way) ? null : fork;
                found = way;
            }
        }

        return Ambiguity is null ? found : null;
    }

    private static bool AreCompatible(in Node a, in Node b) =>
        !(a.Is(NodeKind.Phrase) && b.Is(NodeKind.Phrase)) && Admits(a, b) && Admits(b, a);

    private static bool Admits(in Node a, in Node b) =>
        a.Value == 0 || a.Value == b.Value || (b.Value == 0 && b.Arcs.Length == 0 && !b.Is(NodeKind.Phrase));

    private static bool Merge(Draft draft, int a, int b, List<Pair> pairs, ref Pending? tasks)
    {
        // A merged arc is of these kinds only if both arcs were, and of any other if either was.
        const ArcKind Weak = ArcKind.Optional | ArcKind.Constraint;
        var (x, y) = (draft[a], draft[b]);
        var arcs = y.Arcs.Length == 0 ? x.Arcs : new Arc[x.Arcs.Length + y.Arcs.Length - pairs.Count];
        x.Arcs.CopyTo(arcs, 0);
        for (int j = 0, end = x.Arcs.Length; j < y.Arcs.Length; j++)
        {
            var at = pairs.Count - 1;
            while (at >= 0 && pairs[at].Second != j)
            {
                at--;
            }

            if (at < 0)
            {
                arcs[end++] = y.Arcs[j];
                continue;
            }

            var (p, q) = (x.Arcs[pairs[at].First], y.Arcs[j]);
            var kind = (p.Kind & q.Kind) | ((p.Kind | q.Kind) & ~Weak);
            arcs[pairs[at].First] = new Arc(pairs[at].Label, p.Target, kind, Math.Max(p.Place, q.Place));
            tasks = new Pending(p.Target, q.Target, tasks);
        }

        draft.Join(a, b, new Node(x.Value == 0 ? y.Value : x.Value, arcs, x.Kind | y.Kind, Math.Max(x.Token, y.Token)));
        return Node.Sort(arcs);
    }

    /// <summary>False if it fails, or goes on in other ways.</summary>
    private bool Run(Draft draft, Pending? tasks, ref (int, int)? fork)
    {
        while (tasks is (var a, var b, var rest))
        {
            tasks = rest;
            if (draft.Find(a) == draft.Find(b))
            {
                continue;
            }

            var (x, y) = (draft[a], draft[b]);
            if (!AreCompatible(x, y) || !FindPairs(x, y))
            {
                return false;
            }

            if (Rival() is { } rival)
            {
                fork = (x.Arcs[rival.First].Label, y.Arcs[rival.Second].Label);
                Branch(draft, new Pending(a, b, rest), [], 0);
                Ambiguity = _steps > MaxSteps ? fork : null;
                return false;
            }

            if (!Merge(draft, a, b, _pairs, ref tasks))
            {
                return false;
            }
        }

        return true;
    }

    private bool FindPairs(in Node x, in Node y)
    {
        if (LooksBehind(x, y) || LooksBehind(y, x))
        {
            throw new SealedException();
        }

        spend(1 + (x.Arcs.Length * y.Arcs.Length));
        _pairs.Clear();
        for (var i = 0; i < x.Arcs.Length; i++)
        {
            for (var j = 0; j < y.Arcs.Length; j++)
            {
                var (a, b) = (x.Arcs[i].Label, y.Arcs[j].Label);
                var label = UnifyLabels(a, b);
                if (label == Ambiguous)
                {
                    Ambiguity = (a, b);
                    return false;
                }

                if (label != Graph.None)
                {
                    _pairs.Add(new Pair(i, j, label));
                }
            }
        }

        return true;
    }

    private int UnifyLabels(int a, int b)
    {
        if (a >= categories && b >= categories)
        {
            return unifyLabels(a, b);
        }

        return a == b ? a : Graph.None;
    }

    private bool LooksBehind(in Node asker, in Node other) =>
        other.Is(NodeKind.Sealed) && asker.Arcs.Length > 0 && asker.Arcs[asker.Arcs.Length - 1].Label >= categories;

    /// <summary>A pair that shares an arc with another.</summary>
    private Pair? Rival()
    {
        for (var i = 1; i < _pairs.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (_pairs[i].Meets(_pairs[j]))
                {
                    return _pairs[i];
                }
            }
        }

        return null;
    }

    /// <summary>Adds a way for each choice of pairs to which none can be added.</summary>
    private void Branch(Draft draft, Pending task, List<Pair> chosen, int from)
    {
        for (var i = from; i < _pairs.Count && _steps <= MaxSteps; i++, _steps++)
        {
            if (!chosen.Exists(_pairs[i].Meets))
            {
                chosen.Add(_pairs[i]);
                Branch(draft, task, chosen, i + 1);
                chosen.RemoveAt(chosen.Count - 1);
            }
        }

        spend(_pairs.Count * (1 + chosen.Count));
        if (_steps <= MaxSteps && _pairs.TrueForAll(pair => chosen.Exists(pair.Meets)))
        {
            var (way, tasks) = (draft.Copy(), task.Rest);
            spend(way.Count);
            if (Merge(way, task.First, task.Second, chosen, ref tasks))
            {
                _ways.Push((way, tasks));
            }
        }
    }

    /// <summary>Two nodes that are still to be unified.</summary>
    private sealed record Pending(int First, int Second, Pending? Rest);

    /// <summary>An arc of each node, and what their labels unify to.</summary>
    private readonly record struct Pair(int First, int Second, int Label)
    {
        public bool Meets(Pair other) => First == other.First || Second == other.Second;
    }
}
