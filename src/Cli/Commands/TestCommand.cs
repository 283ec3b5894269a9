using System.CommandLine;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Profiles;
using GrammarGen.Host.Screens;
using GrammarGen.Host.Staging;

namespace GrammarGen.Cli.Commands;

/// <summary>Compares a grammar's results with gold profiles, and can keep them as a new profile.</summary>
internal sealed class TestCommand
{
    private readonly Argument<string[]> _profiles =
        Options.Paths("PROFILE", "Folders of [incr tsdb()] profiles.");

    private readonly Option<int> _first = Options.Number(
        "-n", "N", 1, int.MaxValue, "Take only the first N readings of an item, for a profile that was made so.");

    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write the results as a profile, in a new or empty folder.",
        HelpName = "DIR",
        CustomParser = Options.OnePath,
    };

    private readonly Option<bool> _gzip = new("--gzip") { Description = "Compress the tables of that profile." };

    private readonly GrammarOption _grammar;
    private readonly Terminal _terminal;
    private readonly LimitOptions _limits;

    private TestCommand(Command command, GrammarOption grammar, Terminal terminal)
    {
        (_grammar, _terminal) = (grammar, terminal);
        command.Add(_profiles);
        foreach (var option in new Option[] { grammar.Option, _first, _output, _gzip })
        {
            command.Add(option);
        }

        _limits = new LimitOptions(command);
    }

    public static Command Create(GrammarOption grammar, Terminal terminal)
    {
        var command = new Command("test", "Compare a grammar's results with gold profiles.");
        var test = new TestCommand(command, grammar, terminal);
        command.SetAction(arguments => test.Run(arguments) ? ExitStatus.Done : ExitStatus.Failed);
        return command;
    }

    private static IReadOnlyList<GoldItem> ReadGold(string profile) =>
        GoldItem.ReadAll(profile) is var items && items.Any(item => item.Readings is not null)
            ? items
            : throw new ProfileException(profile, null, "no item has a recorded parse to compare with; -o makes one");

    private bool Run(Arguments arguments)
    {
        _grammar.RequireHpsg(arguments);
        string[] profiles = arguments.GetRequiredValue(_profiles);
        if (arguments.GetValue(_output) is { } folder)
        {
            return profiles is [var only]
                ? Interruption.Guard("no profile was written", token => Record(only, folder, arguments, token))
                : throw new UsageException("-o takes the results of one profile only");
        }

        if (arguments.GetValue(_gzip))
        {
            throw new UsageException("--gzip needs -o");
        }

        // A mistyped last profile should not come to light only after the others have been parsed.
        var gold = Array.ConvertAll(profiles, ReadGold);
        var tester = Tester(_grammar.LoadParser(arguments), arguments, default);
        bool hasPassed = true;
        foreach (var (profile, items) in profiles.Zip(gold))
        {
            hasPassed &= Report(profile, items, tester, null);
        }

        return hasPassed;
    }

    private bool Record(string profile, string folder, Arguments arguments, CancellationToken cancellation)
    {
        var items = GoldItem.ReadAll(profile);
        using var writer = new ProfileWriter(folder, arguments.GetValue(_gzip));
        var recorder = new RunRecorder(writer);
        recorder.CopySuite(new Profile(profile));
        var parser = _grammar.LoadParser(arguments);
        bool hasPassed = Report(profile, items, Tester(parser, arguments, cancellation), recorder);
        recorder.Finish(parser, arguments.GetRequiredValue(_grammar.Option));
        return hasPassed;
    }

    private ProfileTester Tester(HpsgParser parser, Arguments arguments, CancellationToken cancellation) =>
        new(parser, _limits.Read(arguments), cancellation)
        {
            First = arguments.GetValue(_first) is > 0 and var first ? first : null,
            ParsesNewItems = arguments.GetValue(_output) is not null,
        };

    private bool Report(string profile, IReadOnlyList<GoldItem> items, ProfileTester tester, RunRecorder? recorder)
    {
        using var progress = _terminal.Begin($"Testing {profile}", items.Count);
        var report = new TestReport(profile, _terminal.Output, _terminal.OutputScreen.Palette);
        foreach (var outcome in items.Select(tester.Test))
        {
            report.Add(outcome);
            recorder?.Add(outcome);
            progress.Advance();
        }

        report.Finish();
        return !report.HasFailed;
    }
}
