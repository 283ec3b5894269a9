using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using GrammarGen.Analyzers;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Generator;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GrammarGen.Tests.Analyzers;

/// <summary>The generator and the analyzer side by side, with a count of the compilations and analyses.</summary>
public sealed class SharedWorkTests : IDisposable
{
    private static readonly CSharpCompilation NoCode = CSharpCompilation.Create("App");

    private readonly TemporaryFolder _folder = new();
    private readonly GrammarProject _project;
    private GrammarBuilder _builder;
    private AdditionalText[] _texts;
    private (int Compiled, int Analyzed) _work;
    private Action? _duringAnalysis;
    private WeakReference? _model;

    public SharedWorkTests()
    {
        _project = new() { CacheFolder = _folder.Root, ["types.tdl"] = "dead := sign." };
        (_builder, _texts) = (NewBuilder(), _project.Open());
    }

    private GrammarInput Input => GrammarInput.AllOf(_texts, default).Single();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task One_compilation_serves_the_generator_and_then_the_analyzer()
    {
        Generate();

        Assert.Equal(["dead"], await AnalyzeAsync());
        Assert.Equal((1, 1), _work);
    }

    [Fact]
    public async Task One_compilation_serves_the_analyzer_and_then_the_generator()
    {
        await AnalyzeAsync();
        Generate();

        Assert.Equal((1, 1), _work);
    }

    [Fact]
    public async Task One_compilation_serves_both_when_they_run_at_once()
    {
        await Task.WhenAll(Task.Run(Generate), Task.Run(AnalyzeAsync), Task.Run(AnalyzeAsync));

        Assert.Equal((1, 1), _work);
    }

    [Fact]
    public async Task An_IDE_redoes_nothing_until_a_grammar_file_is_edited_even_without_the_cache()
    {
        await AnalyzeAsync();
        Array.ForEach(Directory.GetDirectories(_folder.Root), path => Directory.Delete(path, recursive: true));

        Assert.Equal(["dead"], await AnalyzeAsync());
        Assert.Equal((1, 1), _work);

        string types = GrammarProject.PathOf("types.tdl");
        _texts = [.. _texts.Select(text => text.Path == types ? new EditorText(types, "other := sign.") : text)];
        Generate();

        Assert.Equal(["other"], await AnalyzeAsync());
        Assert.Equal((2, 2), _work);
    }

    [Fact]
    public async Task A_later_build_takes_the_findings_from_the_cache_until_a_grammar_file_is_edited()
    {
        await BuildAnewAsync();

        Assert.Equal(["dead"], await BuildAnewAsync());
        Assert.Equal((1, 1), _work);

        _project["types.tdl"] = "other := sign.";

        Assert.Equal(["other"], await BuildAnewAsync());
        Assert.Equal((2, 2), _work);
    }

    [Fact]
    public async Task A_build_without_analyzers_pays_for_no_analysis_and_the_next_makes_up_for_it()
    {
        Generate();
        Assert.Equal((1, 0), _work);

        Assert.Equal(["dead"], await BuildAnewAsync());
        Assert.Equal((2, 1), _work);
    }

    [Fact]
    public async Task The_model_is_let_go_after_the_analysis()
    {
        await AnalyzeAsync();

        GC.Collect();

        Assert.False(_model!.IsAlive);
    }

    [Fact]
    public void A_model_that_was_never_analyzed_goes_with_its_files()
    {
        Generate();

        _texts = [];
        GC.Collect();

        Assert.False(_model!.IsAlive);
    }

    [Fact]
    public async Task A_cancelled_analysis_leaves_nothing_behind_but_the_compilation()
    {
        using var cancellation = new CancellationTokenSource();
        var version = _builder.VersionOf(Input);
        _duringAnalysis = cancellation.Cancel;

        Assert.Throws<OperationCanceledException>(() => version.Findings(cancellation.Token));

        Assert.Equal(["dead"], await AnalyzeAsync());
        Assert.Equal((1, 2), _work);
    }

    [Fact]
    public void A_caller_that_waits_for_the_analysis_can_be_cancelled_and_the_generator_does_not_wait()
    {
        var version = _builder.VersionOf(Input);
        Exception? waiter = null;
        _duringAnalysis = () =>
        {
            using var soon = new CancellationTokenSource(50);
            var other = new Thread(() => waiter = Record.Exception(() =>
            {
                Generate();
                version.Findings(soon.Token);
            }));
            other.Start();
            other.Join();
        };

        Assert.Single(version.Findings(default));
        Assert.IsType<OperationCanceledException>(waiter);
    }

    [Fact]
    public void Work_that_heeds_no_token_does_not_keep_a_cancelled_caller()
    {
        using var cancellation = new CancellationTokenSource();
        var (version, release) = (_builder.VersionOf(Input), new TaskCompletionSource());
        _duringAnalysis = () =>
        {
            cancellation.Cancel();
            release.Task.Wait();
        };

        Assert.Throws<OperationCanceledException>(
            () => Threads.OnSmallStack(() => version.Findings(cancellation.Token)));
        release.SetResult();
    }

    [Theory]
    [InlineData(true, "The grammar 'One' takes more than 0 minutes.")]
    [InlineData(false, "The grammar 'One' takes more memory than there is.")]
    public void Running_out_of_time_or_memory_is_no_fault_and_is_not_cached(bool isSlow, string message)
    {
        var starved = new GrammarBuilder
        {
            TimeLimit = isSlow ? TimeSpan.FromMilliseconds(1) : Threads.Patience,
            Compile = (_, _, token) =>
            {
                Task.Delay(isSlow ? Timeout.Infinite : 0, token).Wait(token);
                throw new InsufficientMemoryException();
            },
        };

        var refusal = Assert.Single(starved.VersionOf(Input).Build(default).Diagnostics);

        Assert.Equal(("GG1909", message), (refusal.Rule.Id, refusal.Message));
        Assert.NotEmpty(_builder.VersionOf(Input).Build(default).Files);
    }

    [Fact]
    public async Task A_damaged_cache_is_built_again()
    {
        await BuildAnewAsync();
        foreach (string entry in Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories))
        {
            File.WriteAllBytes(entry, File.ReadAllBytes(entry)[..^1]);
        }

        Assert.Equal(["dead"], await BuildAnewAsync());
        await BuildAnewAsync();
        Assert.Equal((2, 2), _work);
    }

    [Fact]
    public async Task A_fault_is_not_cached_for_the_next_build()
    {
        _duringAnalysis = () => throw new InvalidOperationException("a bug");
        Assert.Equal(["One"], await BuildAnewAsync());

        _duringAnalysis = null;

        Assert.Equal(["dead"], await BuildAnewAsync());
    }

    private GrammarBuilder NewBuilder() => new()
    {
        Compile = (config, files, cancellation) =>
        {
            Interlocked.Increment(ref _work.Compiled);
            var compilation = GrammarCompiler.Compile(config.Path, files, cancellation);
            _model = new WeakReference(compilation.Grammar);
            return compilation;
        },
        Analyze = (grammar, _) =>
        {
            Interlocked.Increment(ref _work.Analyzed);
            _duringAnalysis?.Invoke();
            var last = grammar.Sources.Tdl.Definitions.Last(definition => definition.Environment.IsType);
            return [new(DiagnosticRules.UnusedType, last.Location, last.Name, "Found.")];
        },
    };

    // Inlined, it could leave the driver on its caller's stack, and with it the files.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Generate() => Assert.NotEmpty(GeneratorRun.Of(_builder, _texts).GeneratedSources);

    /// <summary>The names that the analyzer's diagnostics are about.</summary>
    private async Task<IEnumerable<string?>> AnalyzeAsync()
    {
        var analyzers = ImmutableArray.Create<DiagnosticAnalyzer>(new GrammarAnalyzer(_builder));
        var found = await NoCode.WithAnalyzers(analyzers, new AnalyzerOptions(_texts.ToImmutableArray()))
            .GetAnalyzerDiagnosticsAsync();
        return found.Select(diagnostic => diagnostic.Properties[AnalyzerRules.Subject]);
    }

    /// <summary>As a new compiler process does it, with nothing in memory.</summary>
    private Task<IEnumerable<string?>> BuildAnewAsync()
    {
        (_builder, _texts) = (NewBuilder(), _project.Open());
        Generate();
        return AnalyzeAsync();
    }
}
