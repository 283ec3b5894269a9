using System.Runtime.ExceptionServices;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

/// <summary>
/// Parses a large file on all cores. It is cut where a definition seems to start. A cut inside a comment, a string or
/// a definition leaves an error in the chunk before it, so a chunk without errors was cut in the right place.
/// </summary>
internal static class ChunkedParser
{
    public const int ChunkLength = 128 * 1024;

    public static List<TdlStatement> Parse(SourceText source, CancellationToken cancellation)
    {
        List<SourceText> chunks = Cut(source);
        if (chunks.Count == 1)
        {
            return TdlParser.Parse(source, cancellation);
        }

        var parsed = new List<TdlStatement>[chunks.Count];
        var threads = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            Parallel.For(0, chunks.Count, threads, i => parsed[i] = TdlParser.Parse(chunks[i], cancellation));
        }
        catch (AggregateException all)
        {
            // Callers tell running out of memory from a fault by the exception's type.
            ExceptionDispatchInfo.Capture(all.InnerExceptions[0]).Throw();
        }

        var statements = new List<TdlStatement>();
        for (int i = 0; i < chunks.Count; i++)
        {
            if (i + 1 < chunks.Count && HasErrors(parsed[i]))
            {
                // Most often the cut fell in a comment that ends in the next chunk.
                parsed[i + 1] = TdlParser.Parse(chunks[i] with { End = chunks[i + 1].End }, cancellation);
                if (i + 2 < chunks.Count && HasErrors(parsed[i + 1]))
                {
                    statements.AddRange(TdlParser.Parse(chunks[i] with { End = source.End }, cancellation));
                    break;
                }

                i++;
            }

            statements.AddRange(parsed[i]);
        }

        return statements;
    }

    private static bool HasErrors(List<TdlStatement> statements) => statements.Exists(s => s is TdlStatement.Broken);

    private static List<SourceText> Cut(SourceText rest)
    {
        var chunks = new List<SourceText>();
        while (rest.End - rest.Start > 2 * ChunkLength
            && TdlText.FindDefinitionLine(rest.Text, rest.Start + ChunkLength, rest.End) is var cut and >= 0)
        {
            chunks.Add(rest with { End = cut });
            rest = rest.From(cut);
        }

        chunks.Add(rest);
        return chunks;
    }
}
