using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;
using static GrammarGen.Tests.Support.Corpora;

namespace GrammarGen.Tests.Cleaning;

/// <summary>
/// The cleaned grammar, the compressed one and the compressed tables give the original's readings. This takes a sample
/// of grammars, items and readings, unless GRAMMARGEN_ALL_ITEMS is set.
/// </summary>
public class CorpusReductionTests(ITestOutputHelper output)
{
    [CorpusFact]
    public void Matrix_grammars_keep_their_readings()
    {
        var folders = MatrixSample(25);

        var counts = folders.AsParallel()
            .Select(folder => Compare($"{folder}/grammar/ace/config.tdl", Inputs($"{folder}/gold"), int.MaxValue))
            .ToList();

        Report($"{counts.Count} grammars", counts);
    }

    [CorpusFact]
    public void The_ERG_keeps_its_readings()
    {
        string[] suites = ["mrs", "csli", "atis"];
        var items = Sample(suites.SelectMany(name => File.ReadLines(PathOf($"erg-2007/suites/{name}.txt"))), 10);

        Report("ERG", [Compare(PathOf("erg-2007/grammar/config.tdl"), items, TakesAll ? int.MaxValue : 20)]);
    }

    // Some of these items have millions of readings.
    [CorpusTheory]
    [InlineData("indra/grammar", "indra/gold")]
    [InlineData("zhong/grammar/cmn/zhs", "zhong/gold")]
    public void Grammars_with_token_mapping_keep_their_readings(string grammar, string gold) => Report(
        grammar,
        [Compare(PathOf($"{grammar}/ace/config.tdl"), Sample(Inputs(PathOf(gold)), 60), TakesAll ? 100 : 20)]);

    private static List<string> Inputs(string profile) => [.. GoldItem.ReadAll(profile).Select(item => item.Input)];

    private static Counts Compare(string config, List<string> items, int most)
    {
        var grammar = new Reduced(config, new DiskFiles());
        Assert.Empty(grammar.Cleaned.Unused);
        Assert.Empty(grammar.Compressed.Defined.Intersect(grammar.Unused, StringComparer.OrdinalIgnoreCase));

        Reduced[] others = [grammar.Cleaned, grammar.Compressed, grammar.WithCompressedTables];
        Assert.Empty(others.SelectMany(Ids).Except(Ids(grammar)));
        var (readings, cut) = (0, 0);
        foreach (var item in items)
        {
            var wanted = Record.Exception(() => Readings(grammar, item, most)) is ParseLimitException ? 1 : most;
            var expected = Readings(grammar, item, wanted);
            foreach (var other in others)
            {
                AssertSame(expected, Readings(other, item, wanted), isVerbatim: other == grammar.WithCompressedTables);
            }

            readings += expected.Count;
            cut += expected.Count == wanted ? 1 : 0;
        }

        return new Counts(items.Count, readings, cut, grammar.Unused.Length);

        static IEnumerable<string> Ids(Reduced some) => some.Diagnostics.Select(diagnostic => diagnostic.Rule.Id);
    }

    private static List<Reading> Readings(Reduced grammar, string item, int most) =>
        [.. grammar.Engines.Tables.Parse(item).Readings.Take(most)];

    // The order of a relation's roles follows that of the types, which another text may number differently.
    private static void AssertSame(List<Reading> expected, List<Reading> actual, bool isVerbatim)
    {
        Assert.Equal(expected.Select(r => r.Derivation.ToString()), actual.Select(r => r.Derivation.ToString()));
        Assert.Equal(expected.Take(3).Select(r => r.Tree.ToString()), actual.Take(3).Select(r => r.Tree.ToString()));
        foreach (var (a, b) in expected.Zip(actual, (a, b) => (a.Mrs, b.Mrs)))
        {
            var (first, second) = (a.ToString(), b.ToString());
            if (first != second && (isVerbatim || !MrsIsomorphism.AreIsomorphic(a, b)))
            {
                Assert.Equal(first, second);
            }
        }
    }

    private void Report(string name, List<Counts> counts)
    {
        output.WriteLine(
            $"{name}: {counts.Sum(c => c.Items)} items, {counts.Sum(c => c.Readings)} readings, "
            + $"{counts.Sum(c => c.Cut)} items cut short; "
            + $"{counts.Min(c => c.Unused)} to {counts.Max(c => c.Unused)} unused types");
        Assert.NotEqual(0, counts.Sum(c => c.Readings));
        Assert.DoesNotContain(counts, c => c.Unused == 0);
    }

    private sealed record Counts(int Items, int Readings, int Cut, int Unused);
}
