using System.Collections.Concurrent;
using GrammarGen.Generated;
using GrammarGen.Tables;

namespace GrammarGen.Sfg;

/// <summary>The parser of one stratified feature grammar. Any number of threads may use it at once.</summary>
public sealed class SfgParser
{
    private readonly ConcurrentStack<SfgChart> _idle = new();
    private readonly LabelUnification _unifyLabels;

    internal SfgParser(SfgTables tables, LabelUnification? generated = null) =>
        (Tables, _unifyLabels) = (tables, generated ?? tables.Labels.Unify);

    internal SfgTables Tables { get; }

    /// <summary>Parses a sentence. Its readings are worked out as they are asked for.</summary>
    /// <param name="sentence">Words between spaces.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellationToken">Stops the parse, and also later work on its readings.</param>
    /// <returns>
    /// The readings, or why there are none. An unknown word or a limit is a result, not an exception.
    /// </returns>
    /// <exception cref="OperationCanceledException">The token was cancelled. The parser stays usable.</exception>
    public SfgParseResult Parse(
        string sentence, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        _ = sentence ?? throw new ArgumentNullException(nameof(sentence));
        var job = new SfgJob(Tables, _unifyLabels, sentence, options ?? ParseOptions.Default, cancellationToken);
        var chart = _idle.TryPop(out var idle) ? idle : new SfgChart(Tables, _unifyLabels);
        try
        {
            var forest = job.Run(Phase.Parsing, chart.Budget, () => chart.Parse(job.LookUp(), job.Options.Packing));
            return new SfgParseResult(job, forest, null);
        }
        catch (ParseLimitException exception)
        {
            chart = exception.SpoilsTables ? new SfgChart(Tables, _unifyLabels) : chart;
            return new SfgParseResult(job, SfgForest.None, exception.Error);
        }
        finally
        {
            chart.Release();
            _idle.Push(chart);
        }
    }

    /// <exception cref="InvalidDataException">The image is damaged, or has another version.</exception>
    internal static SfgParser FromTables(ReadOnlySpan<byte> image, LabelUnification? generated = null) =>
        new(TableStream.Read<SfgTables>(image), generated);

    internal SfgParser WithoutRoutines() => new(Tables);
}
