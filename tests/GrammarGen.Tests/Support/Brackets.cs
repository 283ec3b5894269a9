namespace GrammarGen.Tests.Support;

/// <summary>Derivations with only their names: (rule (entry) (entry)).</summary>
internal static class Brackets
{
    public static string Of(Derivation derivation) =>
        $"({string.Join(" ", derivation.Daughters.Select(Of).Prepend(derivation.Name.ToLowerInvariant()))})";

    public static string[] Of(ParseResult result) => [.. result.Readings.Select(reading => Of(reading.Derivation))];
}
