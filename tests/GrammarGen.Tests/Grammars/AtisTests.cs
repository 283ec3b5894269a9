using GrammarGen.Conllu;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Grammars;

/// <summary>The grammar of flight queries on the dev split of UD English-Atis.</summary>
public class AtisTests(ITestOutputHelper output)
{
    private const int MaxReadings = 2000;

    private static List<ConlluSentence> Dev =>
        [.. ConlluReader.ReadAll(File.ReadAllText(Corpora.PathOf("atis/en_atis-ud-dev.conllu")))];

    [CorpusFact]
    public void Most_sentences_parse()
    {
        var dev = Dev;

        Assert.InRange(Share("parsed", dev.Count(sentence => Parses(sentence.Text)), dev.Count), 0.85, 1);
    }

    [CorpusFact]
    public void Few_shuffled_sentences_parse()
    {
        var random = new Random(1);
        var sentences = Dev.Where(sentence => sentence.Words.Count >= 7)
            .Select(sentence => sentence.Words.Select(word => word.Form).ToArray()).ToList();
        sentences.ForEach(words => random.Shuffle(words));

        var accepted = sentences.Count(words => Parses(string.Join(" ", words)));

        Assert.InRange(Share("shuffled and parsed", accepted, sentences.Count), 0, 0.15);
    }

    [CorpusFact]
    public void The_best_reading_has_most_of_the_heads_of_the_treebank()
    {
        var (all, parsed, best, first, most) = (0, 0, 0, 0, 0);
        foreach (var sentence in Dev)
        {
            var heads = new ContentHeads(sentence);
            var scores = AtisGrammar.Tag.Parse(sentence.Text).Readings.Take(MaxReadings)
                .Select(reading => heads.Agreement(reading.Dependencies)).ToList();
            all += heads.Count;
            parsed += scores.Count > 0 ? heads.Count : 0;
            best += scores.DefaultIfEmpty().Max();
            first += scores.FirstOrDefault();
            most = Math.Max(most, scores.Count);
        }

        output.WriteLine($"most readings of a sentence: {most}");
        Share("first reading, all sentences", first, all);
        Share("first reading, parsed sentences", first, parsed);
        Share("best reading, all sentences", best, all);
        Assert.InRange(Share("best reading, parsed sentences", best, parsed), 0.85, 1);
    }

    private static bool Parses(string sentence) => AtisGrammar.Hpsg.Parse(sentence).Readings.Count > 0;

    private double Share(string name, int part, int whole)
    {
        output.WriteLine($"{name}: {part} of {whole}, {100.0 * part / whole:F1}%");
        return (double)part / whole;
    }
}
