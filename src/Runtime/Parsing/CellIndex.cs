using System.Runtime.CompilerServices;
using GrammarGen.Signs;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>An edge that may fill one daughter position.</summary>
internal struct Candidate
{
    /// <summary>The sign's quick-check vector; for the key daughter of a binary rule, the outcome of her fit.</summary>
    public Node Cells;

    public SignId Sign;

    public int Edge;
}

/// <summary>The edges of the finished cells, laid out by the positions of branching rules that they may fill.</summary>
internal sealed class CellIndex
{
    private readonly DaughterPosition[] _positions;
    private readonly Buffer<Candidate> _candidates = new();

    // For each cell, its number among those that are not empty, plus one.
    private readonly Buffer<int> _numbers = new();

    // For each of those: the candidates of each position, and bit sets of the binary rules whose left and whose right
    // daughter it may fill.
    private readonly Buffer<(int Start, int Count)> _ranges = new();
    private readonly Buffer<ulong> _ruleSets = new();
    private readonly Buffer<(int Edge, SignId Sign, SignFacts Facts)> _pending = new();
    private readonly Buffer<int> _used = new();
    private int _length;

    public CellIndex(RuleTable rules)
    {
        var syntactic = rules.All.Where(rule => !rule.IsLexical).ToList();
        RuleWords = Bits.WordsFor(syntactic.Count);
        _positions = [.. syntactic.SelectMany(PositionsOf)];

        static IEnumerable<DaughterPosition> PositionsOf(Rule rule, int number) => Enumerable
            .Range(rule.FirstPosition, rule.Arity)
            .Select(position => new DaughterPosition(rule, number, position));
    }

    public int RuleWords { get; }

    public long Bytes => _candidates.Bytes + _ranges.Bytes + _numbers.Bytes;

    /// <summary>The unary rule that a position belongs to, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int UnaryRule(int position) => _positions[position].Arity == 1 ? _positions[position].Rule : -1;

    public void Begin(int length)
    {
        _length = length;
        _numbers.Extend(length * (length + 1));
    }

    public void Release()
    {
        _candidates.Release();
        _numbers.Release();
        _ranges.Release();
        _ruleSets.Release();
        _pending.Release();
    }

    /// <summary>A number for use with this index, or -1 if the cell is empty.</summary>
    public int Cell(int from, int to) => _numbers[(from * (_length + 1)) + to] - 1;

    public ulong LeftRules(int cell, int word) => _ruleSets[(2 * cell * RuleWords) + word];

    public ulong RightRules(int cell, int word) => _ruleSets[(((2 * cell) + 1) * RuleWords) + word];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Candidate> Candidates(int cell, int position)
    {
        var (start, count) = _ranges[(cell * _positions.Length) + position];
        return _candidates.Slice(start, count);
    }

    public void Add(int edge, SignId sign, SignFacts facts) => _pending.Add((edge, sign, facts));

    /// <summary>Files the edges that were added since the last cell, by a counting sort.</summary>
    public void EndCell(int from, int to, Ends ends)
    {
        if (_pending.Count == 0)
        {
            return;
        }

        _numbers[(from * (_length + 1)) + to] = (_ruleSets.Count / Math.Max(1, 2 * RuleWords)) + 1;
        var ranges = _ranges.Slice(_ranges.Extend(_positions.Length), _positions.Length);
        _used.Clear();
        foreach (ref var pending in _pending.AsSpan())
        {
            foreach (var fit in pending.Facts.Fits)
            {
                if (ranges[fit.Position].Count++ == 0)
                {
                    _used.Add(fit.Position);
                }
            }
        }

        Reserve(ranges, ends);
        Fill(ranges);
        _pending.Clear();
    }

    /// <summary>
    /// Gives each position its room, or a negative start if no edge at this place in the sentence can fill it.
    /// </summary>
    private void Reserve(Span<(int Start, int Count)> ranges, Ends ends)
    {
        var ruleSets = _ruleSets.Slice(_ruleSets.Extend(2 * RuleWords), 2 * RuleWords);
        var end = _candidates.Count;
        foreach (var number in _used.AsSpan())
        {
            ref readonly var position = ref _positions[number];
            var isOpen = ((position.Places >> (int)ends) & 1) != 0;
            if (!isOpen)
            {
                ranges[number] = (-1, 0);
                continue;
            }

            var count = ranges[number].Count;
            ranges[number] = (end, 0);
            end += count;
            if (position.Arity == 2)
            {
                ruleSets[(position.Index * RuleWords) + (position.Rule >> 6)] |= 1UL << position.Rule;
            }
        }

        _candidates.Extend(end - _candidates.Count);
    }

    private void Fill(Span<(int Start, int Count)> ranges)
    {
        var candidates = _candidates.AsSpan();
        foreach (var (edge, sign, facts) in _pending.AsSpan())
        {
            var fits = facts.Fits;
            for (var i = 0; i < fits.Length; i++)
            {
                ref var range = ref ranges[fits[i].Position];

                // Neither is negative: the position is open here, and the sign is not known to fail in it.
                if ((range.Start | fits[i].Outcome) >= 0)
                {
                    var cells = _positions[fits[i].Position].IsKey ? facts.Outcome(i) : facts.Vector.Cells;
                    candidates[range.Start + range.Count++] = new Candidate { Cells = cells, Sign = sign, Edge = edge };
                }
            }
        }

        foreach (var number in _used.AsSpan())
        {
            ranges[number].Start = Math.Max(0, ranges[number].Start);
        }
    }

    /// <summary>What the index asks of a daughter position, packed small.</summary>
    private readonly struct DaughterPosition(Rule rule, int number, int position)
    {
        public int Rule { get; } = number;

        public byte Arity { get; } = (byte)rule.Arity;

        public byte Index { get; } = (byte)(position - rule.FirstPosition);

        public bool IsKey { get; } = rule.Arity == 2 && position - rule.FirstPosition == rule.Key;

        /// <summary>
        /// A bit for each value of <see cref="Ends"/>: whether a span that reaches just those can fill it.
        /// </summary>
        public byte Places { get; } =
            (byte)Enumerable.Range(0, 4).Where(ends => CanFill((Ends)ends, rule, position)).Sum(ends => 1 << ends);

        // A daughter can reach only the ends that she shares with her mother, and must reach the anchors among them.
        private static bool CanFill(Ends reached, Rule rule, int position)
        {
            var shared = rule.SidesOf(position);
            return rule.Arity > 1 && (reached & ~shared) == 0 && (rule.Anchors & shared & ~reached) == 0;
        }
    }
}
