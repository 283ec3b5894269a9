using GrammarGen.Host.Parsing;

namespace GrammarGen.Host.Profiles;

/// <summary>
/// Judges an item of a treebank, which knows the tree that was chosen and not the others. That tree is looked up in
/// the forest, so the readings are neither listed nor counted.
/// </summary>
internal static class TreeComparison
{
    public static ItemOutcome Compare(GoldItem item, ParseResult result, HpsgParser parser)
    {
        var best = result.Readings.Leading(1);
        best.ForEach(reading => _ = reading.Mrs);
        var outcome = new ItemOutcome(item, Verdict.Same, result) { Readings = best.Count, Listed = best };
        if (item.Results.Count == 0)
        {
            return (item.Readings > 0, best.Count > 0) switch
            {
                (false, true) =>
                    outcome with { Verdict = Verdict.Gained, Remark = "it has readings, and no chosen tree" },
                (true, false) => outcome with { Verdict = Verdict.Lost, Remark = "it had readings, and has none" },
                _ => outcome,
            };
        }

        var matches = item.Results
            .SelectMany(gold => result.Matching(gold.Derivation), (gold, reading) => (
                Reading: reading,
                Comparison: MrsBagComparison.Compare([gold.HasMrs ? gold.Mrs : reading.Mrs], [reading.Mrs])))
            .OrderBy(match => !match.Comparison.AreEqual)
            .ToList();
        if (matches is not [var (found, comparison), ..])
        {
            return outcome with { Verdict = Verdict.Lost, Remark = WhyLost(item.Results[0], best.Count > 0, parser) };
        }

        return outcome with
        {
            Verdict = comparison.AreEqual ? Verdict.Same : Verdict.Changed,
            Remark = "the chosen tree is there, with another MRS",
            Comparison = comparison,
            Listed = [found],
            HasChosenTree = true,
            IsChosenTreeFirst = matches.Exists(m => $"{m.Reading.Derivation}" == $"{best[0].Derivation}"),
        };
    }

    private static string WhyLost(GoldResult gold, bool hasReadings, HpsgParser parser)
    {
        var unknown = Nodes(gold.Derivation).Where(node => !IsDefined(node, parser)).Select(n => n.Name).Distinct();
        return (hasReadings ? "the chosen tree is not among the readings" : "there is no reading")
            + (string.Join(", ", unknown) is not "" and var names ? $"; the grammar lacks {names}" : "");
    }

    private static IEnumerable<Derivation> Nodes(Derivation node) => node.Daughters.SelectMany(Nodes).Prepend(node);

    private static bool IsDefined(Derivation node, HpsgParser parser)
    {
        var tables = parser.Tables;
        var names = node.Daughters.Count == 0 ? tables.Lexicon.Entries.Names : tables.Rules.Instances.Names;
        return names.IndexOf(node.Name) >= 0
            || names.All.Any(name => name.Equals(node.Name, StringComparison.OrdinalIgnoreCase));
    }
}
