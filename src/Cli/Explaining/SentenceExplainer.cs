using GrammarGen.Host;

namespace GrammarGen.Cli.Explaining;

/// <summary>Says why a sentence has no reading: its unknown words, its constituents, and what refused them.</summary>
internal sealed class SentenceExplainer(
    Workbench bench, FragmentParser fragmentParser, FailureWriter failures, ParseOptions options, TextWriter output)
{
    /// <summary>The most unknown words, and the most pairs of neighbours, that are explained.</summary>
    private const int MaxWords = 10, MaxJoints = 3;

    private const int MaxJointsTried = 12, MaxPhraseLength = 4;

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
            string verdict = readings > 0 ? $"parses, with {Wording.Count(readings, "reading")}" : "has no reading";
            output.WriteLine($"\"{sentence}\" {verdict}.");
            if (readings == 0)
            {
                Explain(fragmentParser.Parse(sentence));
            }
        }
        catch (ParseLimitException exception)
        {
            output.WriteLine($"The work on \"{sentence}\" was given up: {exception.Message}.");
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
            var misses = new NearMisses(bench, fragments).OfSisters(fragments.Whole);
            WriteMisses("Other ways to span it that fail by one value:", misses.FindAll(IsSlight));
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
            string first = found.Count == 0 ? "is no word" : found[0].Outline();
            string more = $" and {(fragments.IsSampled(piece) ? "over " : "")}{found.Count - 1} more";
            output.WriteLine($"  \"{fragments.TextOf(piece)}\" {first}{(found.Count > 1 ? more : "")}");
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
                ? $"\nThe root '{root.Name}' accepts {accepted.Parts[1].Outline()}, but the idiom check does not."
                : $"\nThe root '{root.Name}' refuses {(spanning.Count == 1 ? "it" : "them")}:");
            failures.Write(attempts.Where(attempt => attempt.Failure is not null));
        }
    }

    private void ExplainJoints(Fragments fragments, List<Stretch> cover)
    {
        var finder = new NearMisses(bench, fragments);
        var joints = cover.Zip(cover.Skip(1), (left, right) => new Stretch(left.From, right.To))
            .Take(MaxJointsTried)
            .Select(joint => (Stretch: joint, Misses: finder.Of(joint)))
            .Where(joint => joint.Misses.Count > 0)
            .Select(joint => (joint.Stretch, joint.Misses, Distance: joint.Misses.Min(miss => miss.Distance)))
            .OrderBy(joint => joint.Distance)
            .ToList();

        // Neighbours that no rule would take together are mostly just waiting for the joint that has failed.
        foreach (var (stretch, misses, _) in joints.Take(MaxJoints)
            .Where(joint => joint.Distance <= joints[0].Distance + NearMisses.Unsuited))
        {
            WriteMisses($"Nearest misses in joining \"{fragments.TextOf(stretch)}\":", misses);
        }

        // A large grammar finds some odd analysis even for a faulty phrase such as "these dog".
        var phrases = cover.Where(piece => piece.To - piece.From is > 1 and <= MaxPhraseLength);
        foreach (var piece in joints.Exists(joint => joint.Misses.Exists(IsSlight)) ? [] : phrases.Take(MaxJoints))
        {
            WriteMisses(
                $"Other analyses of \"{fragments.TextOf(piece)}\" that fail by one value:",
                finder.OfSisters(piece).FindAll(IsSlight));
        }
    }

    private static bool IsSlight(Attempt miss) => miss.Distance == 1;

    private void WriteMisses(string heading, List<Attempt> misses)
    {
        if (misses.Count > 0)
        {
            output.WriteLine($"\n{heading}");
            failures.Write(misses);
        }
    }
}
