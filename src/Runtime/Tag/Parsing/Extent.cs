using System.Runtime.CompilerServices;
using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>The tokens that an item covers, and the part of them that it leaves to its foot.</summary>
/// <param name="Start">The first token.</param>
/// <param name="End">The one after the last.</param>
/// <param name="GapStart">-1 if it does not dominate the foot.</param>
/// <param name="GapEnd">The same.</param>
internal readonly record struct Extent(short Start, short End, short GapStart, short GapEnd)
{
    /// <summary>The four fields as one number. They must fill eight bytes exactly.</summary>
    public long Key => Unsafe.As<Extent, long>(ref Unsafe.AsRef(in this));

    public static Extent Of(int start, int end) => new((short)start, (short)end, -1, -1);

    /// <summary>
    /// What a tree covers once it has taken another. An adjoined tree's gap is filled by the one that takes it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extent With(Extent other, bool isAdjoined) =>
        (isAdjoined || GapStart >= 0 ? this : other) with
        {
            Start = Math.Min(Start, other.Start),
            End = Math.Max(End, other.End),
        };

    public Ends Reaches(int length) => (Start == 0 ? Ends.Left : 0) | (End == length ? Ends.Right : 0);
}
