namespace GrammarGen.Parsing;

/// <summary>Arithmetic on numbers of derivations, which stop at <see cref="long.MaxValue"/>.</summary>
internal static class Counts
{
    public static long Sum(long a, long b) => a > long.MaxValue - b ? long.MaxValue : a + b;

    /// <summary>For numbers above zero. Small ones cannot overflow, and are spared the division.</summary>
    public static long Product(long a, long b) =>
        (a | b) > int.MaxValue && a > long.MaxValue / b ? long.MaxValue : a * b;
}
