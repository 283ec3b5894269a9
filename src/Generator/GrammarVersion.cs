using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Caching;
using GrammarGen.Generator.Emit;
using GrammarGen.Generator.Inputs;
using GrammarGen.Parsing;
using GrammarGen.Tables;

namespace GrammarGen.Generator;

/// <summary>
/// The build and the analysis of a grammar between two edits. Each is done when it is first asked for, unless the cache
/// under obj/ has it, and one compilation serves both, whichever is asked for first.
/// </summary>
internal sealed class GrammarVersion(GrammarInput input, GrammarBuilder builder)
{
    private const long CacheCapacity = 64 << 20;

    private readonly NamedGrammar _grammar = input.Grammar;
    private readonly Once<GrammarBuild> _build = new(), _analysis = new();

    // The model is large, so it is held only from the compilation to the end of the analysis.
    private Compiled? _unanalysed;

    public GrammarInput Input => input;

    private Formalism Formalism => FrontEnds.For(_grammar.Item.Config).Formalism;

    // With no token, because the files outlast the caller who had them compiled. The compiler stops between files.
    private AdditionalFiles Files => new(input.Texts.Items, CancellationToken.None);

    /// <summary>The C# files, and the compiler's errors and warnings.</summary>
    public GrammarBuild Build(CancellationToken cancellation) => _grammar.Error is { } error
        ? new GrammarBuild([error], null, [])
        : _build.Get(() => Produce(DiagnosticRules.GeneratorFault, Files, Emit, cancellation), cancellation);

    /// <summary>What the analysis finds; nothing in a grammar that has errors, or is not HPSG.</summary>
    public IReadOnlyList<Diagnostic> Findings(CancellationToken cancellation) =>
        Formalism != Formalism.Hpsg || Build(cancellation).Files.Count == 0
            ? []
            : _analysis.Get(() => Analyze(cancellation), cancellation).Diagnostics;

    private GrammarBuild Emit(ISourceFiles files, CancellationToken cancellation)
    {
        var seen = new RecordingFiles(files);
        var compilation = builder.Compile(_grammar.Item.Request, seen, cancellation);
        var code = compilation.Tables is { } tables
            ? GrammarEmitter.Emit(tables, _grammar.Namespace, _grammar.Name)
            : [];
        _unanalysed = compilation.Grammar is { } grammar ? new Compiled(grammar, seen) : null;
        var found = FrequentWarnings.Summarize([.. compilation.Diagnostics.Select(Place)], Formalism);
        return new GrammarBuild(found, null, code);
    }

    /// <summary>A missing file that no other file names is a fault of the item, and has no line to go to.</summary>
    private Diagnostic Place(Diagnostic found) =>
        found.Rule == DiagnosticRules.MissingFile && found.Location.File == found.Subject
            ? found with { Location = new SourceLocation(_grammar.Item.Project, 1, 1) }
            : found;

    private GrammarBuild Analyze(CancellationToken cancellation)
    {
        var compiled = _unanalysed;
        var result = Produce(DiagnosticRules.AnalysisFault, compiled?.Files ?? (ISourceFiles)Files, Run, cancellation);
        _unanalysed = null;
        return result;

        GrammarBuild Run(ISourceFiles files, CancellationToken token)
        {
            // The findings are cached by the files that are read here, which must be those that the model came from.
            compiled?.Files.Replay(files);

            // There is no model if the build came from the cache, as after one that ran no analyzers.
            var grammar = compiled?.Grammar ?? builder.Compile(new(_grammar.Item.Config), files, token).Grammar;
            var findings = grammar is null ? [] : builder.Analyze(grammar, token);
            token.ThrowIfCancellationRequested();
            return new GrammarBuild(findings, null, []);
        }
    }

    /// <summary>
    /// Takes a stage's result from the cache or makes it. A fault is a result too, but is not cached. Each stage has
    /// its own rule for that, whose id also tells the stage's entries from the other's.
    /// </summary>
    private GrammarBuild Produce(
        DiagnosticRule fault,
        ISourceFiles files,
        Func<ISourceFiles, CancellationToken, GrammarBuild> stage,
        CancellationToken cancellation)
    {
        var (item, name) = (_grammar.Item, _grammar.Name);
        string request = $"{fault.Id}\n{item.Project}\n{_grammar.Namespace}\n{name}\n{item.Request}";
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(builder.TimeLimit);
        var token = limit.Token;
        var folder = new CacheFolder(Path.Combine(item.CacheFolder, name), CacheCapacity);
        try
        {
            return LargeStack.Run(
                () => item.CacheFolder.Length == 0
                    ? stage(files, token)
                    : new BuildCache(folder).GetOrBuild(request, files, read => stage(read, token)),
                token);
        }
        catch (Exception e)
        {
            cancellation.ThrowIfCancellationRequested();
            return new GrammarBuild([Explain(e, fault, isLate: token.IsCancellationRequested)], null, []);
        }
    }

    private Diagnostic Explain(Exception exception, DiagnosticRule fault, bool isLate)
    {
        string name = _grammar.Name;
        var config = new SourceLocation(_grammar.Item.Config, 1, 1);
        if (exception is not OutOfMemoryException && !isLate)
        {
            string message = $"{fault.Title} on the grammar '{name}'. That is a fault in GrammarGen; "
                + $"please report it with this trace. {exception}";
            return new Diagnostic(fault, config, name, message);
        }

        string shortage = exception is OutOfMemoryException
            ? "more memory than there is"
            : $"more than {(int)builder.TimeLimit.TotalMinutes} minutes";

        // Whatever stops the analysis stays a warning.
        var rule = fault == DiagnosticRules.GeneratorFault ? DiagnosticRules.Shortage : fault;
        return new Diagnostic(rule, config, name, $"The grammar '{name}' takes {shortage}.");
    }

    private sealed record Compiled(CheckedGrammar Grammar, RecordingFiles Files);
}
