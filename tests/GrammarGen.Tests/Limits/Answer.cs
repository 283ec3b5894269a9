using GrammarGen.Ltig;
using GrammarGen.Sfg;
using GrammarGen.Tag;

namespace GrammarGen.Tests.Limits;

/// <summary>A result of any formalism, and as lazy. A reading is the text of all its views.</summary>
internal sealed record Answer(ParseError? Error, Func<long> Count, IEnumerable<string> Readings)
{
    public static Answer Of(ParseResult result) =>
        new(result.Error, () => result.Readings.LongCount, OneByOne(result.Readings).Select(Views));

    public static Answer Of(TagParseResult result) => new(
        result.Error,
        () => result.Readings.LongCount,
        OneByOne(result.Readings).Select(one => $"{one.Derivation} {one.Tree} {string.Join(' ', one.Tree.Features)} "
            + $"{string.Join(' ', one.Dependencies.Select(word => word.Head))} {Views(one.Hpsg)}"));

    public static Answer Of(SfgParseResult result) => new(
        result.Error,
        () => result.Readings.LongCount,
        OneByOne(result.Readings).Select(one => $"{one.Derivation} {one.Graph} {one.SurfaceTree} "
            + $"{one.PredicateArgumentGraph} {string.Join(' ', one.Relations)}"));

    public static Answer Of(LtigParseResult result) => new(
        result.Error, () => result.Readings.Count, result.Readings.Select(one => $"{one.Derivation} {one.Tree}"));

    public List<string> Summary(int readings = 20) => [$"{Error} {Count()}", .. Readings.Take(readings)];

    private static string Views(Reading? one) => $"{one?.Derivation} {one?.Tree} {one?.Mrs} {one?.Structure}";

    // LINQ would ask a list for its count.
    private static IEnumerable<T> OneByOne<T>(IEnumerable<T> readings)
    {
        foreach (var reading in readings)
        {
            yield return reading;
        }
    }
}
