using GrammarGen.Host;

namespace GrammarGen.Cli.Explaining;

/// <summary>Says why a sentence has no reading: its unknown words, its constituents, and what refused them.</summary>
internal sealed class SentenceExplainer(
    Bench bench, FragmentParser fragmentParser, FailureWriter failures, ParseOptions options, TextWriter output)
{
    /// <summary>The most unknown words, and the most pairs of neighbours, that are explained.</summary>
    private const int MaxWords = 10, MaxJoints = 4;

    private readonly HpsgParser _parser = new(bench.Tables, null);

    public void Explain(string sentence)
    {
        try
        {
            var result = _parser.Parse(sentence, options);
            if (result.Error is { Kind: not ParseErrorKind.UnknownWord } error)
            {
                throw new ParseLimitException(error);
            }

            long readings = result.Readings.LongCount;
            output.WriteLine(
                $"\"{sentence}\" {(readings > 0 ? $"parses, with {Wording.Count(readings, "reading")}" : "has no reading")}.");
            if (readings == 0)
            {
                Explain(fragmentParser.Parse(sentence));
            }
        }
        catch (ParseLimitException exception)
        {
            output.WriteLine($"The work on this sentence was given up: {exception.Message}.");
        }
    }

    private void Explain(Fragments fragments)
    {
        var cover = Cover.Of(fragments);
        if (cover.Count == 0)
        {
            output.WriteLine("It has no tokens.");
            return;
        }

        var gaps = cover.Where(piece => !fragments.MayHave(piece)).DistinctBy(fragments.TextOf).ToList();
        foreach (var gap in gaps.Take(MaxWords))
        {
            output.WriteLine();
            new WordExplainer(bench, failures, output).Explain(fragments, gap);
        }

        if (fragments.MayHave(fragments.Whole))
        {
            ExplainRoots(fragments);
            WriteMisses($"Other ways to span it that nearly succeed:", new NearMisses(bench, fragments).OfSisters(cover[0]));
        }
        else if (cover.Exists(fragments.MayHave))
        {
            WriteCover(fragments, cover);

            // Next to a missing word it is no wonder that the rest does not combine.
            ExplainJoints(fragments, gaps.Count == 0 ? cover : []);
        }
    }

    private void WriteCover(Fragments fragments, List<Stretch> cover)
    {
        output.WriteLine("\nNothing spans the sentence. Its largest constituents:");
        foreach (var piece in cover)
        {
            var found = fragments.Of(piece);
            string more = found.Count < 2 ? "" : $" and {found.Count - 1}{(fragments.IsSampled(piece) ? "+" : "")} more";
            output.WriteLine($"  \"{fragments.TextOf(piece)}\" {(found.Count == 0 ? "is no word" : found[0].Outline())}{more}");
        }
    }

    private void ExplainRoots(Fragments fragments)
    {
        var spanning = fragments.Of(fragments.Whole);
        string count = spanning.Count == 1 ? "1 analysis spans" : $"{spanning.Count} analyses span";
        output.WriteLine(fragments.IsSampled(fragments.Whole)
            ? $"\nMore than {count} the sentence; so many are tried."
            : $"\n{count} the sentence.");
        foreach (var root in bench.Grammar.Model.Instances.Roots.Select(root => bench.OfInstance(root)))
        {
            var attempts = spanning.ConvertAll(analysis => bench.Unify(root, analysis, allowsCycles: true));
            output.WriteLine(attempts.Find(attempt => attempt.Failure is null) is { } accepted
                ? $"\nThe root {root.Name} accepts {accepted.Parts[1].Outline()}, but the idiom check does not."
                : $"\nThe root {root.Name} refuses {(spanning.Count == 1 ? "it" : "them")}:");
            failures.Write(attempts.Where(attempt => attempt.Failure is not null));
        }
    }

    /// <summary>Where there are many neighbours, those whose joining would make the largest constituent.</summary>
    private void ExplainJoints(Fragments fragments, List<Stretch> cover)
    {
        var misses = new NearMisses(bench, fragments);
        var joints = cover.Zip(cover.Skip(1), (left, right) => (Left: left, Right: right));
        var largest = joints.OrderBy(joint => joint.Left.From - joint.Right.To).Take(MaxJoints);
        foreach (var (left, right) in largest.OrderBy(joint => joint.Left.From))
        {
            var both = new Stretch(left.From, right.To);
            WriteMisses(
                $"Nearest misses between \"{fragments.TextOf(left)}\" and \"{fragments.TextOf(right)}\":",
                misses.OfSisters(both) is { Count: > 0 } sisters ? sisters : misses.OfOneDaughter(both));
        }
    }

    private void WriteMisses(string heading, List<Attempt> misses)
    {
        if (misses.Count > 0)
        {
            output.WriteLine($"\n{heading}");
            failures.Write(misses);
        }
    }
}
