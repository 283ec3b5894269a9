namespace GrammarGen.Compiler.Sfg;

/// <summary>
/// A stratified label: R-signs, with each side open or closed. A sign is a set with a bit for each R-sign, so that a
/// pseudo-R-sign is one with several bits.
/// </summary>
internal sealed record Label(ulong[] Signs, bool IsLeftClosed, bool IsRightClosed)
{
    public const int MaxLength = 32;

    public bool IsClosed => IsLeftClosed && IsRightClosed;

    public bool IsTotallyOpen => !IsLeftClosed && !IsRightClosed;

    public bool HasPseudoSign => Array.Exists(Signs, sign => (sign & (sign - 1)) != 0);

    public ulong First => Signs[0];

    public ulong Last => Signs[Signs.Length - 1];

    public Label CloseOff() => new(Signs, true, true);

    /// <summary>The labels with maximal nonempty overlap. There can be several only if one is totally open.</summary>
    public List<Label> Unify(Label other)
    {
        List<Label> best = [];
        var most = 1;
        for (var shift = 1 - other.Signs.Length; shift < Signs.Length; shift++)
        {
            var overlap = Math.Min(Signs.Length, shift + other.Signs.Length) - Math.Max(0, shift);
            if (overlap >= most && Overlay(other, shift) is { } label)
            {
                if (overlap > most)
                {
                    best.Clear();
                    most = overlap;
                }

                if (!best.Contains(label))
                {
                    best.Add(label);
                }
            }
        }

        return best;
    }

    /// <summary>The four cases of parsing, which are those in which the result is totally closed.</summary>
    public Label? UnifyInParsing(Label other)
    {
        var closes = (IsLeftClosed || other.IsLeftClosed) && (IsRightClosed || other.IsRightClosed);
        return closes && !IsTotallyOpen && !other.IsTotallyOpen && Unify(other) is [var only] ? only : null;
    }

    /// <summary>What an arc of an extension formula makes of this label: it goes on from its last R-sign.</summary>
    public Label? ExtendedBy(Label extension) => IsRightClosed ? null : Overlay(extension, Signs.Length - 1);

    /// <summary>Whether the other is this label, extended along its open sides.</summary>
    public bool Subsumes(Label other) =>
        Enumerable.Range(0, other.Signs.Length).Any(shift => other.Equals(other.Overlay(this, shift)));

    public bool Equals(Label? other) => other is not null
        && (IsLeftClosed, IsRightClosed) == (other.IsLeftClosed, other.IsRightClosed)
        && Signs.AsSpan().SequenceEqual(other.Signs);

    public override int GetHashCode()
    {
        var sides = (IsLeftClosed ? 1 : 0) + (IsRightClosed ? 2 : 0);
        return Signs.Aggregate(sides, (hash, sign) => (hash * 131) + sign.GetHashCode());
    }

    /// <summary>Both labels, with the other's first sign at a position of this one.</summary>
    private Label? Overlay(Label other, int shift)
    {
        var (start, end) = (Math.Min(0, shift), Math.Max(Signs.Length, shift + other.Signs.Length));
        if ((IsLeftClosed && start < 0) || (other.IsLeftClosed && start < shift)
            || (IsRightClosed && end > Signs.Length) || (other.IsRightClosed && end > shift + other.Signs.Length))
        {
            return null;
        }

        for (var at = Math.Max(0, shift); at < Math.Min(Signs.Length, shift + other.Signs.Length); at++)
        {
            if ((Signs[at] & other.Signs[at - shift]) == 0)
            {
                return null;
            }
        }

        return new Label(
            [.. Enumerable.Range(start, end - start).Select(at => SignAt(at) & other.SignAt(at - shift))],
            IsLeftClosed || other.IsLeftClosed,
            IsRightClosed || other.IsRightClosed);
    }

    private ulong SignAt(int at) => at >= 0 && at < Signs.Length ? Signs[at] : ulong.MaxValue;
}
