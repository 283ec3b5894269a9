using System.CommandLine;
using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Profiles;
using GrammarGen.Mrs;

namespace GrammarGen.Cli.Commands;

/// <summary>Compares a grammar's results with gold profiles, and prints each item that differs.</summary>
internal static class TestCommand
{
    private const int ShownOfEachSide = 3;

    public static Command Create(GrammarOption grammar, Terminal terminal)
    {
        var profiles = new Argument<string[]>("PROFILE")
        {
            Description = "Folders of [incr tsdb()] profiles.",
            Arity = ArgumentArity.OneOrMore,
            Validators = { Options.CheckPaths },
        };
        var command = new Command("test", "Compare a grammar's MRSs with gold profiles.") { grammar.Option, profiles };
        var limits = new LimitOptions(command);
        command.SetAction(arguments =>
        {
            // A mistyped last profile should not come to light only after the others have been parsed.
            var gold = arguments.GetRequiredValue(profiles).Select(path => (path, items: Read(path))).ToList();
            var tester = new ProfileTester(grammar.LoadParser(arguments), limits.Read(arguments));
            int failures = gold.Sum(g => Report(g.path, g.items.Select(tester.Test), terminal.Output));
            return failures == 0 ? ExitStatus.Done : ExitStatus.Failed;
        });
        return command;
    }

    private static IReadOnlyList<GoldItem> Read(string profile)
    {
        var items = GoldItem.ReadAll(profile);
        return items.Any(item => item.Readings is not null)
            ? items
            : throw new ProfileException(profile, null, "no item has a recorded parse to compare with");
    }

    /// <summary>Returns the number of items that fail.</summary>
    private static int Report(string profile, IEnumerable<ItemOutcome> outcomes, TextWriter output)
    {
        List<Verdict> verdicts = [];
        int failures = 0;
        foreach (var outcome in outcomes)
        {
            verdicts.Add(outcome.Verdict);
            if (outcome.IsFailure)
            {
                failures++;
                Describe(outcome, output);
            }
        }

        var counts = Enum.GetValues<Verdict>().Select(kind => $"{verdicts.Count(v => v == kind)} {Name(kind)}");
        output.WriteLine($"{profile}: {Wording.Count(verdicts.Count, "item")}: {string.Join(", ", counts)}");
        return failures;
    }

    private static void Describe(ItemOutcome outcome, TextWriter output)
    {
        var item = outcome.Item;
        output.WriteLine($"{Name(outcome.Verdict)} {item.Id}: {item.Input}");
        if (outcome.Error is { } error)
        {
            output.WriteLine($"  {error.Message}");
        }

        if (outcome.Comparison is { } comparison)
        {
            output.WriteLine(
                $"  {Wording.Count(item.Readings ?? 0, "reading")} before, {outcome.Readings} now, "
                + $"{comparison.Shared} in both");
            List('-', comparison.Missing, output);
            List('+', comparison.Extra, output);
        }
    }

    private static void List(char sign, IReadOnlyList<MrsStructure> structures, TextWriter output)
    {
        foreach (var mrs in structures.Take(ShownOfEachSide))
        {
            output.WriteLine($"  {sign} {mrs}");
        }

        if (structures.Count > ShownOfEachSide)
        {
            output.WriteLine($"  {sign} and {structures.Count - ShownOfEachSide} more");
        }
    }

    private static string Name(Verdict verdict) => verdict.ToString().ToLowerInvariant();
}
