using AtisParser.Requests;
using GrammarGen;
using GrammarGen.Tag;

namespace AtisParser;

/// <summary>What is printed for a query: one reading, or else why it has none.</summary>
internal sealed record Answer(string Query, TagPath Path)
{
    private const int ReadingsTried = 8;

    private static readonly ParseOptions Limits = new() { TimeLimit = TimeSpan.FromSeconds(10) };

    public long Readings { get; private init; }

    public DerivedTree? Tree { get; private init; }

    public IReadOnlyList<Dependency> Dependencies { get; private init; } = [];

    public FlightRequest? Request { get; private init; }

    public string? Error { get; private init; }

    public string PathName => Path == TagPath.Stapler ? "stapler" : "parser";

    public static Answer To(string query, TagParser parser)
    {
        var result = parser.Parse(query, Limits);
        var answer = new Answer(query, result.Path);
        try
        {
            if (Choose(result.Readings) is not var (reading, request))
            {
                return answer with { Error = result.Error?.Message ?? WhyNot(result) };
            }

            return answer with
            {
                Readings = result.Readings.LongCount,
                Tree = reading.Tree,
                Dependencies = reading.Dependencies,
                Request = request,
            };
        }
        catch (ParseLimitException limit)
        {
            // Readings are worked out on demand, so that too can pass a limit.
            return answer with { Error = limit.Error.Message };
        }
    }

    /// <summary>The parser's order knows nothing of flights, so the first with the fewest doubts wins.</summary>
    private static (TagReading, FlightRequest)? Choose(ReadingList<TagReading> readings)
    {
        (TagReading Reading, FlightRequest Request)? best = null;
        foreach (var reading in readings.Take(ReadingsTried))
        {
            var request = RequestReader.Read(reading.Hpsg!.Mrs);
            if (best is null || request.Doubts < best.Value.Request.Doubts)
            {
                best = (reading, request);
            }

            if (request.Doubts == 0)
            {
                break;
            }
        }

        return best;
    }

    private static string WhyNot(TagParseResult result) => result.Tokens.Count == 0
        ? "the query has no words"
        : "the grammar cannot join these words into a sentence or a phrase";
}
