using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>
/// The 32-bit cells that feature structures are made of. The two low bits tell the four kinds apart:
/// <list type="bullet">
/// <item>A reference is the distance in bytes to another cell, so a structure can be moved by a block copy.</item>
/// <item>A leaf is a node that has its type's constraint and nothing more. It is one cell until it is opened.</item>
/// <item>A header has a type and a width, and is followed by that many slots: leaves or references.</item>
/// <item>A seal is a header that stands for hidden content; see <see cref="Sealer"/>.</item>
/// </list>
/// A node's identity is the address of its leaf or header.
/// </summary>
internal static class Cell
{
    public const int TypeBits = 21;
    public const int MaxType = (1 << TypeBits) - 2;
    public const int MaxWidth = (1 << (TypeShift - 2)) - 1;
    public const int TypeShift = 32 - TypeBits;
    public const int KindMask = 3;
    public const int LeafKind = 1;
    public const int HeaderKind = 2;
    public const int SealKind = 3;

    /// <summary>A leaf of the top type: what an unused or a deleted slot holds.</summary>
    public const int Empty = LeafKind;

    public static int Leaf(TypeId type) => ((int)type << TypeShift) | LeafKind;

    public static int Header(TypeId type, int width) => ((int)type << TypeShift) | (width << 2) | HeaderKind;

    /// <summary>The first cell of a node with this many slots: a leaf if it has none.</summary>
    public static int LeafOrHeader(TypeId type, int width) => width == 0 ? Leaf(type) : Header(type, width);

    public static int Seal(TypeId type, int width) => Header(type, width) | SealKind;

    public static bool IsReference(int cell) => (cell & KindMask) == 0;

    /// <summary>For a cell that is not a reference.</summary>
    public static bool IsLeaf(int cell) => (cell & HeaderKind) == 0;

    public static bool IsSeal(int cell) => (cell & KindMask) == SealKind;

    public static TypeId Type(int cell) => (TypeId)(cell >>> TypeShift);

    public static int Width(int cell) => (cell >> 2) & MaxWidth;
}
