using System.Diagnostics;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Ebl;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>
/// Parsers side by side on ATIS dev, in this process. Each run has a new parser, and sees a sentence once.
/// </summary>
internal static class AtisComparison
{
    private const int PapersTrainingSize = 365, Runs = 3;

    /// <summary>A run that takes this long is not repeated.</summary>
    private static readonly TimeSpan LongRun = TimeSpan.FromSeconds(1.5);

    private static readonly TagStrategy[] Strategies =
        [TagStrategy.LookUp, TagStrategy.RestrictedParser, TagStrategy.Stapler];

    private static readonly string AtisGrammar = Path.Combine(Corpora.Checkout, "grammars/atis/config.tdl");

    public static void RunParsers()
    {
        var sentences = Read("dev").ConvertAll(sentence => sentence.Text);
        var hpsg = Image(new(AtisGrammar));
        var tag = Image(new(AtisGrammar, IsToTag: true));
        var trees = TagParser.FromTables(tag).Tables.Trees.All.Length;
        Markdown.Head("parser", "readings", "items", "count all, ms a sentence", "first MRS, ms a sentence");
        ParserRow("HPSG", sentences, NewHpsgParser);
        ParserRow($"TAG, {trees} trees", sentences, NewTagParser);

        Func<string, Parsed> NewHpsgParser()
        {
            var parser = HpsgParser.FromTables(hpsg);
            return text =>
            {
                var result = parser.Parse(text);
                return new Parsed(
                    result.Statistics,
                    () => result.Readings.LongCount,
                    () => result.Readings.Take(1).Sum(reading => reading.Mrs.Relations.Count));
            };
        }

        Func<string, Parsed> NewTagParser()
        {
            var parser = TagParser.FromTables(tag);
            return text =>
            {
                var result = parser.Parse(text);
                return new Parsed(
                    result.Statistics,
                    () => result.Readings.LongCount,
                    () => result.Readings.Take(1).Sum(reading => reading.Hpsg!.Mrs.Relations.Count));
            };
        }
    }

    public static void RunEbl()
    {
        var (train, dev) = (Read("train"), Read("dev"));
        new Random(1).Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(train));
        HashSet<string> seen = [.. train.Select(sentence => sentence.Text)];
        dev.RemoveAll(sentence => seen.Contains(sentence.Text));
        var xtag = TagParser.FromTables(Image(new(Corpora.PathOf("xtag/english.gram")))).WithStart("S", "NP", "PP");
        var untagged = dev.ConvertAll(sentence => sentence with
        {
            Conllu = sentence.Conllu! with
            {
                Words = [.. sentence.Conllu.Words.Select(word => word with { Upos = null, Xpos = null })],
            },
        });
        Console.WriteLine($"{dev.Count} sentences of dev are not in train.");
        Compare(TagParser.FromTables(Image(new(AtisGrammar, IsToTag: true))), train, ("ATIS grammar", dev));
        Compare(xtag, train, ("XTAG, gold tags", dev), ("XTAG, no tags", untagged));
    }

    private static void ParserRow(string name, List<string> sentences, Func<Func<string, Parsed>> newParser)
    {
        var results = sentences.Select(newParser()).ToList();
        Markdown.Row(
            name,
            $"{results.Sum(result => result.Count()):N0}",
            $"{results.Sum(result => result.Work.Edges):N0}",
            Median(result => result.Count()),
            Median(result => result.ReadFirstMrs()));

        string Median(Action<Parsed> use) =>
            $"{Enumerable.Range(0, Runs).Select(_ => Milliseconds(use)).Order().ElementAt(Runs / 2):F2}";

        double Milliseconds(Action<Parsed> use)
        {
            var parse = newParser();
            var watch = Stopwatch.StartNew();
            sentences.ForEach(text => use(parse(text)));
            return watch.Elapsed.TotalMilliseconds / sentences.Count;
        }
    }

    private static void Compare(
        TagParser parser, List<CorpusSentence> train, params (string Name, List<CorpusSentence> Sentences)[] tests)
    {
        var trainer = new Trainer(parser, new ParseOptions(), default);
        var parsed = trainer.ExplainAll(train, Environment.ProcessorCount)
            .Where(found => found.Parses.Count > 0).ToList();
        var models = (
            from size in new[] { PapersTrainingSize, parsed.Count }
            from level in new[] { EblLevel.Sentence, EblLevel.Phrase }
            select (Name: $"{size}, {level.ToString().ToLowerInvariant()}",
                Transducer: trainer.Merge(parsed.GetRange(0, size), level))
        ).ToList();
        foreach (var (name, sentences) in tests)
        {
            var evaluation = new Evaluation(parser, sentences, new ParseOptions());
            var full = Median(TagStrategy.Parser, parser);
            Markdown.Head(name, "states", "set-up", "any parse", "right parse", "ms a sentence", "speed-up");
            Print("", "", full);
            foreach (var (model, transducer) in models)
            {
                foreach (var strategy in Strategies)
                {
                    Print(model, $"{transducer.StateCount:N0}", Median(strategy, parser.With(transducer)));
                }
            }

            SetUpResult Median(TagStrategy strategy, TagParser own)
            {
                List<SetUpResult> runs = [evaluation.Run(strategy, own, default)];
                while (runs.Count < Runs && runs[0].Time < LongRun)
                {
                    runs.Add(evaluation.Run(strategy, own, default));
                }

                return runs.OrderBy(run => run.Time).ElementAt(runs.Count / 2);
            }

            void Print(string model, string states, SetUpResult result) => Markdown.Row(
                model,
                states,
                result.Strategy.ToString(),
                $"{100.0 * result.Answered / sentences.Count:F1}%",
                $"{100.0 * result.Right / sentences.Count:F1}%",
                $"{result.Time.TotalMilliseconds / sentences.Count:F3}",
                $"{full.Time / result.Time:F1}");
        }
    }

    private static byte[] Image(GrammarRequest request) => FrontEnds.Compile(request, new DiskFiles(), default).Tables!;

    private static List<CorpusSentence> Read(string split)
    {
        var path = Corpora.PathOf($"atis/en_atis-ud-{split}.conllu");
        return CorpusSentence.ReadAll(path, File.ReadAllText(path));
    }

    /// <summary>A sentence's chart, and the two things that are then asked of it.</summary>
    private sealed record Parsed(ParseStatistics Work, Func<long> Count, Func<long> ReadFirstMrs);
}
