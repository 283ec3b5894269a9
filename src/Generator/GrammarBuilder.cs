using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Caching;
using GrammarGen.Generator.Emit;
using GrammarGen.Generator.Inputs;

namespace GrammarGen.Generator;

/// <summary>From a project's grammar to its C# files and diagnostics, by way of the cache under obj/.</summary>
internal static class GrammarBuilder
{
    private const long CacheCapacity = 64 << 20;

    public static GrammarBuild Build(NamedGrammar grammar, ISourceFiles files, CancellationToken cancellation)
    {
        if (grammar.Error is { } error)
        {
            return new GrammarBuild([error], null, []);
        }

        try
        {
            return grammar.Item.CacheFolder.Length == 0
                ? Compile(grammar, files, cancellation)
                : new BuildCache(new CacheFolder(Path.Combine(grammar.Item.CacheFolder, grammar.Name), CacheCapacity))
                    .GetOrBuild(
                        $"{grammar.Namespace}\n{grammar.Name}\n{grammar.Item.Config}",
                        files,
                        recorded => Compile(grammar, recorded, cancellation));
        }
        catch (Exception e)
        {
            cancellation.ThrowIfCancellationRequested();
            var fault = new Diagnostic(
                GeneratorRules.Fault, new SourceLocation(grammar.Item.Config, 1, 1), grammar.Name,
                $"A fault in GrammarGen stopped the grammar '{grammar.Name}'; please report it with this trace. {e}");
            return new GrammarBuild([fault], null, []);
        }
    }

    private static GrammarBuild Compile(NamedGrammar grammar, ISourceFiles files, CancellationToken cancellation)
    {
        var compilation = GrammarCompiler.Compile(grammar.Item.Config, files, cancellation);
        return new GrammarBuild(
            compilation.Diagnostics,
            null,
            compilation.Tables is { } tables ? GrammarEmitter.Emit(tables, grammar.Namespace, grammar.Name) : []);
    }
}
