using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Analysis;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Inputs;
using AdditionalText = Microsoft.CodeAnalysis.AdditionalText;

namespace GrammarGen.Generator;

/// <summary>
/// Where the generator and the analyzer meet. Roslyn has no channel between the two, but it gives both the same
/// <see cref="AdditionalText"/> objects, and a new one for each edit. So work is kept by those, while they live.
/// </summary>
internal sealed class GrammarBuilder
{
    private readonly ConditionalWeakTable<AdditionalText, ConcurrentDictionary<string, GrammarVersion>> _latest = new();

    public static GrammarBuilder Shared { get; } = new();

    public Func<GrammarRequest, ISourceFiles, CancellationToken, Compilation> Compile { get; init; } =
        FrontEnds.Compile;

    public Func<CheckedGrammar, CancellationToken, IReadOnlyList<Diagnostic>> Analyze { get; init; } =
        GrammarAnalysis.Run;

    /// <summary>The last resort, should a grammar be slow in a way that no other limit foresees.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(15);

    /// <summary>The work on a grammar as its files now are. That on an earlier state of them is forgotten.</summary>
    public GrammarVersion VersionOf(GrammarInput input)
    {
        var fresh = new GrammarVersion(input, this);
        return input.Config is not { } config
            ? fresh
            : _latest.GetOrCreateValue(config)
                .AddOrUpdate(input.Grammar.Name, fresh, (_, known) => known.Input == input ? known : fresh);
    }
}
