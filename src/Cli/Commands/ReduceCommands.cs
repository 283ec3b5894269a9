using System.CommandLine;
using System.Globalization;
using GrammarGen.Cli.Rewriting;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Cleaning;
using GrammarGen.Compiler.Compression;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Staging;

namespace GrammarGen.Cli.Commands;

/// <summary>The commands that write a grammar with fewer types. Their last line is the path of its config.</summary>
internal sealed class ReduceCommands(GrammarOption grammar, Terminal terminal)
{
    public Command Clean()
    {
        var output = OutputOption();
        var inPlace = new Option<bool>("--in-place") { Description = "Edit the originals, and keep copies as *.orig." };
        var all = new Option<bool>("--all") { Description = "Also remove the unused types that comments silence." };
        var command = new Command("clean", "Write a copy of a grammar without its unused types.")
        {
            grammar.Option, output, inPlace, all,
        };
        output.Required = false;
        command.SetAction(arguments =>
        {
            string? folder = arguments.GetValue(output);
            if (arguments.GetValue(inPlace) == (folder is not null))
            {
                throw new UsageException("give either -o DIR, for a cleaned copy, or --in-place");
            }

            using var progress = terminal.Begin("Cleaning");
            var loaded = grammar.LoadWhole(arguments);
            var unused = SpringCleaner.Unused(loaded, keepsSilenced: !arguments.GetValue(all), default);
            var removed = new RemovedTypes(loaded.Sources.Config.Path, unused);
            int authored = loaded.Model.Types.Count(type => type is not null);
            string total = $"{removed.Count} of {Wording.Count(authored, "type")} removed";
            Write(loaded, unused.Select(TdlEdit.Delete), removed, folder, total);
        });
        return command;
    }

    public Command Compress()
    {
        var output = OutputOption();
        var command = new Command("compress", "Write a copy of a grammar with only the types that parsing can meet.")
        {
            grammar.Option, output,
        };
        command.SetAction(arguments =>
        {
            using var progress = terminal.Begin("Compressing");
            var loaded = grammar.LoadWhole(arguments);
            var (edits, removed, defined, reachable, written) = TdlCompressor.Compress(loaded, default);
            string share = (1 - ((double)reachable / defined)).ToString("0.0%", CultureInfo.InvariantCulture);
            string total = $"{reachable} of {defined} types are required, generated ones included: {share} fewer. "
                + $"{written - reachable} more stay as bare names.";
            Write(loaded, edits, new(loaded.Sources.Config.Path, removed), arguments.GetRequiredValue(output), total);
        });
        return command;
    }

    private static Option<string> OutputOption() =>
        Options.RequiredPath("--output", "-o", "DIR", "A new or empty folder for the copy.");

    private void Write(
        CheckedGrammar loaded, IEnumerable<TdlEdit> edits, RemovedTypes removed, string? folder, string total)
    {
        var edited = new EditedGrammar(loaded.Sources, edits);
        List<string> lines = [.. removed.Summary, total];
        lines.Add(Interruption.Guard("nothing was written", cancellation =>
        {
            edited.RequireThatItCompiles(cancellation);
            if (folder is not null)
            {
                return GrammarCopy.Write(edited, folder, removed.Table);
            }

            var copies = edited.Changed.Count > 0 ? InPlace.Write(edited, removed.Table) : [];
            lines.AddRange(copies.Select(copy => $"kept {copy}"));
            return loaded.Sources.Config.Path;
        }));
        lines.ForEach(terminal.Output.WriteLine);
    }
}
