using System.CommandLine;
using GrammarGen.Cli.Commands;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli;

internal static class Program
{
    /// <summary>Runs the tool. Compiled grammars are kept in <paramref name="cacheFolder"/>, if there is one.</summary>
    public static int Run(string[] args, Terminal terminal, string? cacheFolder)
    {
        var grammar = new GrammarOption(terminal, cacheFolder);
        var parse = new Command("parse", "Parse sentences, one a line.") { grammar.Option };
        ParseCommand.Define(parse, terminal, grammar.LoadParser);
        var root = new RootCommand("GrammarGen compiles grammars into parsers.")
        {
            parse,
            CheckCommand.Create(grammar, terminal),
            TestCommand.Create(grammar, terminal),
            PublishCommand.Create(grammar, terminal),
        };
        return CommandRunner.Run(root, args, terminal);
    }

    private static int Main(string[] args) => Run(args, Terminal.OfProcess(), UserCache.Folder);
}
