using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Conllu;
using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.HpsgToTag;

/// <summary>
/// The HPSG and its TAG have the same derivations. Corpora are sampled, unless GRAMMARGEN_ALL_ITEMS is set.
/// </summary>
public class EquivalenceTests(ITestOutputHelper output)
{
    private static readonly Lazy<CompiledTag> Atis = new(() => CompiledTag.Own("atis"));

    [Theory]
    [InlineData("kasper", 6)]
    [InlineData("english", 5)]
    [InlineData("atis", 4)]
    public void Random_strings_have_the_same_derivations(string name, int longestStart)
    {
        var (grammar, random) = (name == "atis" ? Atis.Value : CompiledTag.Own(name), new Random(1));
        var lexicon = grammar.Hpsg.Tables.Lexicon.Words;
        List<List<string>> parsed = [];

        // Few strings of random words are sentences, so most tries change a word or two of one that was.
        for (var i = 0; i < 8000; i++)
        {
            List<string> words = parsed.Count > 0 && i % 4 > 0 ? [.. parsed[random.Next(parsed.Count)].Take(11)] : [];
            for (var added = words.Count > 0 ? random.Next(1, 3) : random.Next(2, longestStart); added > 0; added--)
            {
                var at = random.Next(words.Count + 1);
                words.RemoveRange(at, at < words.Count && random.Next(3) == 0 ? 1 : 0);
                words.Insert(
                    at, lexicon[random.Next(lexicon.Count)] + (name == "english" && random.Next(3) == 0 ? "s" : ""));
            }

            if (grammar.RequireSameDerivations(string.Join(' ', words), most: 50) > 0)
            {
                parsed.Add(words);
            }
        }

        output.WriteLine($"{parsed.Count} parsed, of up to {parsed.Max(words => words.Count)} words");
        Assert.InRange(parsed.Count, 100, 7000);
        Assert.DoesNotContain(grammar.Findings, finding => finding.Rule.Severity > Severity.Info);
    }

    [CorpusFact]
    public void ATIS_sentences_have_the_same_derivations()
    {
        var sentences =
            Corpora.Sample(ConlluReader.ReadAll(File.ReadAllText(Corpora.PathOf("atis/en_atis-ud-dev.conllu"))), 4);

        var counts = sentences.ConvertAll(sentence =>
            Atis.Value.RequireSameDerivations(sentence.Text, Corpora.TakesAll ? 2000 : 50));

        output.WriteLine(
            $"{counts.Count} sentences, {counts.Sum()} readings; {counts.Count(n => n > 2000)} have over 2,000");
        Assert.InRange(counts.Count(count => count > 0), counts.Count / 2, counts.Count);
    }

    [CorpusFact]
    public void Matrix_items_have_the_same_derivations()
    {
        var outcomes = Corpora.MatrixSample(8).AsParallel().AsOrdered().Select(Compare).ToList();

        foreach (var kind in outcomes.GroupBy(o => o.Kind).OrderBy(kind => kind.Key, StringComparer.Ordinal))
        {
            var examples = string.Join(' ', kind.Take(4).Select(o => o.Name));
            output.WriteLine(
                $"{kind.Key}: {kind.Count()} grammars, {kind.Sum(o => o.Items)} items, "
                + $"{kind.Sum(o => o.Readings)} readings, at most {kind.Max(o => o.Trees)} trees; {examples}");
        }

        Assert.InRange(
            outcomes.Count(outcome => outcome.Kind == "no warning" && outcome.Readings > 0), outcomes.Count / 3, 496);
        Assert.DoesNotContain(outcomes, outcome => outcome.Items == 0);
    }

    private static (string Name, string Kind, int Items, long Readings, int Trees) Compare(string folder)
    {
        var name = Path.GetFileName(folder);
        var grammar = new CompiledTag($"{folder}/grammar/ace/config.tdl", new DiskFiles());
        var ids = grammar.Findings.Where(found => found.Rule.Severity > Severity.Info).Select(found => found.Rule.Id);
        var kind = string.Join(' ', ids.Distinct().Order().DefaultIfEmpty("no warning"));
        var items = grammar.Syntax is null ? [] : GoldItem.ReadAll($"{folder}/gold");
        var readings = 0L;
        var fault = Record.Exception(() => readings = items.Sum(item => grammar.RequireSameDerivations(item.Input)));
        Assert.True(fault is null, $"{name}: {fault}");
        return (name, kind, items.Count, readings, grammar.Syntax?.Trees.Count ?? 0);
    }
}
