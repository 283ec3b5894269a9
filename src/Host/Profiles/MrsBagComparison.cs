using GrammarGen.Mrs;

namespace GrammarGen.Host.Profiles;

/// <summary>How two bags of MRSs differ, up to isomorphism. Duplicates count.</summary>
/// <param name="Shared">The number of MRSs that have a partner in the other bag.</param>
/// <param name="Missing">The expected ones that have none.</param>
/// <param name="Extra">The actual ones that have none.</param>
internal sealed record MrsBagComparison(
    int Shared, IReadOnlyList<MrsStructure> Missing, IReadOnlyList<MrsStructure> Extra)
{
    public bool AreEqual => Missing.Count == 0 && Extra.Count == 0;

    public static MrsBagComparison Compare(IEnumerable<MrsStructure> expected, IEnumerable<MrsStructure> actual)
    {
        var wanted = expected.Select(mrs => (Mrs: mrs, Graph: new MrsGraph(mrs))).ToList();
        var candidates = Enumerable.Range(0, wanted.Count).ToLookup(i => MrsIsomorphism.Fingerprint(wanted[i].Graph));
        var matched = new HashSet<int>();
        List<MrsStructure> extra = [];

        // Isomorphism is an equivalence, so the first free partner is as good as any.
        foreach (var mrs in actual)
        {
            var graph = new MrsGraph(mrs);
            int partner = candidates[MrsIsomorphism.Fingerprint(graph)].FirstOrDefault(
                i => !matched.Contains(i) && MrsIsomorphism.AreIsomorphic(wanted[i].Graph, graph), -1);
            if (partner >= 0)
            {
                matched.Add(partner);
            }
            else
            {
                extra.Add(mrs);
            }
        }

        return new(matched.Count, [.. wanted.Where((_, i) => !matched.Contains(i)).Select(w => w.Mrs)], extra);
    }
}
