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
        ReportUntaught(corpus, explanations, diagnostics);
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

        var message = $"There is no transducer: {fault}.";
        diagnostics.Report(DiagnosticRules.TrainingFailed, new(settings.Name, 1, 1), settings.Name, message);
        return null;
    }

    public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation)
    {
        var compilation = grammar.Compile(path, files, cancellation);
        var diagnostics = new DiagnosticBag();
        byte[]? image = null;
        new SourceReader(files, diagnostics, cancellation).Include(Source, new(Source, 1, 1), source =>
        {
            if (compilation.Tables is null)
            {
                return;
            }

            var tables = TableStream.Read<TagTables>(compilation.Tables);
            var text = source.ToString();
            var transducer = request.Ebl is not null
                ? Read(text, tables, diagnostics)
                : Train(tables, CorpusSentence.ReadAll(Source, text), new(Source), diagnostics, cancellation);
            image = transducer is null ? null : TableStream.Write(tables.With(transducer));
        });
        return compilation with { Diagnostics = [.. compilation.Diagnostics, .. diagnostics.Items], Tables = image };
    }

    public IReadOnlyList<string> FindFiles(string path, ISourceFiles files) =>
        [.. grammar.FindFiles(path, files), Source];

    /// <summary>Once for each file, at the first of its sentences that teach nothing.</summary>
    private static void ReportUntaught(
        IReadOnlyList<CorpusSentence> corpus, Explanation[] explanations, DiagnosticBag diagnostics)
    {
        foreach (var file in Enumerable.Range(0, corpus.Count).GroupBy(number => corpus[number].At.File))
        {
            var failed = file.Where(number => explanations[number].Parses.Count == 0).ToList();
            if (failed is [var first, ..])
            {
                var why = corpus[first].Conllu?.Error ?? explanations[first].Error?.Message ?? "it has no parse";
                var message = $"{failed.Count} of {file.Count()} sentences teach nothing; this is the first: {why}.";
                diagnostics.Report(DiagnosticRules.UntaughtSentences, corpus[first].At, file.Key, message);
            }
        }
    }

    private Transducer? Read(string text, TagTables tables, DiagnosticBag diagnostics)
    {
        try
        {
            return EblReader.Read(text, tables);
        }
        catch (EblException fault)
        {
            var rule = fault.IsStale ? DiagnosticRules.StaleTransducer : DiagnosticRules.BadTransducer;
            var message = $"{char.ToUpperInvariant(fault.Message[0])}{fault.Message.Substring(1)}.";
            diagnostics.Report(rule, new(Source, fault.Line, 1), Source, message);
            return null;
        }
    }
}
