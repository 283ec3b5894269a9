using GrammarGen.Host.Commands;
using GrammarGen.Host.Hpsg;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Profiles;
using GrammarGen.Text;

namespace GrammarGen.Host.Ace;

/// <summary>Stands in for ACE's parser: its options, its input and its answers.</summary>
/// <param name="terminal">The standard streams.</param>
/// <param name="load">Opens the grammar that <c>-g</c> names.</param>
/// <param name="save">Compiles that grammar to the file that <c>-G</c> names.</param>
internal sealed class AceCommand(Terminal terminal, Func<string, HpsgParser> load, Action<string, string> save)
{
    /// <summary>Clients choose their flags by the version of ACE, so we name the one whose protocol we speak.</summary>
    private const string ProtocolVersion = "0.9.34";

    private const string Help = """
        ACE's command line: -g GRAMMAR [options] [FILE]

          -g GRAMMAR                 A config.tdl, or an image that -G wrote. A published binary uses its own.
          -G IMAGE                   Compile the grammar to an image, and stop.
          -n N, -1                   Show only the first N readings, or the first.
          -r "ROOT ..."              Use these instances as the roots.
          -y                         Read YY tokens.
          -T, -f, -q                 Leave out the derivation; indent the MRS; leave out the SENT line.
          --tsdb-stdout              Answer with the fields of [incr tsdb()], as S-expressions.
          --tsdb-notes               Add notes on the run and on each parse.
          --report-labels            Show labelled trees.
          --rooted-derivations       Put the root at the top of each derivation.
          --udx[=all]                Mark heads, and the types of entries, or of rules too.
          --timeout SECONDS          Give up on a sentence after this time,
          --max-words N              or if it has more tokens,
          --max-chart-megabytes MB   or if its chart needs more memory,
          --max-unpack-megabytes MB  or if its readings do.
          -V                         Show the version.
        """;

    public int Run(string[] args) => CommandRunner.Guard(terminal, () => Run(new AceArguments(args)));

    private static HpsgParser WithRoots(HpsgParser parser, string[] names)
    {
        var table = parser.Tables.PossibleRoots.Names;
        var known = table.All.ToList();
        return parser.WithRoots(Array.ConvertAll(names, name =>
            known.FindIndex(root => root.Equals(NormalForm.Of(name), StringComparison.OrdinalIgnoreCase))
                is >= 0 and var index
                ? index
                : throw new UsageException($"-r: the grammar has no instance '{name}' without a status")));
    }

    private static ParseOptions Limits(AceArguments arguments) => new()
    {
        TimeLimit = arguments.Seconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        MemoryLimit = ((long?)arguments.ChartMegabytes << 20) ?? ParseOptions.Default.MemoryLimit,
        UnpackingMemoryLimit = ((long?)arguments.UnpackMegabytes << 20) ?? ParseOptions.Default.MemoryLimit,
        MaxTokens = Math.Min(arguments.MaxWords ?? int.MaxValue, HpsgParser.MaxTokens),
        IsYy = arguments.IsYy,
    };

    private int Run(AceArguments arguments)
    {
        if (arguments.AsksHelp || arguments.AsksVersion)
        {
            terminal.Output.WriteLine(arguments.AsksHelp
                ? Help
                : $"{Wording.Product}, with the parsing protocol of ACE version {ProtocolVersion}");
            return ExitStatus.Done;
        }

        string grammar = arguments.Grammar
            ?? throw new UsageException("give a command, or -g and a grammar; see --help");
        if (arguments.Image is not { } image)
        {
            return Parse(grammar, arguments);
        }

        save(grammar, image);
        return ExitStatus.Done;
    }

    private int Parse(string grammar, AceArguments arguments)
    {
        string? path = arguments.Input is "-" ? null : arguments.Input;
        using var file = path is null ? null : TextFile.Open(path);
        var parser = arguments.Roots is { } roots ? WithRoots(load(grammar), roots) : load(grammar);
        var style = arguments.Style;
        if (style.HasNotes || style.IsTsdb)
        {
            terminal.Output.WriteLine($"NOTE: tsdb run: {SExpressions.Pairs(RunFields.Of(parser))}");
        }

        var trees = new AceTrees(parser, style);
        AnswerFormat<Reading> format = style.IsTsdb ? new TsdbFormat(style, trees) : new AceFormat(style, trees);
        var batch = HpsgParsing.Batch(parser, format, new BatchSettings(Limits(arguments), arguments.First, Jobs: 1));
        batch.Run(new SentenceReader(file ?? terminal.Input, path ?? "<stdin>"), terminal);
        return batch.HasFailed ? ExitStatus.Failed : ExitStatus.Done;
    }
}
