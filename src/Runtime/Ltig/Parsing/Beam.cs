namespace GrammarGen.Ltig;

/// <summary>How much the parser prunes. A merit is the natural logarithm of a probability.</summary>
/// <param name="Width">How far an item's merit may be below the best of its cell.</param>
internal readonly record struct Beam(double Width)
{
    public const double ForText = 7.5;

    /// <summary>A word with its entry or type has few trees, so a wider beam costs no more.</summary>
    public const double ForLabels = 8.5;

    /// <summary>The most items in one list of a cell, which bounds the work for a split point.</summary>
    public int Size { get; } = (int)Math.Min(int.MaxValue, Math.Ceiling(Width * Width / 2));

    /// <summary>How much more merit a host and a tree are expected to have together than apart.</summary>
    public double PairSlack => Width / 2;

    /// <summary>How much better a modifier is expected to score at one site than by its link in general.</summary>
    public double SiteSlack => Width / 3;

    /// <summary>This beam, and those to try next if it leaves no parse.</summary>
    public Beam[] Widening => double.IsPositiveInfinity(Width) ? [this] : [this, new(Width + 4), new(Width + 10)];
}
