using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Corpus;

public class Erg2007Tests
{
    private static readonly Lazy<Engines> Erg = new(() => Engines.Compile(ErgItem.Config, new DiskFiles()));

    [CorpusTheory]
    [InlineData("mrs", 107)]
    [InlineData("csli", 1348)]
    [InlineData("atis", 429)]
    public void Both_engines_give_the_counts_and_derivations_of_PET(string suite, int sentences)
    {
        var items = ErgItem.Read(suite);
        Assert.Equal(sentences, items.Count);
        Assert.All(items, item =>
        {
            ParseResult tables = Erg.Value.Tables.Parse(item.Input), generated = Erg.Value.Generated.Parse(item.Input);
            Assert.Equal((item.Readings, item.Readings), (tables.Readings.Count, generated.Readings.Count));
            var derivations = Brackets.Of(generated);
            Assert.Equal(item.Readings, derivations.Distinct().Count());
            Assert.Equal(derivations, Brackets.Of(tables));
            if (item.Derivations is not null)
            {
                Assert.Equal(item.Derivations, derivations.Order(StringComparer.Ordinal));
            }
        });
    }

    [CorpusFact]
    public void Packing_changes_no_result() => Assert.All(ErgItem.Read("mrs"), item => Assert.Equal(
        Engines.Summary(Erg.Value.Generated.Parse(item.Input, new ParseOptions { Packing = false })),
        Engines.Summary(Erg.Value.Parse(item.Input))));

    [CorpusFact]
    public void The_sentences_that_PET_gave_up_on_have_a_first_reading_in_little_memory() => Assert.All(
        File.ReadAllLines(Corpora.PathOf("erg-2007/suites/hard.txt")),
        sentence => Assert.NotEmpty(
            Erg.Value.Generated.Parse(sentence, new ParseOptions { MemoryLimit = 300 << 20 })
                .Readings[0].Mrs.Relations));

    [CorpusFact]
    public void A_gap_shows_in_the_labels_of_a_tree() => Assert.Contains(
        "(S (NP (DET the) (N (N (N cat)) (S (NP that) (S/NP (NP (N (N abrams))) (VP/NP (V/NP (V/NP chased))))))) "
        + "(VP (VP (V slept.))))",
        Erg.Value.Parse("the cat that abrams chased slept.").Readings.Select(reading => reading.Tree.ToString()));

    [CorpusFact]
    public void Variables_have_their_customary_sorts_where_the_VPM_maps_none()
    {
        var mrs = Erg.Value.Parse("abrams slept.").Readings[0].Mrs;

        var variables = mrs.Relations[0].Arguments.Select(a => a.Variable).Prepend(mrs.Index).Prepend(mrs.Top);
        Assert.Equal(["h", "e", "x", "h", "h"], variables.Select(v => v!.Sort));
    }
}
