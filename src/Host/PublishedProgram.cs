using System.CommandLine;
using GrammarGen.Host.Ace;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Hpsg;
using GrammarGen.Host.Sfg;
using GrammarGen.Host.Tag;
using GrammarGen.Sfg;
using GrammarGen.Tag;

namespace GrammarGen.Host;

/// <summary>
/// The command line of a binary that <c>grammargen publish</c> made. The type of its parser picks an overload of
/// <c>Run</c>, and the others are trimmed away with all the code of their formalisms.
/// </summary>
internal static class PublishedProgram
{
    private const string Description = "Parses sentences, one a line, with the grammar that is built in.";

    public static int Run(string[] args, Func<HpsgParser> load, Terminal? terminal = null)
    {
        terminal ??= Terminal.OfProcess();
        return AceArguments.AreIn(args)
            ? new AceCommand(terminal, _ => load(), RefuseToCompile).Run(args)
            : Run(
                args,
                terminal,
                $"{Description} With -g it stands in for ACE: see '-g G --help'.",
                tablesOnly => new HpsgParsing(arguments => tablesOnly(arguments) ? load().WithoutRoutines() : load()));
    }

    public static int Run(string[] args, Func<TagParser> load, Terminal? terminal = null) => Run(
        args,
        terminal ?? Terminal.OfProcess(),
        Description,
        tablesOnly =>
            new TagParsing(arguments => tablesOnly(arguments) ? load().WithoutRoutines() : load(), new(), new()));

    public static int Run(string[] args, Func<SfgParser> load, Terminal? terminal = null) => Run(
        args,
        terminal ?? Terminal.OfProcess(),
        Description,
        tablesOnly => new SfgParsing(arguments => tablesOnly(arguments) ? load().WithoutRoutines() : load()));

    public static int Run(string[] args, Func<GrammarGen.Ltig.LtigParser> load, Terminal? terminal = null) =>
        Run(args, terminal ?? Terminal.OfProcess(), Description, _ => new Ltig.LtigParsing(_ => load(), new()));

    private static int Run(
        string[] args, Terminal terminal, string description, Func<Predicate<Arguments>, FormalismParsing> create)
    {
        var engine = Options.Choice(
            "--engine", "Parse with the grammar's own routines, or with its tables alone.", "generated", "tables");
        var parsing = create(arguments => arguments.GetValue(engine) == "tables");
        var root = new RootCommand(description);
        ParseCommand.Define(root, terminal, _ => parsing.Formalism, parsing);
        root.Add(engine);
        return CommandRunner.Run(root, args, terminal, _ => Examples(root.Name));
    }

    private static string[] Examples(string name) =>
    [
        $"{name} sentences.txt -n 1 --format json --jobs 4 > parses.jsonl",
        $"{name} sentences.txt --format html > readings.html",
    ];

    private static void RefuseToCompile(string grammar, string image) =>
        throw new UsageException("the option -G is not supported by a published binary; use the grammargen tool");
}
