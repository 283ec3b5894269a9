namespace GrammarGen.Ltig;

/// <summary>How much the parser prunes. Widths are differences of natural logarithms.</summary>
/// <param name="Width">How far an item's merit may be below the best of its cell.</param>
/// <param name="Size">The most items of one kind in a cell, which bounds the work for a split point.</param>
internal sealed record Beam(double Width, int Size)
{
    public static Beam Default => new(Tune.D(4, 9), Tune.I(5, 30));

    public static Beam None { get; } = new(double.PositiveInfinity, int.MaxValue);

    /// <summary>This beam, and those to try next if it leaves no parse.</summary>
    public IEnumerable<Beam> Widening =>
        this == None ? [this] : [this, new(Width + 4, Size * 2), new(Width + 10, Size * 4)];

    public static Beam Of(double width) => double.IsPositiveInfinity(width)
        ? None
        : new(width, (int)Math.Min(1 << 20, Math.Ceiling(Default.Size * Math.Pow(width / Default.Width, 3))));
}
