using System.CommandLine;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Commands;

/// <summary>The command lines at the end of each command's help.</summary>
internal static class Examples
{
    /// <summary>The first of a command stands for it in the help above it.</summary>
    private static readonly string[] All =
    [
        "init MyParser",
        "init MyParser -g english/ace/config.tdl",
        "parse -g config.tdl",
        "parse -g config.tdl sentences.txt -n 1 --format json --jobs 4 > parses.jsonl",
        "parse -g config.tdl sentences.txt --format html > readings.html",
        "parse -g english.tag sentence.txt -n 1 --format svg > tree.svg",
        "check -g config.tdl",
        "check -g config.tdl --all --only GG2001",
        "explain -g config.tdl \"the dogs barks\"",
        "explain -g config.tdl --rule head-complement saw she",
        "explain -g config.tdl --unify subject object",
        "hierarchy -g config.tdl noun --up 1 --down 3",
        "hierarchy -g config.tdl sign --format svg > sign.svg",
        "test -g config.tdl tsdb/gold/mrs",
        "test -g config.tdl tsdb/skeletons/mrs -o tsdb/gold/mrs",
        "publish -g config.tdl -o out",
        "clean -g config.tdl -o cleaned",
        "clean -g config.tdl --in-place",
        "compress -g config.tdl -o compressed",
        "to-tag -g config.tdl -o english.tag",
        "ebl train -g english.tag queries.txt -o queries.ebl",
        "ebl eval -g english.tag --ebl queries.ebl held-out.conllu",
        "ltig train gold/vm6 gold/vm13 --rules erg.rules -o vm.ltig",
        "ltig eval -g vm.ltig gold/vm31",
        "ltig eval gold/vm6 --folds 10 --rules erg.rules",
    ];

    public static string[] Of(Command command) => command.Subcommands.Count > 0
        ? [.. command.Subcommands.SelectMany(below => Of(below).Take(1))]
        : [.. All.Where(line => line.StartsWith(CommandRunner.WordsOf(command), StringComparison.Ordinal))
            .Select(line => $"grammargen {line}")];
}
