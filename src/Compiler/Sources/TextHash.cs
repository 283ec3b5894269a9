using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Sources;

internal static class TextHash
{
    /// <summary>
    /// A hash of some files' texts, whatever their names and order and however they were saved. Stored files record it,
    /// so it never changes, and a kind of file that an earlier release did not read must be left out.
    /// </summary>
    public static string Of(IEnumerable<string> texts) =>
        Of(string.Concat(texts.Select(Essence).Select(Of).Distinct().OrderBy(h => h, StringComparer.Ordinal)));

    private static string Essence(string text) => string.Concat(
        from line in SourceText.Of("", text).Lines()
        let normal = line.Normal().TrimEnd()
        where normal.Length > 0 && !EmacsCoding.IsLine(normal)
        select normal + "\n");

    private static string Of(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
#if NET
        var hash = SHA256.HashData(bytes);
#else
        using var algorithm = SHA256.Create();
        var hash = algorithm.ComputeHash(bytes);
#endif
        return string.Concat(hash.Take(16).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }
}
