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
        Options.RequiredPath("--grammar", "-g", "CONFIG", "The grammar's config.tdl.");

    /// <summary>Compiles the grammar, or finds it in the cache.</summary>
    public GrammarBuild Build(Arguments arguments)
    {
        string config = arguments.GetRequiredValue(Option);
        if (Directory.Exists(config))
        {
            throw new CommandException($"{config} is a folder; -g takes the grammar's config.tdl");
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
    public byte[] LoadTables(Arguments arguments)
    {
        var build = Build(arguments);
        foreach (var diagnostic in build.Diagnostics.Where(d => d.Rule.Severity != Severity.Info))
        {
            terminal.Error.WriteLine(diagnostic.ToString());
        }

        return build.Tables ?? throw new CommandException("the grammar has errors");
    }

    public HpsgParser LoadParser(Arguments arguments) => HpsgParser.FromTables(LoadTables(arguments));
}
