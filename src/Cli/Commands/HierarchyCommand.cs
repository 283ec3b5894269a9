using System.CommandLine;
using GrammarGen.Cli.Hierarchies;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Screens;

namespace GrammarGen.Cli.Commands;

/// <summary>Draws the types around a type.</summary>
internal static class HierarchyCommand
{
    private const int DefaultLevels = 2;

    public static Command Create(GrammarOption grammar, Terminal terminal)
    {
        var type = new Argument<string?>("TYPE")
        {
            Description = "The type in the middle. [default: the top type]",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var (up, down) = (Levels("--up", "supertypes"), Levels("--down", "subtypes"));
        var format = Options.Choice("--format", "What to print.", "text", "svg", "dot");
        var command = new Command("hierarchy", "Draw the types around a type, the unused ones in grey.")
        {
            grammar.Option, type, up, down, format,
        };
        command.SetAction(arguments =>
        {
            Options.RefuseMistyped(arguments.GetValue(type));
            using var progress = terminal.Begin("Finding the unused types");
            var loaded = grammar.LoadWhole(arguments);
            var types = Neighbourhood.Around(
                loaded, arguments.GetValue(type), arguments.GetValue(up), arguments.GetValue(down));
            terminal.Output.Write(arguments.GetValue(format) switch
            {
                "svg" => HierarchySvg.Of(types).ToString(),
                "dot" => HierarchyText.Dot(types),
                _ => HierarchyText.Outlines(types, terminal.OutputScreen.Palette),
            });
        });
        return command;
    }

    private static Option<int> Levels(string name, string noun)
    {
        var option = Options.Number(name, "N", 0, 1000, $"Show N levels of {noun}.");
        option.DefaultValueFactory = _ => DefaultLevels;
        return option;
    }
}
