using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>An edge that may fill one daughter position.</summary>
internal struct Candidate
{
    /// <summary>The sign's own vector. For the key daughter of a binary rule, her probe, once that is made.</summary>
    public QuickVector Vector;

    public SignId Sign;

    public int Edge;
}

/// <summary>The edges of the finished cells, laid out by the positions of branching rules that they may fill.</summary>
internal sealed class CellIndex
{
    private readonly RuleTable _rules;
    private readonly int _positions;
    private readonly Buffer<Candidate> _candidates = new();

    // For each cell, its number among those that are not empty, plus one.
    private readonly Buffer<int> _numbers = new();

    // For each of those: where the candidates of each position start, and bit sets of the binary rules whose left and
    // whose right daughter it may fill.
    private readonly Buffer<int> _starts = new();
    private readonly Buffer<ulong> _ruleSets = new();
    private readonly Buffer<(int Position, Candidate Candidate)> _pending = new();
    private int _length;

    public CellIndex(RuleTable rules)
    {
        _rules = rules;
        var syntactic = rules.All.Where(rule => !rule.IsLexical).ToList();
        RuleWords = Bits.WordsFor(syntactic.Count);
        RuleOf = [.. syntactic.SelectMany((rule, number) => Enumerable.Repeat(number, rule.Arity))];
        _positions = RuleOf.Length;
    }

    public int RuleWords { get; }

    /// <summary>The rule of each position.</summary>
    public int[] RuleOf { get; }

    public long Bytes => _candidates.Bytes + _starts.Bytes + _numbers.Bytes;

    public void Begin(int length)
    {
        _length = length;
        _numbers.Extend(length * (length + 1));
    }

    public void Release()
    {
        _candidates.Release();
        _numbers.Release();
        _starts.Release();
        _ruleSets.Release();
        _pending.Release();
    }

    /// <summary>A number for use with this index, or -1 if the cell is empty.</summary>
    public int Cell(int from, int to) => _numbers[(from * (_length + 1)) + to] - 1;

    public ulong LeftRules(int cell, int word) => _ruleSets[(2 * cell * RuleWords) + word];

    public ulong RightRules(int cell, int word) => _ruleSets[(((2 * cell) + 1) * RuleWords) + word];

    public Span<Candidate> Candidates(int cell, int position)
    {
        var at = (cell * (_positions + 1)) + position;
        return _candidates.Slice(_starts[at], _starts[at + 1] - _starts[at]);
    }

    /// <summary>Offers an edge for a position, unless its place in the sentence rules that out.</summary>
    public void Offer(int position, Candidate candidate, int from, int to)
    {
        ref readonly var rule = ref _rules[RuleOf[position]];
        int before = position - rule.FirstPosition, after = rule.Arity - 1 - before;
        var isMisplaced = rule.IsSpanningOnly && ((before == 0 && from > 0) || (after == 0 && to < _length));
        if (rule.Arity > 1 && from >= before && to + after <= _length && !isMisplaced)
        {
            candidate.Vector = rule.Arity == 2 && before == rule.Key ? default : candidate.Vector;
            _pending.Add((position, candidate));
        }
    }

    /// <summary>Files the edges that were offered since the last cell, by a counting sort.</summary>
    public void EndCell(int from, int to)
    {
        if (_pending.Count == 0)
        {
            return;
        }

        _numbers[(from * (_length + 1)) + to] = (_starts.Count / (_positions + 1)) + 1;
        var starts = _starts.Slice(_starts.Extend(_positions + 1), _positions + 1);
        var ruleSets = _ruleSets.Slice(_ruleSets.Extend(2 * RuleWords), 2 * RuleWords);
        foreach (ref var pending in _pending.AsSpan())
        {
            var rule = RuleOf[pending.Position];
            if (starts[pending.Position]++ == 0 && _rules[rule].Arity == 2)
            {
                ruleSets[((pending.Position - _rules[rule].FirstPosition) * RuleWords) + (rule >> 6)] |= 1UL << rule;
            }
        }

        var end = _candidates.Extend(_pending.Count);
        foreach (ref var start in starts)
        {
            start = end += start;
        }

        foreach (ref var pending in _pending.AsSpan())
        {
            _candidates[--starts[pending.Position]] = pending.Candidate;
        }

        _pending.Clear();
    }
}
