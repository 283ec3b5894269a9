using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Types;

namespace GrammarGen.Compiler.Ebl;

/// <summary>A finite automaton over numbers, with empty arcs. State 0 is its start.</summary>
internal sealed class Automaton
{
    private const int MaxStates = 2_000_000;

    /// <summary>The block of the states from which no final one can be reached.</summary>
    private const int Dead = -1;

    private readonly List<List<(int Label, int Target)>> _arcs = [[]];
    private readonly List<List<int>> _emptyArcs = [[]];

    public HashSet<int> Finals { get; } = [];

    public int Count => _arcs.Count;

    public IReadOnlyList<(int Label, int Target)> ArcsOf(int state) => _arcs[state];

    /// <exception cref="GrammarLimitException">There are too many.</exception>
    public int AddState()
    {
        if (Count == MaxStates)
        {
            throw new GrammarLimitException($"more than {MaxStates} states");
        }

        _arcs.Add([]);
        _emptyArcs.Add([]);
        return Count - 1;
    }

    /// <summary>Returns the target, from which a path can go on.</summary>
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
        var minimal = new Automaton();

        // A state of the minimal automaton is a block, and any member of that shows its arcs.
        var stateOfBlock = new Interner<int>();
        stateOfBlock.Add(blocks[0]);
        List<int> members = [0];
        for (var state = 0; state < members.Count; state++)
        {
            if (whole.Finals.Contains(members[state]))
            {
                minimal.Finals.Add(state);
            }

            foreach (var (label, target) in whole._arcs[members[state]].Where(arc => blocks[arc.Target] != Dead))
            {
                var next = stateOfBlock.Add(blocks[target]);
                if (next == members.Count)
                {
                    minimal.AddState();
                    members.Add(target);
                }

                minimal.AddArc(state, label, next);
            }
        }

        return minimal;
    }

    /// <summary>The subset construction. Many arcs have the same targets, whose closure is found only once.</summary>
    private Automaton Determinized(CancellationToken cancellation)
    {
        var result = new Automaton();
        RowInterner sets = new(), cores = new();
        List<int> setOfCore = [];
        sets.Add(Closure([0]));
        for (var state = 0; state < sets.Items.Count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (sets.Items[state].Any(Finals.Contains))
            {
                result.Finals.Add(state);
            }

            var byLabel = sets.Items[state].SelectMany(member => _arcs[member]).GroupBy(arc => arc.Label);
            foreach (var same in byLabel.OrderBy(same => same.Key))
            {
                int[] core = [.. same.Select(arc => arc.Target).Distinct().OrderBy(target => target)];
                var number = cores.Add(core);
                if (number == setOfCore.Count)
                {
                    setOfCore.Add(sets.Add(Closure(core)));
                }

                if (setOfCore[number] == result.Count)
                {
                    result.AddState();
                }

                result.AddArc(state, same.Key, setOfCore[number]);
            }
        }

        return result;
    }

    /// <summary>Some states, and all that the edges lead to from them.</summary>
    private static List<int> Reach(IEnumerable<int> states, IReadOnlyList<List<int>> edges)
    {
        List<int> found = [.. states];
        HashSet<int> seen = [.. found];
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(edges[found[i]].Where(seen.Add));
        }

        return found;
    }

    /// <summary>Of the states that empty arcs lead to, those that do anything else.</summary>
    private int[] Closure(int[] states)
    {
        var active = Reach(states, _emptyArcs).Where(state => _arcs[state].Count > 0 || Finals.Contains(state));
        return [.. active.OrderBy(state => state)];
    }

    /// <summary>Moore's algorithm: a block for each state, such that equivalent states share one.</summary>
    private int[] Partition(CancellationToken cancellation)
    {
        var blocks = Enumerable.Repeat(Dead, Count).ToArray();
        var predecessors = Graphs.Reversed(_arcs.ConvertAll(arcs => arcs.Select(arc => arc.Target)), Count);
        foreach (var state in Reach(Finals, predecessors))
        {
            blocks[state] = Finals.Contains(state) ? 1 : 0;
        }

        for (int before = -1, count = 0; count != before;)
        {
            cancellation.ThrowIfCancellationRequested();
            var signatures = new RowInterner();
            var old = blocks;
            blocks = [.. old.Select((block, state) => block == Dead ? Dead : signatures.Add(Signature(state, old)))];
            before = count;
            count = signatures.Items.Count;
        }

        return blocks;
    }

    /// <summary>A state's block, and then the label and the target's block of each arc that is of any use.</summary>
    private int[] Signature(int state, int[] blocks)
    {
        List<int> signature = [blocks[state]];
        foreach (var (label, target) in _arcs[state].Where(arc => blocks[arc.Target] != Dead))
        {
            signature.Add(label);
            signature.Add(blocks[target]);
        }

        return [.. signature];
    }
}
