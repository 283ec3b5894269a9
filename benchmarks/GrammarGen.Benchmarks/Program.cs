using System.CommandLine;
using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GrammarGen.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var parser = PathOption("--parser", "The ERG of 2007 as a published binary.", isRequired: true);
var tool = PathOption("--tool", "The grammargen executable.", isRequired: true);
var cheap = PathOption("--cheap", "PET's parser. Without it, only our figures are given.");
var flop = PathOption("--flop", "PET's compiler. Without it, only our figures are given.");
var petGrammar = PathOption("--pet-grammar", "english-tok.grm, in a writable copy of the grammar's folder.");
var xtag = PathOption("--parser", "The XTAG English grammar as a published binary.", isRequired: true);
var sample = PathOption("--parser", "samples/AtisParser as a published binary.", isRequired: true);
var lem = new Option<DirectoryInfo>("--lem") { Description = "A ready lem. Without it, only our figures are given." }
    .AcceptExistingOnly();
var lemSeconds = Seconds("--lem-seconds", "Give lem no further sentence after this time in all.", 120);
var timeout = Seconds("--timeout", "The time that either parser has for a sentence.", 10);
var atis = new Option<int>("--atis") { Description = "How many sentences of ATIS.", DefaultValueFactory = _ => 572 };

return new RootCommand("Measures GrammarGen on the corpora, and prints Markdown. It runs on Linux.")
{
    Measure("parse", "The suites, start-up, memory, threads and hard sentences.", [parser, cheap, petGrammar], given =>
        new ParsingComparison(given.GetRequiredValue(parser).FullName, Pet(given, cheap)).Run()),
    Measure("compile", "From grammar to tables, and dotnet build.", [tool, flop, petGrammar], given =>
        CompileComparison.Run(given.GetRequiredValue(tool).FullName, Pet(given, flop))),
    Measure("xtag", "XTAG's suites beside lem, start-up, and ATIS.", [xtag, lem, lemSeconds, timeout, atis], given =>
        new XtagComparison(given.GetRequiredValue(xtag).FullName, given.GetValue(timeout))
            .Run(given.GetValue(lem)?.FullName, given.GetValue(lemSeconds), given.GetValue(atis))),
    Measure("to-tag", "The ATIS grammar as an HPSG and as a TAG.", [], _ => AtisComparison.RunParsers()),
    Measure("ebl", "Tables 2 and 3 of the paper on EBL, for the ATIS grammar and XTAG.", [], _ =>
        AtisComparison.RunEbl()),
    Measure("sfg", "The relational grammar of English on 5 to 50 words.", [], _ => SfgGrowth.Run()),
    Measure("ltig", "The stochastic LTIG beside a PCFG, its beam, and replay.", [], _ => new LtigComparison().Run()),
    Measure("sample", "The sample's size, start-up and speed on ATIS dev.", [sample], given =>
        SampleFigures.Run(given.GetRequiredValue(sample).FullName)),
    Measure("analyzer", "What the analysis adds to dotnet build.", [], _ => AnalyzerCost.Run()),
    Measure("scale", "Long runs, a large lexicon and a large hierarchy.", [parser], given =>
        Scaling.Run(given.GetRequiredValue(parser).FullName)),
    Measure("techniques", "Each technique switched off.", [], _ => Techniques.Run()),
    Measure("kernels", "The inner loops, with BenchmarkDotNet.", [], _ => BenchmarkRunner.Run<Kernels>(
        DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)))),
}.Parse(args).Invoke();

static Option<FileInfo> PathOption(string name, string description, bool isRequired = false) =>
    new Option<FileInfo>(name) { Description = description, Required = isRequired }.AcceptExistingOnly();

static Option<double> Seconds(string name, string description, double byDefault) =>
    new(name) { Description = description, DefaultValueFactory = _ => byDefault };

static Command Measure(string name, string description, Option[] options, Action<ParseResult> run)
{
    var command = new Command(name, description);
    Array.ForEach(options, command.Add);
    command.SetAction(run);
    return command;
}

Peer? Pet(ParseResult given, Option<FileInfo> program)
{
    if (given.GetValue(program) is not { } path)
    {
        return null;
    }

    var grammar = given.GetValue(petGrammar) ?? throw new ArgumentException($"{program.Name} needs --pet-grammar.");
    return new Peer(path.FullName, grammar);
}
