namespace GrammarGen.ChartMapping;

internal enum Relation
{
    /// <summary><c>A&lt;B</c>: A ends where B starts.</summary>
    Meets,

    /// <summary><c>A&lt;&lt;B</c>: a path leads from the end of A to the start of B.</summary>
    Precedes,

    /// <summary><c>A@B</c>: B lies within A.</summary>
    Covers,
}

/// <summary>A position constraint between two items of a rule, or between an item and an end of the lattice.</summary>
internal readonly record struct Position(int Left, Relation Relation, int Right)
{
    public const int Start = -1, End = -2;
}
