using System.CommandLine;
using GrammarGen.Cli.Reporting;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Analysis;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Caching;
using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Commands;

/// <summary>The <c>-g</c> of every command, and the way from it to the compiled grammar.</summary>
internal sealed class GrammarOption(Terminal terminal, string? cacheFolder)
{
    private const string HasErrors = "the grammar has errors";

    public Option<string> Option { get; } =
        Options.RequiredPath("--grammar", "-g", "CONFIG", "The grammar's config.tdl, or an image of it.");

    public byte[] LoadTables(Arguments arguments) => LoadTables(arguments.GetRequiredValue(Option));

    public HpsgParser LoadParser(Arguments arguments) => LoadParser(arguments.GetRequiredValue(Option));

    public HpsgParser LoadParser(string config) => HpsgParser.FromTables(LoadTables(config));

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
            Cached("tables", config, files, read => BuildOf(compilation = GrammarCompiler.Compile(config, read)));
            compilation ??= GrammarCompiler.Compile(config, files);
            var findings = compilation.Grammar is { } grammar ? GrammarAnalysis.Run(grammar) : [];
            return new GrammarBuild([.. compilation.Diagnostics, .. findings], null, []);
        }
    }

    /// <summary>The grammar with its sources and all its types. No cache or image holds those.</summary>
    public CheckedGrammar LoadWhole(Arguments arguments)
    {
        string config = arguments.GetRequiredValue(Option);
        if (ReadImage(config) is not null)
        {
            throw new CommandException($"{config} is an image, which has no source lines; give -g the config.tdl");
        }

        var compilation = GrammarCompiler.Compile(config, new DiskFiles(), Hierarchy.Whole);
        Print(compilation.Diagnostics.Where(d => d.Rule.Severity == Severity.Error));
        return compilation.Grammar ?? throw new CommandException(HasErrors);
    }

    private static GrammarBuild BuildOf(Compilation compilation) =>
        new(compilation.Diagnostics, compilation.Tables, []);

    private static byte[]? ReadImage(string config) => Directory.Exists(config)
        ? throw new CommandException($"{config} is a folder; -g takes the grammar's config.tdl")
        : GrammarImage.Read(config);

    private GrammarBuild Cached(
        string kind, string config, ISourceFiles files, Func<ISourceFiles, GrammarBuild> build) =>
        cacheFolder is null
            ? build(files)
            : new BuildCache(new CacheFolder(cacheFolder, UserCache.Capacity))
                .GetOrBuild($"{kind}\n{Path.GetFullPath(config)}\n{config}", files, build);

    /// <summary>Prints the grammar's errors and warnings, and goes on only if there is no error.</summary>
    private byte[] LoadTables(string config)
    {
        if (ReadImage(config) is { } tables)
        {
            return tables;
        }

        var build = Cached("tables", config, new DiskFiles(), files => BuildOf(GrammarCompiler.Compile(config, files)));
        Print(build.Diagnostics.Where(d => d.Rule.Severity != Severity.Info));
        return build.Tables ?? throw new CommandException(HasErrors);
    }

    private void Print(IEnumerable<Diagnostic> diagnostics)
    {
        var report = new TextReport(terminal.Error, SourceLines.OnDisk());
        foreach (var diagnostic in diagnostics)
        {
            report.Write(diagnostic, withExcerpt: diagnostic.Rule.Severity == Severity.Error);
        }
    }
}
