using System.IO.Compression;
using System.Text.Json;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Corpus;

/// <summary>What PET made of a sentence with the ERG of 2007.</summary>
/// <param name="Input">The sentence.</param>
/// <param name="Readings">The number of its readings.</param>
/// <param name="Derivations">Their derivations in brackets, sorted; null if they were too many to record.</param>
internal sealed record ErgItem(string Input, int Readings, string[]? Derivations)
{
    public static string Config => Corpora.PathOf("erg-2007/grammar/config.tdl");

    public static List<ErgItem> Read(string suite)
    {
        using var file = File.OpenRead(Corpora.PathOf($"erg-2007/suites/{suite}.jsonl.gz"));
        using var reader = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        return
        [
            .. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonSerializer.Deserialize<ErgItem>(line, JsonSerializerOptions.Web)!)
                .Select(item => item with
                {
                    Derivations = item.Derivations?.Length == item.Readings
                        ? [.. item.Derivations.Order(StringComparer.Ordinal)]
                        : null,
                }),
        ];
    }
}
