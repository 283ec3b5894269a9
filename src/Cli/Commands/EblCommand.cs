using System.CommandLine;
using System.Globalization;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Ebl;
using GrammarGen.Ebl;
using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Staging;
using GrammarGen.Host.Tag;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Cli.Commands;

/// <summary><c>ebl train</c> and <c>ebl eval</c>.</summary>
internal sealed class EblCommand(GrammarOption grammar, Terminal terminal)
{
    private readonly Argument<string[]> _corpus =
        Options.Paths("CORPUS", "Plain or tagged sentences, one a line, or CoNLL-U.");

    private readonly StartOption _start = new();

    public Command Create() =>
        new("ebl", "Learn which parses a domain has, and answer its sentences faster.") { Train(), Eval() };

    private Command Train()
    {
        var output = Options.RequiredPath("--output", "-o", "FILE", "The .ebl file to write.");
        var level = Options.Choice("--level", "What a new sentence must share with the corpus.", "phrase", "sentence");
        var jobs = Options.Number("--jobs", "N", 1, 1024, "Parse N sentences at a time. [default: one for each core]");
        var command =
            new Command("train", "Train a transducer.") { grammar.Option, _corpus, output, level, jobs, _start.Option };
        var limits = new LimitOptions(command);
        command.SetAction(arguments =>
        {
            var (path, sources) = (arguments.GetRequiredValue(output), arguments.GetRequiredValue(_corpus));
            var file = FrontEnds.ExtensionOf(path) == ".ebl"
                ? new StagedFile(path)
                : throw new UsageException($"-o takes a name that ends in .ebl; not '{path}'");
            var (corpus, tables, diagnostics) = (Corpus(arguments), Parser(arguments).Tables, new DiagnosticBag());
            using var progress = terminal.Begin("Training", corpus.Count);
            var settings = new TrainingSettings(sources[0])
            {
                Level = arguments.GetValue(level) == "sentence" ? EblLevel.Sentence : EblLevel.Phrase,
                Options = limits.Read(arguments),
                Jobs = arguments.GetValue(jobs) is > 0 and var count ? count : Environment.ProcessorCount,
                AfterSentence = progress.Advance,
            };
            var trained = Interruption.Guard("nothing was written", token =>
                EblFrontEnd.Train(tables, corpus, settings, diagnostics, token));
            var transducer = grammar.Accept(trained, diagnostics.Items, Formalism.Tag);
            file.Write(Terminal.Encoding.GetBytes(EblWriter.Write(transducer, tables)));
            terminal.Error.WriteLine(
                $"{Wording.Count(transducer.StateCount, "state")}, {Wording.Count(transducer.Arcs.Length, "arc")}");
            terminal.Output.WriteLine(path);
        });
        return command;
    }

    private Command Eval()
    {
        var (ebl, format) = (new EblOptions().Transducer, Options.Choice("--format", "What to print.", "text", "json"));
        var command = new Command("eval", "Compare look-up and stapler with the full parser.")
        {
            grammar.Option, ebl, _corpus, format, _start.Option,
        };
        var limits = new LimitOptions(command);
        ebl.Required = true;
        command.SetAction(arguments =>
        {
            var (corpus, parser) = (Corpus(arguments), Parser(arguments));
            parser = parser.With(EblOptions.Read(arguments.GetRequiredValue(ebl), parser.Tables));
            using var progress = terminal.Begin("Comparing", (long)corpus.Count * Evaluation.Passes);
            var results = new Evaluation(parser, corpus, limits.Read(arguments)) { AfterSentence = progress.Advance }
                .Run(default);
            bool isJson = arguments.GetValue(format) == "json";
            terminal.Output.Write(
                isJson ? "" : $"{"strategy",-12}{"coverage",10}{"right parse",13}{"ms each",10}{"speed-up",10}\n");
            results.ForEach(result => terminal.Output.WriteLine(Row(result, results[0], corpus.Count, isJson)));
        });
        return command;
    }

    private static string Row(SetUpResult result, SetUpResult full, int sentences, bool isJson)
    {
        var (name, time) = (EblOptions.Strategies[(int)result.Strategy], result.Time.TotalMilliseconds / sentences);
        var (coverage, right) = (100.0 * result.Answered / sentences, 100.0 * result.Right / sentences);
        return isJson
            ? string.Create(
                CultureInfo.InvariantCulture,
                $"{{\"strategy\":\"{name}\",\"coverage\":{coverage:F2},\"right\":{right:F2},"
                + $"\"milliseconds\":{time:F4}}}")
            : string.Create(CultureInfo.InvariantCulture,
                $"{name,-12}{coverage,9:F1}%{right,12:F1}%{time,10:F3}{full.Time / result.Time,10:F1}");
    }

    private TagParser Parser(Arguments arguments) => _start.Apply(arguments, grammar.LoadTag(arguments));

    private List<CorpusSentence> Corpus(Arguments arguments)
    {
        var paths = arguments.GetRequiredValue(_corpus);
        return paths.SelectMany(path => CorpusSentence.ReadAll(path, TextFile.Read(path))).ToList() is [_, ..] corpus
            ? corpus
            : throw new CommandException($"{paths[0]} has no sentences");
    }
}
