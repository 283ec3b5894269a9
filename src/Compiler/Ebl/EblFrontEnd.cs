using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Types;
using GrammarGen.Ebl;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>Gives a TAG its transducer: one from a .ebl file, or one that is trained on a corpus.</summary>
internal sealed class EblFrontEnd(IFrontEnd grammar, GrammarRequest request) : IFrontEnd
{
    public Formalism Formalism => Formalism.Tag;

    private string Source => SourcePath.Normalize(request.Ebl ?? request.EblCorpus!);

    /// <summary>Null if there is an error.</summary>
    /// <param name="tables">The grammar.</param>
    /// <param name="corpus">The sentences, each with the path of its file.</param>
    /// <param name="settings">How.</param>
    /// <param name="diagnostics">Gets the sentences that teach nothing.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Transducer? Train(
        TagTables tables,
        IReadOnlyList<CorpusSentence> corpus,
        TrainingSettings settings,
        DiagnosticBag diagnostics,
        CancellationToken cancellation)
    {
        var trainer = new Trainer(new TagParser(tables, null), settings.Options, cancellation);
        var explanations = trainer.ExplainAll(corpus, settings.Jobs, settings.AfterSentence);
        foreach (var file in corpus.Zip(explanations, (sentence, found) => (sentence, found)).GroupBy(pair => pair.sentence.At.File))
        {
            if (file.Where(pair => pair.found.Patterns.Count == 0).ToList() is [var (first, found), ..] failed)
            {
                var why = first.Conllu?.Error ?? found.Error?.Message ?? "it has no parse";
                var message = $"{failed.Count} of {file.Count()} sentences teach nothing; this is the first: {why}.";
                diagnostics.Report(DiagnosticRules.UntaughtSentences, first.At, file.Key, message);
            }
        }

        var fault = "no sentence has a parse";
        try
        {
            if (trainer.Merge(explanations, settings.Level) is { Arcs.Length: > 0 } transducer)
            {
                return transducer;
            }
        }
        catch (GrammarLimitException limit)
        {
            fault = $"it would have {limit.Message}";
        }

        diagnostics.Report(DiagnosticRules.TrainingFailed, new(settings.Name, 1, 1), settings.Name, $"There is no transducer: {fault}.");
        return null;
    }

    public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation)
    {
        var (compilation, diagnostics) = (grammar.Compile(path, files, cancellation), new DiagnosticBag());
        byte[]? image = null;
        new SourceReader(files, diagnostics, cancellation).Include(Source, new(Source, 1, 1), source =>
        {
            if (compilation.Tables is not null && TableStream.Read<TagTables>(compilation.Tables) is var tables
                && Load(source, tables, diagnostics, cancellation) is { } transducer)
            {
                image = TableStream.Write(tables.With(transducer));
            }
        });
        return compilation with { Diagnostics = [.. compilation.Diagnostics, .. diagnostics.Items], Tables = image };
    }

    public IReadOnlyList<string> FindFiles(string path, ISourceFiles files) => [.. grammar.FindFiles(path, files), Source];

    private Transducer? Load(SourceText source, TagTables tables, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        try
        {
            return request.Ebl is not null
                ? EblReader.Read(source.ToString(), tables)
                : Train(tables, CorpusSentence.ReadAll(Source, source.ToString()), new(Source), diagnostics, cancellation);
        }
        catch (EblException fault)
        {
            var rule = fault.IsStale ? DiagnosticRules.StaleTransducer : DiagnosticRules.BadTransducer;
            diagnostics.Report(rule, new(Source, fault.Line, 1), Source, $"{char.ToUpperInvariant(fault.Message[0])}{fault.Message.Substring(1)}.");
            return null;
        }
    }
}

/// <param name="Name">Of the corpus, for messages.</param>
internal sealed record TrainingSettings(string Name)
{
    public EblLevel Level { get; init; }

    /// <summary>With no limit on time, the same corpus gives the same transducer on every machine.</summary>
    public ParseOptions Options { get; init; } = new();

    public int Jobs { get; init; } = 1;

    /// <summary>Is called, on any thread, for each sentence that has been parsed.</summary>
    public Action? AfterSentence { get; init; }
}
