using System.CommandLine;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Caching;
using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Commands;

/// <summary>The <c>-g</c> of every command, and the way from it to the compiled grammar.</summary>
internal sealed class GrammarOption(Terminal terminal, string? cacheFolder)
{
    public Option<string> Option { get; } =
        Options.RequiredPath("--grammar", "-g", "CONFIG", "The grammar's config.tdl, or an image of it.");

    public GrammarBuild Build(Arguments arguments) => Build(arguments.GetRequiredValue(Option));

    public byte[] LoadTables(Arguments arguments) => LoadTables(arguments.GetRequiredValue(Option));

    public HpsgParser LoadParser(Arguments arguments) => LoadParser(arguments.GetRequiredValue(Option));

    public HpsgParser LoadParser(string config) => HpsgParser.FromTables(LoadTables(config));

    public void SaveImage(string config, string image) => GrammarImage.Write(image, () => LoadTables(config));

    /// <summary>Opens an image, or compiles the grammar, or finds it in the cache.</summary>
    private GrammarBuild Build(string config)
    {
        if (Directory.Exists(config))
        {
            throw new CommandException($"{config} is a folder; -g takes the grammar's config.tdl");
        }

        if (GrammarImage.Read(config) is { } tables)
        {
            return new GrammarBuild([], tables, []);
        }

        return cacheFolder is null
            ? Compile(new DiskFiles())
            : new BuildCache(new CacheFolder(cacheFolder, UserCache.Capacity))
                .GetOrBuild($"{Path.GetFullPath(config)}\n{config}", new DiskFiles(), Compile);

        GrammarBuild Compile(ISourceFiles files)
        {
            var compilation = GrammarCompiler.Compile(config, files);
            return new GrammarBuild(compilation.Diagnostics, compilation.Tables, []);
        }
    }

    /// <summary>Prints the grammar's errors and warnings, and goes on only if there is no error.</summary>
    private byte[] LoadTables(string config)
    {
        var build = Build(config);
        foreach (var diagnostic in build.Diagnostics.Where(d => d.Rule.Severity != Severity.Info))
        {
            terminal.Error.WriteLine(diagnostic.ToString());
        }

        return build.Tables ?? throw new CommandException("the grammar has errors");
    }
}
