using GrammarGen.Mrs;

namespace GrammarGen.Host.Profiles;

/// <summary>
/// Decides whether two MRSs differ only in the names of their variables and the order of their parts, by colour
/// refinement and individualisation (McKay 1981). Colours are hashes and only guide the search: the mapping that it
/// finds is then checked in full.
/// </summary>
internal static class MrsIsomorphism
{
    public static bool AreIsomorphic(MrsStructure left, MrsStructure right) =>
        AreIsomorphic(new MrsGraph(left), new MrsGraph(right));

    public static bool AreIsomorphic(MrsGraph left, MrsGraph right) =>
        left.Variables.Count == right.Variables.Count
        && left.Facts.Count == right.Facts.Count
        && Search(left, FirstColours(left), right, FirstColours(right));

    /// <summary>A hash that isomorphic graphs share, within one process.</summary>
    public static ulong Fingerprint(MrsGraph graph) =>
        Refine(graph, FirstColours(graph)).Aggregate(0UL, (sum, colour) => sum + colour);

    private static bool Search(MrsGraph left, ulong[] leftColours, MrsGraph right, ulong[] rightColours)
    {
        leftColours = Refine(left, leftColours);
        rightColours = Refine(right, rightColours);
        if (!leftColours.Order().SequenceEqual(rightColours.Order()))
        {
            return false;
        }

        int open = Array.FindIndex(leftColours, colour => leftColours.AsSpan().Count(colour) > 1);
        if (open < 0)
        {
            return IsIsomorphism(left, right, [.. leftColours.Select(colour => Array.IndexOf(rightColours, colour))]);
        }

        return Enumerable.Range(0, rightColours.Length).Any(candidate => rightColours[candidate] == leftColours[open]
            && Search(left, SingleOut(leftColours, open), right, SingleOut(rightColours, candidate)));
    }

    private static ulong[] FirstColours(MrsGraph graph) => [.. graph.Variables.Select(Hash)];

    private static ulong[] SingleOut(ulong[] colours, int variable)
    {
        ulong[] result = [.. colours];
        result[variable] = Mix(result[variable], 1);
        return result;
    }

    /// <summary>Recolours each variable by the facts that it is in, until that tells no more of them apart.</summary>
    private static ulong[] Refine(MrsGraph graph, ulong[] colours)
    {
        for (int before = -1, classes = 0; classes > before; (before, classes) = (classes, colours.Distinct().Count()))
        {
            ulong[] next = [.. colours.Select(colour => Mix(colour, 0))];
            foreach (var (label, variables) in graph.Facts)
            {
                ulong fact = Hash(label);
                foreach (int variable in variables)
                {
                    fact = Mix(fact, colours[variable]);
                }

                for (int place = 0; place < variables.Length; place++)
                {
                    next[variables[place]] += Mix(fact, (ulong)place);
                }
            }

            colours = next;
        }

        return colours;
    }

    private static bool IsIsomorphism(MrsGraph left, MrsGraph right, int[] mapping) =>
        left.Variables.SequenceEqual(mapping.Select(variable => right.Variables[variable]))
        && Spell(left, variable => mapping[variable]).SequenceEqual(Spell(right, variable => variable));

    private static IEnumerable<string> Spell(MrsGraph graph, Func<int, int> rename) => graph.Facts
        .Select(fact => $"{string.Join(',', fact.Variables.Select(rename))};{fact.Label}")
        .Order(StringComparer.Ordinal);

    private static ulong Hash(string label) => (uint)label.GetHashCode(StringComparison.Ordinal);

    private static ulong Mix(ulong seed, ulong value)
    {
        ulong x = (seed * 0x9E3779B97F4A7C15) + value + 1;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
