using System.CommandLine;
using GrammarGen.Cli.Reporting;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Analysis;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Caching;
using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Screens;
using GrammarGen.Host.Staging;
using GrammarGen.Ltig;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Cli.Commands;

/// <summary>The <c>-g</c> of every command, and the way from it to the compiled grammar.</summary>
internal sealed class GrammarOption(Terminal terminal, string? cacheFolder)
{
    private const string HasErrors = "the grammar has errors";

    private (string Path, byte[]? Tables)? _image;

    public Option<string> Option { get; } = Options.RequiredPath(
        "--grammar", "-g", "GRAMMAR",
        "A config.tdl, a .tag, an XTAG .gram, an XMG .xml, a .ltig, a .sfg, or an image of one.");

    public Formalism FormalismOf(Arguments arguments, bool isToTag = false)
    {
        var own = FormalismOf(arguments.GetRequiredValue(Option));
        return own == Formalism.Hpsg && isToTag ? Formalism.Tag : own;
    }

    /// <summary>A TAG, or an HPSG compiled to one.</summary>
    public TagParser LoadTag(Arguments arguments)
    {
        string path = arguments.GetRequiredValue(Option);
        return TagParser.FromTables(FormalismOf(path) switch
        {
            Formalism.Tag => LoadTables(path),
            Formalism.Hpsg => LoadTables(new GrammarRequest(RequireSource(path), IsToTag: true)),
            var other => throw new UsageException($"EBL is for a TAG or an HPSG, and {path} is {other.Noun()}"),
        });
    }

    public byte[] LoadTables(Arguments arguments) => LoadTables(arguments.GetRequiredValue(Option));

    public HpsgParser LoadParser(Arguments arguments) => HpsgParser.FromTables(LoadTables(RequireHpsg(arguments)));

    public HpsgParser LoadHpsg(string config) => HpsgParser.FromTables(LoadTables(RequireHpsg(config, "--hpsg")));

    public LtigParser LoadLtig(Arguments arguments) => LoadLtig(arguments.GetRequiredValue(Option));

    public LtigParser LoadLtig(string path) => FormalismOf(path) is not Formalism.Ltig and var other
        ? throw new UsageException($"-g takes a .ltig file here, and {path} is taken for {other.Noun()}")
        : LtigParser.FromTables(LoadTables(path));

    public HpsgParser LoadForAce(string config) =>
        HpsgParser.FromTables(LoadTables(RequireHpsg(config, "ACE's command line")));

    public void SaveImage(string config, string image) => GrammarImage.Write(image, () => LoadTables(config));

    /// <summary>The compiler's diagnostics and those of the analysis, for which no other command waits.</summary>
    public IReadOnlyList<Diagnostic> Check(Arguments arguments)
    {
        string config = arguments.GetRequiredValue(Option);
        return ReadImage(config) is null ? Cached("check", config, new DiskFiles(), Analyze).Diagnostics : [];

        GrammarBuild Analyze(ISourceFiles files)
        {
            // The tables are kept on the way, as the next command is likely to parse.
            Compilation? compilation = null;
            Cached("tables", config, files, read => BuildOf(compilation = FrontEnds.Compile(config, read)));
            compilation ??= FrontEnds.Compile(config, files);
            var findings = compilation.Grammar is { } grammar ? GrammarAnalysis.Run(grammar) : [];
            return new GrammarBuild([.. compilation.Diagnostics, .. findings], null, []);
        }
    }

    /// <summary>The grammar with its sources and all its types. No cache or image holds those.</summary>
    public CheckedGrammar LoadWhole(Arguments arguments)
    {
        string config = RequireSource(RequireHpsg(arguments));
        using var progress = terminal.Begin($"Compiling {config}");
        var compilation = GrammarCompiler.Compile(config, new DiskFiles(), Hierarchy.Whole);
        Print(compilation.Diagnostics.Where(d => d.Rule.Severity == Severity.Error));
        return compilation.Grammar ?? throw new CommandException(HasErrors);
    }

    /// <summary>The path of the grammar, for a command that takes no other formalism.</summary>
    public string RequireHpsg(Arguments arguments) =>
        RequireHpsg(arguments.GetRequiredValue(Option), $"'{arguments.CommandResult.Command.Name}'");

    /// <summary>The path of a grammar, unless it is that of an image.</summary>
    public string RequireSource(string path) => ReadImage(path) is null
        ? path
        : throw new CommandException($"{path} is an image, which has no source lines; give -g the "
            + (FormalismOf(path) == Formalism.Hpsg ? "config.tdl" : "grammar's own file"));

    /// <summary>Prints a grammar's errors and warnings, and goes on only if there is a result.</summary>
    public T Accept<T>(T? result, IReadOnlyList<Diagnostic> diagnostics, Formalism formalism)
        where T : class
    {
        Print(FrequentWarnings.Summarize(diagnostics, formalism).Where(d => d.Rule.Severity != Severity.Info));
        return result ?? throw new CommandException(HasErrors);
    }

    private static GrammarBuild BuildOf(Compilation compilation) =>
        new(compilation.Diagnostics, compilation.Tables, []);

    private byte[]? ReadImage(string config)
    {
        if (_image?.Path != config)
        {
            _image = Directory.Exists(config)
                ? throw new CommandException($"{config} is a folder; -g takes the grammar's config.tdl")
                : (config, GrammarImage.Read(config));
        }

        return _image!.Value.Tables;
    }

    private Formalism FormalismOf(string path) =>
        ReadImage(path) is { } tables ? TableStream.FormalismOf(tables) : FrontEnds.For(path).Formalism;

    private string RequireHpsg(string path, string user) => FormalismOf(path) is not Formalism.Hpsg and var other
        ? throw new UsageException(
            $"{user} is only for HPSG grammars, and {path} is {other.Noun()}; 'parse', 'check' and 'publish' take it")
        : path;

    private GrammarBuild Cached(string kind, string config, ISourceFiles files, Func<ISourceFiles, GrammarBuild> build)
    {
        using var progress = terminal.Begin($"{(kind == "check" ? "Checking" : "Compiling")} {config}");
        return cacheFolder is null
            ? build(files)
            : new BuildCache(new CacheFolder(cacheFolder, UserCache.Capacity))
                .GetOrBuild($"{kind}\n{Path.GetFullPath(config)}\n{config}", files, build);
    }

    /// <summary>Prints the grammar's errors and warnings, and goes on only if there is no error.</summary>
    private byte[] LoadTables(string config) => ReadImage(config) ?? LoadTables(new GrammarRequest(config));

    private byte[] LoadTables(GrammarRequest request)
    {
        string kind = request.IsToTag ? "tag" : "tables";
        var build = Cached(
            kind,
            request.Path,
            new DiskFiles(),
            files => BuildOf(FrontEnds.Compile(request, files, Interruption.Token)));
        return Accept(build.Tables, build.Diagnostics, FrontEnds.For(request.Path).Formalism);
    }

    private void Print(IEnumerable<Diagnostic> diagnostics)
    {
        var report = new TextReport(terminal.Error, SourceLines.OnDisk(), terminal.ErrorScreen.Palette);
        foreach (var diagnostic in diagnostics)
        {
            report.Write(diagnostic, withExcerpt: diagnostic.Rule.Severity == Severity.Error);
        }
    }
}
