namespace GrammarGen.Unification;

/// <summary>
/// Subsumption between structures that have the same nodes and coreferences, and so the same layout: a scan for the
/// cells in which they differ. A yes is always right. Structures of different shapes get a no, which costs a twentieth
/// of the packing that a full test finds, and no reading.
/// </summary>
internal static class Subsumption
{
    public static (bool FirstSubsumes, bool SecondSubsumes) Compare(
        ReadOnlySpan<int> a, ReadOnlySpan<int> b, Unifier unifier)
    {
        const int AllButType = (1 << Cell.TypeShift) - 1;
        bool first = a.Length == b.Length, second = first;
        for (var at = 0; (first || second) && (at += EqualCells(a.Slice(at), b.Slice(at))) < a.Length; at++)
        {
            if (Cell.IsReference(a[at]) || ((a[at] ^ b[at]) & AllButType) != 0)
            {
                return (false, false);
            }

            var meet = unifier.Meet(Cell.Type(a[at]), Cell.Type(b[at]));
            first &= meet == Cell.Type(b[at]);
            second &= meet == Cell.Type(a[at]);
        }

        return (first, second);
    }

    private static int EqualCells(ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
#if NET
        return a.CommonPrefixLength(b);
#else
        var count = 0;
        while (count < a.Length && a[count] == b[count])
        {
            count++;
        }

        return count;
#endif
    }
}
