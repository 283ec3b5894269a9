using GrammarGen.Generated;
using GrammarGen.Parsing;

namespace GrammarGen.Sfg;

/// <summary>A state of the chart without its span: a restricted graph, and what it can do next.</summary>
internal sealed class State(int id, int plan, Progress progress, Graph graph)
{
    public int Id => id;

    public int Plan => plan;

    public Progress Progress => progress;

    public Graph Graph => graph;

    /// <summary>The arcs that can be completed leftward.</summary>
    public required List<int> Left { get; init; }

    public required List<int> Right { get; init; }

    /// <summary>The number of its finished graph; none if it cannot be a dependent.</summary>
    public required int Dependent { get; init; }
}

/// <summary>
/// The states that one thread has met, each once, and the completions between them. They are kept from sentence to
/// sentence, which never changes a result. Sentences without a slashed arc have a space of their own, without gaps.
/// </summary>
internal sealed class StateSpace(
    SfgTables tables, LabelUnification unifyLabels, int depth, bool allowsGaps, Budget budget)
{
    private readonly Completer _completer = new(tables, unifyLabels, depth, allowsGaps, budget);
    private readonly Dictionary<(int, Progress, Graph), State> _states = [];
    private readonly Dictionary<(int, int), State> _lexical = [];
    private readonly Dictionary<Graph, int> _dependentNumbers = [];
    private readonly List<Graph> _dependents = [];
    private readonly Dictionary<int, bool> _parses = [];

    // From a head, a dependent and a side to one of the results. All completions that fail share the first.
    private readonly LongMap _known = new();
    private readonly List<(Move, State)[]> _results = [[]];
    private long _bytes;

    public long Bytes => _bytes + _known.Bytes;

    public State Of(SfgEntry entry)
    {
        if (!_lexical.TryGetValue((entry.Graph, entry.Value), out var state))
        {
            var plan = tables.PlanOf[entry.Graph];
            var graph = tables.GraphOf(entry).Anchored(entry.Value, Graph.None);
            state = _lexical[(entry.Graph, entry.Value)] = Intern(plan, tables.Plans[plan].Start, graph);
        }

        return state;
    }

    public (Move Move, State State)[] Complete(State head, State dependent, Side side)
    {
        var key = ((long)head.Id << 32) | ((long)dependent.Dependent << 1) | (long)side;
        var number = _known[key];
        if (number >= 0)
        {
            budget.Statistics.TasksRemembered++;
            return _results[number];
        }

        var results = Compute(head, _dependents[dependent.Dependent], side);
        _known.At(key) = results.Length == 0 ? 0 : _results.Count;
        if (results.Length > 0)
        {
            _results.Add(results);
            _bytes += 32 + (16 * results.Length);
        }

        return results;
    }

    public bool IsParse(State state)
    {
        if (state.Dependent == Graph.None)
        {
            return false;
        }

        if (!_parses.TryGetValue(state.Dependent, out var isParse))
        {
            isParse = _parses[state.Dependent] = _completer.Accept(_dependents[state.Dependent]) is not null;
        }

        return isParse;
    }

    private static long SizeOf(Graph graph) => 256 + (48L * graph.Nodes.Length) + (16L * graph.ArcCount);

    private (Move, State)[] Compute(State head, Graph dependent, Side side)
    {
        var plan = tables.Plans[head.Plan];
        List<(Move, State)> results = [];
        foreach (var place in side == Side.Left ? head.Left : head.Right)
        {
            budget.Statistics.TasksTried++;
            foreach (var (move, graph) in _completer.Complete(head.Graph, plan, place, dependent))
            {
                budget.Statistics.TasksSucceeded++;
                var state = Intern(head.Plan, plan.Advance(head.Progress, place, side), graph);
                if (state.Left.Count + state.Right.Count > 0 || state.Dependent != Graph.None)
                {
                    results.Add((move, state));
                }
            }
        }

        return [.. results];
    }

    private State Intern(int planNumber, Progress progress, Graph graph)
    {
        if (!_states.TryGetValue((planNumber, progress, graph), out var state))
        {
            var plan = tables.Plans[planNumber];
            _bytes += SizeOf(graph);
            state = _states[(planNumber, progress, graph)] = new State(_states.Count, planNumber, progress, graph)
            {
                Left = plan.Next(progress, Side.Left, allowsGaps),
                Right = plan.Next(progress, Side.Right, allowsGaps),
                Dependent = plan.Missing(progress, allowsGaps) == 0 && _completer.Finish(graph) is { } finished
                    ? NumberOf(finished)
                    : Graph.None,
            };
        }

        return state;
    }

    private int NumberOf(Graph finished)
    {
        if (!_dependentNumbers.TryGetValue(finished, out var number))
        {
            number = _dependentNumbers[finished] = _dependents.Count;
            _dependents.Add(finished);
            _bytes += SizeOf(finished);
        }

        return number;
    }
}
