using System.Runtime.CompilerServices;
using GrammarGen.Lexicon;
using GrammarGen.Signs;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>A bottom-up chart parser that fills its cells in CKY order, and gives a packed forest.</summary>
internal sealed class Chart
{
    private const int MaxWaitingTasks = 48;

    private readonly Buffer<(int Rule, SignId Left, SignId Right, int LeftEdge, int RightEdge)> _tasks = new();
    private readonly Workspace _workspace;
    private readonly RuleTable _rules;
    private readonly RuleApplier _applier;
    private readonly EdgeTable _edges;
    private readonly CellIndex _index;
    private readonly Packer _packer;
    private readonly int[] _longRules;

    // For each value of Ends, a bit set of the rules that apply there.
    private readonly ulong[][] _rulesAt;
    private Precision _precision;

    public Chart(Workspace workspace)
    {
        _workspace = workspace;
        _rules = workspace.Tables.Rules;
        _applier = workspace.Applier;
        _edges = new EdgeTable(_rules);
        _index = new CellIndex(_rules);
        _packer = new Packer(workspace, _edges);
        _longRules = [.. Enumerable.Range(0, _rules.Count).Where(rule => _rules[rule].Arity > 2)];
        _rulesAt = [.. Enumerable.Range(0, 4).Select(_ => new ulong[_index.RuleWords])];
        for (var rule = 0; rule < _rules.Count && !_rules[rule].IsLexical; rule++)
        {
            for (var ends = Ends.None; ends <= Ends.Both; ends++)
            {
                _rulesAt[(int)ends][rule >> 6] |= _rules[rule].AppliesAt(ends) ? 1UL << rule : 0;
            }
        }
    }

    public long Bytes => _edges.Bytes + _index.Bytes;

    public int Edges => _edges.Count;

    public void Release()
    {
        _tasks.Clear();
        _edges.Release();
        _index.Release();
    }

    /// <param name="words">The words, by their ends and then by falling starts.</param>
    /// <param name="length">The number of the last vertex.</param>
    /// <param name="packs">If false, every derivation is an edge with its exact sign.</param>
    public Forest Parse(ChartWord[] words, int length, bool packs)
    {
        var precision = packs ? Precision.Restricted : Precision.Exact;
        _precision = precision;
        _index.Begin(length);
        int word = 0, firstEdge = 0;
        for (var to = 1; to <= length; to++)
        {
            for (var from = to - 1; from >= 0; from--)
            {
                firstEdge = _edges.Count;
                _packer.BeginCell(from, to, packs);
                for (; word < words.Length && words[word].From == from && words[word].To == to; word++)
                {
                    _packer.Add(_applier.Approximate(words[word].Sign, precision), Forest.Word, [word]);
                }

                var ends = (from == 0 ? Ends.Left : 0) | (to == length ? Ends.Right : 0);
                ApplyBranchingRules(from, to, ends);
                ApplyUnaryRules(firstEdge, ends);
                FinishCell(firstEdge, from, to, ends);
            }
        }

        // The last cell spans the sentence. For an explanation, an edge of any cell may be a root.
        var firstRoot = _workspace.Job?.Trace is null ? firstEdge : 0;
        var roots = Enumerable.Range(firstRoot, _edges.Count - firstRoot)
            .Where(edge => _edges[edge].Host == Edge.None && _applier.IsRoot(_edges[edge].Sign, precision) == true)
            .ToList();
        return roots.Count == 0 ? Forest.Empty : _edges.ToForest(roots, words);
    }

    private void ApplyBranchingRules(int from, int to, Ends ends)
    {
        var allowed = _rulesAt[(int)ends];
        for (var split = from + 1; split < to; split++)
        {
            int left = _index.Cell(from, split), right = _index.Cell(split, to);
            for (var word = 0; left >= 0 && right >= 0 && word < allowed.Length; word++)
            {
                var rules = _index.LeftRules(left, word) & _index.RightRules(right, word);
                for (rules &= allowed[word]; rules != 0; rules &= rules - 1)
                {
                    ApplyBinaryRule((word << 6) + Bits.Lowest(rules), left, right);
                }
            }
        }

        RunTasks();
        foreach (var rule in _longRules)
        {
            if (_rules[rule].AppliesAt(ends))
            {
                ApplyLongRule(rule, new int[_rules[rule].Arity], new SignId[_rules[rule].Arity], 0, from, to);
            }
        }
    }

    private void ApplyBinaryRule(int rule, int leftCell, int rightCell)
    {
        var position = _rules[rule].FirstPosition;
        var isKeyLeft = _rules[rule].Key == 0;
        var lefts = _index.Candidates(leftCell, position);
        var rights = _index.Candidates(rightCell, position + 1);
        var others = isKeyLeft ? rights : lefts;
        var passed = 0;
        foreach (ref var key in isKeyLeft ? lefts : rights)
        {
            _workspace.Budget.Spend();

            // For a key daughter the cell is the outcome of her fit, which all threads share.
            if (key.Cells.Value == 0)
            {
                Volatile.Write(ref key.Cells.Value, _applier.Probe(rule, _precision, key.Sign));
            }

            if (key.Cells.Value < 0)
            {
                continue;
            }

            var probe = new QuickVector(_workspace.Store.At(key.Cells.Value));
            foreach (ref var other in others)
            {
                if (probe.MayUnify(new QuickVector(other.Cells)))
                {
                    passed++;
                    AddTask(rule, in isKeyLeft ? ref key : ref other, in isKeyLeft ? ref other : ref key);
                }
            }
        }

        _workspace.Budget.Statistics.TasksFiltered += ((long)lefts.Length * rights.Length) - passed;
    }

    // Tasks wait a little, so that the memo's answers to several are fetched from memory at once.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTask(int rule, in Candidate left, in Candidate right)
    {
        _applier.Announce(rule, _precision, left.Sign, right.Sign);
        if (_tasks.Add((rule, left.Sign, right.Sign, left.Edge, right.Edge)) == MaxWaitingTasks)
        {
            RunTasks();
        }
    }

    private void RunTasks()
    {
        foreach (var (rule, left, right, leftEdge, rightEdge) in _tasks.AsSpan())
        {
            if (_applier.Apply(rule, _precision, left, right) is not SignId.None and var mother)
            {
                _packer.Add(mother, rule, [leftEdge, rightEdge]);
            }
        }

        _tasks.Clear();
    }

    /// <summary>
    /// Tries every choice of the daughters that are still missing, which span from one vertex to another.
    /// </summary>
    private void ApplyLongRule(int rule, int[] edges, SignId[] signs, int found, int from, int to)
    {
        _workspace.Budget.Spend();
        if (found == edges.Length)
        {
            if (_applier.Apply(rule, _precision, signs) is not SignId.None and var mother)
            {
                _packer.Add(mother, rule, edges);
            }

            return;
        }

        var later = edges.Length - 1 - found;
        for (var end = later == 0 ? to : from + 1; end <= to - later; end++)
        {
            var cell = _index.Cell(from, end);
            if (cell < 0)
            {
                continue;
            }

            foreach (var candidate in _index.Candidates(cell, _rules[rule].FirstPosition + found))
            {
                edges[found] = candidate.Edge;
                signs[found] = candidate.Sign;
                ApplyLongRule(rule, edges, signs, found + 1, end, to);
            }
        }
    }

    private void ApplyUnaryRules(int firstEdge, Ends ends)
    {
        for (var edge = firstEdge; edge < _edges.Count; edge++)
        {
            if (_edges[edge].Host != Edge.None)
            {
                continue;
            }

            _workspace.Budget.Spend();
            var sign = _edges[edge].Sign;
            var facts = _edges[edge].Facts = _workspace.ChartSigns.Of(sign, _edges[edge].Rule, _precision);
            foreach (ref var fit in facts.Fits)
            {
                if (fit.Outcome < 0 || _index.UnaryRule(fit.Position) is not (>= 0 and var rule)
                    || !_rules[rule].AppliesAt(ends))
                {
                    continue;
                }

                if (fit.Outcome == 0)
                {
                    Volatile.Write(ref fit.Outcome, (int)_applier.ApplyOnce(rule, _precision, sign));
                }

                if (fit.Outcome > 0)
                {
                    _packer.Add((SignId)fit.Outcome, rule, [edge]);
                }
            }
        }
    }

    private void FinishCell(int firstEdge, int from, int to, Ends ends)
    {
        _packer.EndCell();
        for (var edge = firstEdge; edge < _edges.Count; edge++)
        {
            if (_edges[edge].Host == Edge.None)
            {
                _workspace.Budget.Statistics.Edges++;
                _index.Add(edge, _edges[edge].Sign, _edges[edge].Facts);
            }
        }

        _index.EndCell(from, to, ends);
    }
}
