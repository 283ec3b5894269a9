using System.CommandLine;
using GrammarGen.Cli.Commands;
using GrammarGen.Host.Ace;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Hpsg;
using GrammarGen.Host.Ltig;
using GrammarGen.Host.Sfg;
using GrammarGen.Host.Tag;
using GrammarGen.Sfg;

namespace GrammarGen.Cli;

internal static class Program
{
    /// <summary>Runs the tool. Compiled grammars are kept in <paramref name="cacheFolder"/>, if there is one.</summary>
    public static int Run(string[] args, Terminal terminal, string? cacheFolder)
    {
        var (root, forAce) = (Root(terminal, cacheFolder), new GrammarOption(terminal, cacheFolder));
        return IsForAce(args, root)
            ? new AceCommand(terminal, forAce.LoadForAce, forAce.SaveImage).Run(args)
            : CommandRunner.Run(root, args, terminal, Examples.Of);
    }

    public static RootCommand Root(Terminal terminal, string? cacheFolder)
    {
        var grammar = new GrammarOption(terminal, cacheFolder);
        var (ebl, input) = (new EblOptions(), new InputOption());
        var parse = new Command("parse", "Parse sentences, one a line.") { grammar.Option };
        ParseCommand.Define(
            parse,
            terminal,
            arguments => grammar.FormalismOf(arguments, isToTag: arguments.GetValue(ebl.Transducer) is not null),
            new HpsgParsing(grammar.LoadParser),
            new SfgParsing(arguments => SfgParser.FromTables(grammar.LoadTables(arguments))),
            new LtigParsing(grammar.LoadLtig, input, grammar.LoadHpsg),
            new TagParsing(grammar.LoadTag, input, ebl));
        var reduce = new ReduceCommands(grammar, terminal);
        return new RootCommand(
            "GrammarGen compiles grammars into parsers. Without a command it stands in for ACE: see '-g G --help'.")
        {
            InitCommand.Create(new GrammarOption(terminal, cacheFolder), terminal),
            parse,
            CheckCommand.Create(grammar, terminal),
            ExplainCommand.Create(grammar, terminal),
            HierarchyCommand.Create(grammar, terminal),
            TestCommand.Create(grammar, terminal),
            PublishCommand.Create(grammar, terminal),
            reduce.Clean(),
            reduce.Compress(),
            ToTagCommand.Create(grammar, terminal),
            new EblCommand(grammar, terminal).Create(),
            new LtigCommand(grammar, terminal).Create(),
        };
    }

    private static bool IsForAce(string[] args, RootCommand root) => args switch
    {
        [] or ["-h" or "-?" or "--help" or "--version", ..] => false,
        [['-', ..], ..] => true,

        // ACE's input file may come first; a mistyped command is no file.
        [var first, ..] =>
            root.Subcommands.All(command => command.Name != first) && File.Exists(first) && AceArguments.AreIn(args),
    };

    private static int Main(string[] args) => Run(args, Terminal.OfProcess(), UserCache.Folder);
}
