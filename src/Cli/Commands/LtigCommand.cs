using System.CommandLine;
using GrammarGen.Cli.Ltig;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Ltig;
using GrammarGen.Host.Staging;
using GrammarGen.Ltig;

namespace GrammarGen.Cli.Commands;

/// <summary><c>ltig train</c> and <c>ltig eval</c>.</summary>
internal sealed class LtigCommand(GrammarOption grammar, Terminal terminal)
{
    private readonly TrainingOptions _testing = new(grammar, terminal);
    private readonly BeamOption _beam = new();
    private readonly Option<string> _model =
        Options.RequiredPath("--grammar", "-g", "MODEL", "The .ltig file to score.");
    private readonly Option<int> _folds =
        Options.Number("--folds", "K", 2, 1000, "In place of -g: cross-validate on the distinct sentences.");
    private readonly Option<string> _format = Options.Choice("--format", "What to print.", "text", "json");
    private readonly Option<int> _jobs =
        Options.Number("--jobs", "N", 1, 1024, "Parse N sentences at a time. [default: one for each core]");
    private readonly Option<bool> _progress =
        new("--progress") { Description = "Show the progress bar even if standard error is no terminal." };

    private readonly Option<string> _given = Options.Choice(
        "--given", "What the parser is told: the words with their gold anchors, or only the text.", "anchors", "text");

    public Command Create() => new("ltig", "Learn a fast statistical parser from a treebank.") { Train(), Eval() };

    private Command Train()
    {
        var training = new TrainingOptions(grammar, terminal);
        var output = Options.RequiredPath("--output", "-o", "FILE", "The .ltig file to write.");
        var command = new Command("train", "Extract a stochastic tree insertion grammar.")
        {
            training.Profiles, output, training.Hpsg,
        };
        Array.ForEach(training.Own, command.Add);
        training.Rules.Required = true;
        command.SetAction(arguments =>
        {
            string path = arguments.GetRequiredValue(output);
            var file = LtigFrontEnd.Reads(path)
                ? new StagedFile(path)
                : throw new UsageException($"-o takes a name that ends in .ltig; not '{path}'");
            var (extractor, kind) = (training.ExtractorOf(arguments), training.KindOf(arguments));
            using var progress = terminal.Begin("Training");
            var counts = Interruption.Guard("nothing was written", token => LtigEvaluation.Train(
                training.ReadTrees(arguments, kind, needsLabels: true, token).Select(extractor.Extract),
                kind,
                training.RareOf(arguments),
                token));
            file.Write(Terminal.Encoding.GetBytes(LtigWriter.Write(counts)));
            terminal.Error.WriteLine(string.Join(
                ", ",
                Wording.Count(
                    counts.Choices.All.Where(choice => choice.Item.Host is null).Sum(choice => choice.Count), "tree"),
                Wording.Count(counts.Templates.Items.Count, "template"),
                Wording.Count(counts.Lexemes.Items.Count, "word")));
            terminal.Output.WriteLine(path);
        });
        return command;
    }

    private Command Eval()
    {
        var command = new Command("eval", "Score the labelled brackets of a model's best trees.")
        {
            _model, _testing.Profiles, _format, _given, _beam.Option, _jobs, _progress, _folds, _testing.Hpsg,
        };
        Array.ForEach(_testing.Own, command.Add);
        _model.Required = false;
        var limits = new LimitOptions(command);
        command.SetAction(arguments =>
        {
            RequireOneSource(arguments);
            var parser = arguments.GetValue(_model) is { } path ? grammar.LoadLtig(path) : null;
            var (kind, givesLabels) =
                (parser?.Tables.Kind ?? _testing.KindOf(arguments), arguments.GetValue(_given) == "anchors");
            var score = Interruption.Guard("there is no score", token =>
            {
                var extractor = parser is null ? _testing.ExtractorOf(arguments) : null;
                var trees = _testing.ReadTrees(arguments, kind, givesLabels || parser is null, token);
                trees = parser is null ? LtigEvaluation.Distinct(trees) : trees;
                var tests = parser is null ? Folds(arguments, trees, extractor!, token) : [(parser, trees)];
                return Score(arguments, tests, trees.Count, limits.Read(arguments), token);
            });
            string given = givesLabels && kind != AnchorKind.Words ? LtigCounts.KindNames[(int)kind] : "text";
            bool isJson = arguments.GetValue(_format) == "json";
            terminal.Output.WriteLine(isJson ? ScoreReport.Json(score, given) : ScoreReport.Text(score, given));
        });
        return command;
    }

    private void RequireOneSource(Arguments arguments)
    {
        if (arguments.GetValue(_model) is null)
        {
            if (arguments.GetValue(_folds) == 0 || arguments.GetValue(_testing.Rules) is null)
            {
                throw new UsageException("name a model with -g, or cross-validate with --folds and --rules");
            }
        }
        else if (_testing.Own.Append(_folds)
            .FirstOrDefault(one => arguments.GetResult(one) is { Implicit: false }) is { } option)
        {
            throw new UsageException($"{option.Name} is for cross-validation, which takes no -g");
        }
    }

    private IEnumerable<(LtigParser Parser, List<Derivation> Trees)> Folds(
        Arguments arguments, List<Derivation> trees, TreeExtractor extractor, CancellationToken cancellation)
    {
        var (folds, derivations) = (arguments.GetValue(_folds), trees.ConvertAll(extractor.Extract));
        if (trees.Count < folds)
        {
            throw new CommandException(
                $"{folds} folds need as many distinct sentences, and the treebank has {trees.Count}");
        }

        return Enumerable.Range(0, folds).Select(fold =>
        {
            var training = LtigEvaluation.Part(derivations, fold, folds, isTest: false);
            var counts = LtigEvaluation.Train(
                training, _testing.KindOf(arguments), _testing.RareOf(arguments), cancellation);
            var parser = new LtigParser(Estimator.Estimate(counts, cancellation));
            return (parser, LtigEvaluation.Part(trees, fold, folds, isTest: true));
        });
    }

    private BracketScore Score(
        Arguments arguments,
        IEnumerable<(LtigParser Parser, List<Derivation> Trees)> tests,
        int total,
        ParseOptions options,
        CancellationToken cancellation)
    {
        using var progress = terminal.Begin("Scoring", total, isAskedFor: arguments.GetValue(_progress));
        var (score, givesLabels) = (new BracketScore(), arguments.GetValue(_given) == "anchors");
        var threads = new ParallelOptions
        {
            MaxDegreeOfParallelism = arguments.GetValue(_jobs) is > 0 and var jobs ? jobs : Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        foreach (var (model, trees) in tests)
        {
            var parser = _beam.Apply(arguments, model);
            Parallel.ForEach(trees, threads, tree =>
            {
                var result = parser.Parse(
                    LtigEvaluation.InputOf(tree, parser.Tables.Kind, givesLabels), options, cancellation);
                lock (score)
                {
                    score.Add(tree, result.Readings is [var best, ..] ? best.Derivation : null);
                }

                progress.Advance();
            });
        }

        return score;
    }
}
