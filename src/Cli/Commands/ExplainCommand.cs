using System.CommandLine;
using GrammarGen.Cli.Explaining;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Parsing;
using GrammarGen.Unification;

namespace GrammarGen.Cli.Commands;

/// <summary>Says why a sentence has no parse, why things do not unify, or why a type is kept.</summary>
internal sealed class ExplainCommand
{
    private const int DefaultLimit = 3;

    private readonly Argument<string[]> _items = new("TEXT")
    {
        Description = "A sentence; with --rule or --unify, a name, words or a (derivation) for each sign. "
            + "Without any, sentences are read from standard input.",
    };

    private readonly Option<string> _rule =
        new("--rule") { Description = "Try this rule on the daughters that follow.", HelpName = "RULE" };

    private readonly Option<bool> _unify =
        new("--unify") { Description = "Unify the two types, instances or other signs that follow." };

    private readonly Option<string> _type =
        new("--type") { Description = "Say why this type is kept when the grammar is cleaned.", HelpName = "TYPE" };

    private readonly Option<int> _limit = Options.Number(
        "-n", "N", 1, 1_000_000, $"Show at most N different failures for each question. [default: {DefaultLimit}]");

    private readonly Command _command =
        new("explain", "Say why a sentence has no parse, why things do not unify, or why a type is kept.");

    private readonly GrammarOption _grammar;
    private readonly Terminal _terminal;
    private readonly LimitOptions _limits;

    private ExplainCommand(GrammarOption grammar, Terminal terminal)
    {
        (_grammar, _terminal) = (grammar, terminal);
        _command.Add(_items);
        new List<Option> { grammar.Option, _rule, _unify, _type, _limit }.ForEach(_command.Add);
        _limits = new LimitOptions(_command);
        _command.SetAction(Run);
    }

    public static Command Create(GrammarOption grammar, Terminal terminal) =>
        new ExplainCommand(grammar, terminal)._command;

    private int Run(Arguments arguments)
    {
        var question = ReadQuestion(arguments);
        int limit = arguments.GetValue(_limit) is > 0 and var given ? given : DefaultLimit;
        using var explainer = new Explainer(
            _grammar.LoadWhole(arguments), _limits.Read(arguments), limit, _terminal.Output);
        try
        {
            question(explainer);
            return ExitStatus.Done;
        }
        catch (Exception exception) when (exception is ParseLimitException or StructureLimitException)
        {
            throw new CommandException(exception.Message);
        }
    }

    /// <summary>Bad usage is found here, before the wait for the compiler.</summary>
    private Action<Explainer> ReadQuestion(Arguments arguments)
    {
        var items = arguments.GetValue(_items) ?? [];
        Options.RefuseMistyped(items);
        switch (arguments.GetValue(_rule), arguments.GetValue(_unify), arguments.GetValue(_type))
        {
            case ({ } rule, false, null):
                var daughters = Array.ConvertAll(items, SignSyntax.Read);
                return explainer => explainer.Rules.ExplainRule(rule, daughters);
            case (null, true, null):
                return Array.ConvertAll(items, SignSyntax.Read) is [var first, var second]
                    ? explainer => explainer.Rules.ExplainUnification(first, second)
                    : throw new UsageException($"--unify takes two signs, not {items.Length}");
            case (null, false, { } type):
                return items is []
                    ? explainer => explainer.ExplainType(type)
                    : throw new UsageException($"--type takes one type; '{items[0]}' is too much");
            case (null, false, null):
                return items is [] ? ExplainInput : explainer => explainer.ExplainText(string.Join(' ', items));
            default:
                throw new UsageException("give only one of --rule, --unify and --type");
        }
    }

    private void ExplainInput(Explainer explainer)
    {
        ISentenceSource lines = new SentenceReader(_terminal.Input, "standard input");
        var (reader, isBad) = (_terminal.IsTyped ? new PromptedInput(lines, _terminal) : lines, false);
        while (reader.Read() is var (line, text, error))
        {
            if (error is not null)
            {
                _terminal.Error.WriteLine($"{reader.Name}:{line}: {error}");
                isBad = true;
            }
            else if (!string.IsNullOrWhiteSpace(text))
            {
                explainer.Sentences.Explain(text);
                _terminal.Output.WriteLine();
            }
        }

        if (isBad)
        {
            throw new CommandException("some lines could not be read");
        }
    }
}
