using System.CommandLine;
using GrammarGen.Host.Parsing;
using GrammarGen.Tables;

namespace GrammarGen.Host.Commands;

/// <summary>The options and the action of <c>parse</c>, for the tool and for published binaries.</summary>
internal sealed class ParseCommand
{
    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "Sentences, one a line. [default: standard input]",
        Arity = ArgumentArity.ZeroOrOne,
        CustomParser = Options.OnePath,
    };

    private readonly Option<int> _first = Options.Number(
        "-n", "N", 1, int.MaxValue, "Show at most N readings of a sentence, and do not look for the rest.");

    private readonly Option<bool> _count = new("--count") { Description = "Count all readings, and show none." };

    private readonly Option<int> _jobs = Options.Number(
        "--jobs", "N", 1, 1024, "Parse N sentences at a time. The output keeps its order. [default: 1]");

    private readonly Option<bool> _stats = new("--stats")
    {
        Description = "At the end, print the parser's work and time to standard error.",
    };

    private readonly Option<string> _format;
    private readonly Option[] _ownOptions;
    private readonly LimitOptions _limits;

    private ParseCommand(Command command, FormalismParsing[] all)
    {
        var lists = Array.ConvertAll(all, one => $"\nFor {one.Formalism.Noun()}: {string.Join(", ", one.Formats)}.");
        _format = Options.Choice(
            "--format", "What to print." + string.Concat(lists), [.. all.SelectMany(one => one.Formats).Distinct()]);
        _format.HelpName = "FORMAT";
        _ownOptions = [.. all.SelectMany(one => one.OwnOptions).Distinct()];
        command.Add(_file);
        foreach (var option in (Option[])[_first, _count, _format, .. _ownOptions, _jobs, _stats])
        {
            command.Add(option);
        }

        _limits = new LimitOptions(command);
    }

    /// <summary>Makes <paramref name="command"/> parse sentences with the grammar that its arguments name.</summary>
    public static void Define(
        Command command, Terminal terminal, Func<Arguments, Formalism> formalismOf, params FormalismParsing[] all)
    {
        var parse = new ParseCommand(command, all);
        command.SetAction(arguments =>
        {
            var formalism = formalismOf(arguments);
            return parse.Run(arguments, terminal, Array.Find(all, parsing => parsing.Formalism == formalism)!);
        });
    }

    private void RequireFit(Arguments arguments, FormalismParsing parsing)
    {
        string format = arguments.GetRequiredValue(_format), grammar = parsing.Formalism.Noun();
        if (!parsing.Formats.Contains(format))
        {
            throw new UsageException(
                $"the format '{format}' is not for {grammar}, which has {string.Join(", ", parsing.Formats)}");
        }

        foreach (var option in _ownOptions)
        {
            if (arguments.GetResult(option) is { Implicit: false } && !parsing.OwnOptions.Contains(option))
            {
                throw new UsageException($"the option {option.Name} is not for {grammar}");
            }
        }
    }

    private int Run(Arguments arguments, Terminal terminal, FormalismParsing parsing)
    {
        RequireFit(arguments, parsing);
        string? path = arguments.GetValue(_file) is not "-" and var name ? name : null;
        using var file = path is null ? null : TextFile.Open(path);

        // A prompt must follow the last answer, so typed sentences are parsed one at a time.
        bool isTyped = path is null && terminal.IsTyped;
        var settings = new BatchSettings(
            _limits.Read(arguments),
            arguments.GetValue(_first) is > 0 and var first && !arguments.GetValue(_count) ? first : null,
            isTyped ? 1 : Math.Max(1, arguments.GetValue(_jobs)));

        var format = new FormatChoice(
            arguments.GetRequiredValue(_format), arguments.GetValue(_count), terminal.OutputScreen);
        var batch = parsing.Load(arguments, format, settings);
        var lines = new SentenceReader(file ?? terminal.Input, path ?? "<stdin>");
        var sentences = parsing.Sentences(arguments, lines, path);
        batch.Run(isTyped ? new PromptedInput(sentences, terminal) : sentences, terminal);
        if (arguments.GetValue(_stats))
        {
            terminal.Error.WriteLine(batch.Statistics.ToString().TrimEnd());
        }

        return batch.HasFailed ? ExitStatus.Failed : ExitStatus.Done;
    }
}
