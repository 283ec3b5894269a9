using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Types;

namespace GrammarGen.Compiler.Ebl;

/// <summary>A finite automaton over numbers, with empty arcs. State 0 is its start.</summary>
internal sealed class Automaton
{
    private const int MaxStates = 2_000_000;

    private readonly List<List<(int Label, int Target)>> _arcs = [[]];
    private readonly List<List<int>> _emptyArcs = [[]];

    public HashSet<int> Finals { get; } = [];

    public int Count => _arcs.Count;

    public IReadOnlyList<(int Label, int Target)> ArcsOf(int state) => _arcs[state];

    /// <exception cref="GrammarLimitException">There are too many.</exception>
    public int AddState()
    {
        _arcs.Add(Count < MaxStates ? [] : throw new GrammarLimitException($"more than {MaxStates} states"));
        _emptyArcs.Add([]);
        return Count - 1;
    }

    public int AddArc(int from, int label, int target)
    {
        _arcs[from].Add((label, target));
        return target;
    }

    public int AddEmptyArc(int from, int target)
    {
        _emptyArcs[from].Add(target);
        return target;
    }

    /// <summary>
    /// The smallest deterministic automaton, with its states in breadth-first order of ascending labels.
    /// </summary>
    public Automaton Minimized(CancellationToken cancellation)
    {
        var whole = Determinized(cancellation);
        var blocks = whole.Partition(cancellation);
        var (minimal, order, members) = (new Automaton(), new Interner<int>(), new List<int> { 0 });
        order.Add(blocks[0]);
        for (var state = 0; state < members.Count; state++)
        {
            minimal.Finals.UnionWith(whole.Finals.Contains(members[state]) ? [state] : []);
            foreach (var (label, target) in whole._arcs[members[state]].Where(arc => blocks[arc.Target] >= 0))
            {
                if (minimal.AddArc(state, label, order.Add(blocks[target])) == members.Count)
                {
                    minimal.AddState();
                    members.Add(target);
                }
            }
        }

        return minimal;
    }

    private Automaton Determinized(CancellationToken cancellation)
    {
        var (result, sets, byCore) = (new Automaton(), new RowInterner(), new RowInterner());
        List<int> setOfCore = [];
        sets.Add(Closure([0]));
        for (var state = 0; state < sets.Items.Count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            result.Finals.UnionWith(sets.Items[state].Any(Finals.Contains) ? [state] : []);
            foreach (var same in sets.Items[state].SelectMany(member => _arcs[member]).GroupBy(arc => arc.Label)
                .OrderBy(same => same.Key))
            {
                int[] core = [.. same.Select(arc => arc.Target).Distinct().OrderBy(target => target)];
                var number = byCore.Add(core);
                setOfCore.AddRange(number == setOfCore.Count ? [sets.Add(Closure(core))] : []);
                if (result.AddArc(state, same.Key, setOfCore[number]) == result.Count)
                {
                    result.AddState();
                }
            }
        }

        return result;
    }

    /// <summary>Of the states that empty arcs lead to, those that do anything else.</summary>
    private int[] Closure(int[] states)
    {
        List<int> found = [.. states];
        HashSet<int> seen = [.. states];
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(_emptyArcs[found[i]].Where(seen.Add));
        }

        return [.. found.Where(state => _arcs[state].Count > 0 || Finals.Contains(state)).OrderBy(state => state)];
    }

    /// <summary>
    /// Moore's algorithm: a block for each state, or -1 for one from which no final state can be reached.
    /// </summary>
    private int[] Partition(CancellationToken cancellation)
    {
        var before = Graphs.Reversed(_arcs.ConvertAll(arcs => arcs.Select(arc => arc.Target)), Count);
        List<int> useful = [.. Finals];
        HashSet<int> seen = [.. Finals];
        for (var i = 0; i < useful.Count; i++)
        {
            useful.AddRange(before[useful[i]].Where(seen.Add));
        }

        int[] blocks = [.. Enumerable.Range(0, Count)
            .Select(state => !seen.Contains(state) ? -1 : Finals.Contains(state) ? 1 : 0)];
        for (var (known, count) = (-1, 0); count != known;)
        {
            cancellation.ThrowIfCancellationRequested();
            var (signatures, old) = (new RowInterner(), blocks);
            blocks = [.. old.Select((block, state) => block < 0 ? -1 : signatures.Add(
                [block, .. _arcs[state].Where(arc => old[arc.Target] >= 0)
                    .SelectMany(arc => (int[])[arc.Label, old[arc.Target]])]))];
            (known, count) = (count, signatures.Items.Count);
        }

        return blocks;
    }
}
