using GrammarGen.Generator.Inputs;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;
using GrammarGen.Tests.Tag;

namespace GrammarGen.Tests.Corpus;

public class XtagTests
{
    private static readonly Lazy<TagText> Xtag = new(() => new(Corpora.PathOf("xtag/english.gram"), new DiskFiles()));
    private static readonly Lazy<TagParser> Parser = new(() => new TagParser(Xtag.Value.Tables!, null));

    [CorpusFact]
    public void The_oddities_of_the_grammar_are_warnings() => Assert.Equal(
        "GG3012 3, GG3013 4, GG3014 1, GG3104 2, GG3105 155, GG3107 8, GG3108 1, GG3109 1",
        string.Join(", ", Xtag.Value.Diagnostics.CountBy(d => d.Rule.Id).Select(n => $"{n.Key} {n.Value}").Order()));

    [CorpusTheory]
    [InlineData("sentences.cleaned", 287, 265)]
    [InlineData("sentences.ast.cleaned", 64, 43)]
    [InlineData("sentences.nonS.cleaned", 27, 26)]
    [InlineData("sentences.ast.nonS.cleaned", 2, 0)]
    public void The_suites_have_their_coverage(string suites, int items, int parsed)
    {
        var isFragments = suites.Contains("nonS", StringComparison.Ordinal);
        var parser = isFragments ? Parser.Value.WithStart("S", "NP", "PP", "AP") : Parser.Value;
        var results = Directory.GetFiles(Corpora.PathOf("xtag/suites"), "*" + suites).SelectMany(File.ReadLines)
            .Where(line => line.Trim().Length > 0).Select(line => parser.Parse(line)).ToList();
        Assert.All(results, result => Assert.Null(result.Error));
        Assert.Equal((items, parsed), (results.Count, results.Count(result => result.Readings.LongCount > 0)));
    }
}
