using System.Diagnostics;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Benchmarks;

/// <summary>
/// What each technique gains: the suites with that one switched off. It runs on the table engine, since most are
/// switched off by changing the tables, which generated routines would not follow.
/// </summary>
internal static class Techniques
{
    public static void Run()
    {
        Markdown.Head(["switched off", .. Erg.Suites.Select(suite => $"`{suite}`")]);
        var baseline = Array.ConvertAll(Erg.Suites, suite => Time(suite, _ => { }, new()));
        Markdown.Row(["nothing", .. baseline.Select(run => $"{run.Seconds:0.00} s")]);
        Without("the memo across sentences", _ => { }, new() { Remembers = false });
        Without("the quick check", NoQuickCheck, new());
        Without("the rule filter", NoRuleFilter, new());
        Without("trimming the top of a sign", NoTrimming, new());
        Without("erasing the strings that only name a word", NoErasing, new());
        Without("seals", _ => { }, new() { Seals = false });

        // The longer sentences of the other suite would take minutes.
        Without("packing and restriction", _ => { }, new() { Packing = false }, suites: 1);

        void Without(string name, Action<GrammarTables> change, ParseOptions options, int suites = 2)
        {
            var times = Erg.Suites.Take(suites).Select(suite => Time(suite, change, options));
            var ratios = times.Zip(baseline, (run, usual) =>
                run.Readings == usual.Readings
                    ? $"{run.Seconds / usual.Seconds:0.0} times as long"
                    : throw new InvalidOperationException($"Without {name}, there are other readings."));
            Markdown.Row([name, .. ratios, .. Erg.Suites.Skip(suites).Select(_ => "not run")]);
        }
    }

    private static (double Seconds, long Readings) Time(
        string suite, Action<GrammarTables> change, ParseOptions options)
    {
        var tables = TableStream.Read<GrammarTables>(Erg.Image);
        change(tables);
        var sentences = File.ReadAllLines(Erg.Suite(suite));
        return Enumerable.Range(0, 3).Select(_ =>
        {
            GC.Collect();
            var (parser, clock) = (new HpsgParser(tables, null), Stopwatch.StartNew());
            var readings = sentences.Sum(sentence => parser.Parse(sentence, options).Readings.LongCount);
            return (clock.Elapsed.TotalSeconds, readings);
        }).Order().ElementAt(1);
    }

    private static void NoQuickCheck(GrammarTables tables)
    {
        tables.Filters.Syntactic = tables.Filters.Lexical = new QuickCheck();
        Array.Fill(tables.Filters.DaughterVectors, -1);
    }

    private static void NoRuleFilter(GrammarTables tables)
    {
        var feeds = tables.Filters.Feeds;
        tables.Filters.Feeds = Rows.Of(Enumerable.Repeat(feeds[feeds.Count - 1].ToArray(), feeds.Count));
    }

    private static void NoErasing(GrammarTables tables) => tables.Packing.FirstInertString = (TypeId)int.MaxValue;

    private static void NoTrimming(GrammarTables tables)
    {
        var (features, types) = (tables.Signature.Features.Count, tables.Signature.Types.Count);
        tables.Packing.LiveFeatures = [.. Enumerable.Range(0, features).Select(feature => (FeatureId)feature)];
        tables.Packing.SignTests = [.. Enumerable.Range(0, types).Reverse().Select(type => (TypeId)type)];
    }
}
