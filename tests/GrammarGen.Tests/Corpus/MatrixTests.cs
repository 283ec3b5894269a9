using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Corpus;

/// <summary>The regression suite of the Grammar Matrix, whose gold profiles were made by ACE.</summary>
public class MatrixTests
{
    /// <summary>
    /// The items that differ from their gold. Each has its proof: the one edit to the grammar that gives the gold back.
    /// </summary>
    private static readonly KnownDifference[] KnownDifferences =
    [
        // The root is any sign, so the bare entry is a reading beside the recorded one, which has a lexical rule.
        new("adj-luo", 9, "roots.tdl", "root := sign", "root := phrase-or-lexrule"),

        // The input has two backslashes. By the TDL specification the entry's string has one; ACE keeps both.
        new("char-test-keep-list", 31, "lexicon.tdl", @"""n\\1""", @"""n\\\\1"""),

        // Coordination shares SF with its right conjunct, and the recorded MRS has two different values there.
        new("clausalmods-mandarin", 3, "matrix.tdl", "R-INDEX [ E #tam, SF #sf ]", "R-INDEX [ E #tam ]"),
    ];

    private static string[] Names =>
        [.. Directory.GetDirectories(Corpora.PathOf("matrix")).Select(folder => Path.GetFileName(folder))
            .Order(StringComparer.Ordinal)];

    [CorpusFact]
    public void Every_grammar_compiles_and_gives_the_gold_MRSs_but_for_the_known_differences()
    {
        var outcomes = Names.AsParallel().AsOrdered()
            .SelectMany(name => Test(name, Compile(name, new DiskFiles()).Tables).Select(outcome => (name, outcome)))
            .Where(item => item.outcome.Verdict != Verdict.Skipped)
            .ToList();

        Assert.Equal((496, 11_465), (Names.Length, outcomes.Count));
        Assert.Equal(
            KnownDifferences.Select(known => (known.Grammar, known.Item)),
            outcomes.Where(item => item.outcome.IsFailure).Select(item => (item.name, item.outcome.Item.Id)));
    }

    [CorpusFact]
    public void Each_known_difference_is_decided_by_one_constraint() => Assert.All(KnownDifferences, known =>
    {
        var outcomes = Test(known.Grammar, Compile(known.Grammar, known.Files).Tables);

        Assert.Equal(Verdict.Same, outcomes.Single(outcome => outcome.Item.Id == known.Item).Verdict);
    });

    // The names begin with the phenomenon that a grammar tests, so a stride through them is a varied sample.
    [CorpusFact]
    public void Generated_code_gives_the_gold_MRSs_in_the_order_of_the_tables() =>
        Assert.All(Names.Where((_, i) => i % 24 == 0), name =>
        {
            var engines = Compile(name, new DiskFiles());
            var outcomes = Test(name, engines.Generated);
            Assert.DoesNotContain(
                outcomes, o => o.IsFailure && !KnownDifferences.Any(k => (k.Grammar, k.Item) == (name, o.Item.Id)));
            outcomes.ForEach(outcome => engines.Parse(outcome.Item.Input));
        });

    private static Engines Compile(string name, ISourceFiles files) =>
        Engines.Compile(Corpora.PathOf($"matrix/{name}/grammar/ace/config.tdl"), files);

    private static List<ItemOutcome> Test(string name, HpsgParser parser) =>
        [.. new ProfileTester(parser).Test(Corpora.PathOf($"matrix/{name}/gold"))];

    private sealed record KnownDifference(string Grammar, long Item, string File, string Text, string Edit)
    {
        public EditedFiles Files => new(File, text => text?.Replace(Text, Edit, StringComparison.Ordinal));
    }
}
