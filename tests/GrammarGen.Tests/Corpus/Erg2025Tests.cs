using GrammarGen.ChartMapping;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Corpus;

/// <summary>The ERG 2025, with a model-written lexicon for its mrs suite in the place of its own.</summary>
public class Erg2025Tests(ITestOutputHelper output)
{
    private static readonly string Lexicon =
        File.ReadAllText(Path.Combine(Corpora.Checkout, "tests/GrammarGen.Tests/Corpus/mrs-suite-lexicon.tdl"));

    private static readonly Lazy<Engines> Erg = new(() => Engines.Compile(
        Corpora.PathOf("erg-2025/grammar/ace/config.tdl"), new EditedFiles("lexicon.tdl", _ => Lexicon)));

    [CorpusTheory]
    [InlineData("mrs", 107)]
    [InlineData("csli", 1348)]
    [InlineData("vm6", 4037)]
    public void Given_the_tokens_and_tags_of_ACE_token_mapping_gives_its_lattice(string suite, int items)
    {
        var parses = new Profile(Corpora.PathOf("erg-2025/gold/" + suite)).Read("parse").ToList();
        Assert.Equal(items, parses.Count);
        Assert.All(parses, parse => Assert.Equal(
            Describe(YyReader.Read(parse["p-tokens"])),
            Describe(Erg.Value.Tables.Parse(parse["p-input"], new ParseOptions { IsYy = true }).MappedTokens)));
    }

    [CorpusFact]
    public void The_gold_trees_of_the_mrs_suite_are_found_with_their_MRSs() => Assert.Equal(
        Enumerable.Repeat(GoldOutcome.Found, 107),
        GoldTrees.JudgeAll(Erg.Value, Corpora.PathOf("erg-2025/gold/mrs"), output.WriteLine));

    [CorpusFact]
    public void The_predications_of_the_mrs_suite_have_the_gold_spans() => Assert.All(
        GoldTrees.Read(Corpora.PathOf("erg-2025/gold/mrs")),
        item => Assert.Contains(
            Spans(item.Results[0].Mrs),
            Erg.Value.Generated.Parse(item.Input).Matching(item.Results[0].Derivation)
                .Select(reading => Spans(reading.Mrs))));

    [CorpusFact]
    public void Packing_and_memory_change_no_result() => Assert.All(
        GoldTrees.Read(Corpora.PathOf("erg-2025/gold/mrs")).Take(30),
        item => Assert.Equal(
            Engines.Summary(Erg.Value.Tables.Parse(item.Input, new() { Packing = false, Remembers = false })),
            Engines.Summary(Erg.Value.Generated.Parse(item.Input))));

    [CorpusFact]
    public void Unknown_words_get_generic_entries() => Assert.Contains(
        Erg.Value.Parse("Kimberley chased 17 wombats.").Readings.Select(reading => reading.Mrs.ToString()),
        mrs => mrs.Contains("\"Kimberley\"") && mrs.Contains("card<17:19>")
            && mrs.Contains("_wombats/NNS_u_unknown<20:27>"));

    /// <summary>All but the ids, which count ACE's intermediate tokens.</summary>
    private static IEnumerable<string> Describe(IEnumerable<LatticeToken> lattice) =>
        lattice.Select(token => YyWriter.Write([token with { Id = 0 }])).Order(StringComparer.Ordinal);

    private static string Spans(GrammarGen.Mrs.MrsStructure mrs) =>
        string.Join(' ', mrs.Relations.Select(r => $"{r.Predicate}<{r.From}:{r.To}>").Order(StringComparer.Ordinal));
}
