using GrammarGen.Compiler.Sources;
using GrammarGen.Text;
using Microsoft.CodeAnalysis;
using SourceText = Microsoft.CodeAnalysis.Text.SourceText;

namespace GrammarGen.Generator.Inputs;

/// <summary>
/// Grammar files as Roslyn has them, which in an IDE includes edits that are not saved. The disk is asked for a file
/// that was named since MSBuild last looked, and for one whose encoding Roslyn may have guessed wrong.
/// </summary>
internal sealed class AdditionalFiles(IEnumerable<AdditionalText> texts, CancellationToken cancellation) : ISourceFiles
{
    private readonly ILookup<string, AdditionalText> _texts = texts.ToLookup(text => Path.GetFullPath(text.Path));
    private readonly DiskFiles _disk = new();

    public string? Read(string path)
    {
        // Path.GetFullPath throws on characters that no file's name can have.
        var source = path.IndexOfAny(Path.GetInvalidPathChars()) >= 0
            ? null
            : _texts[Path.GetFullPath(path)].FirstOrDefault()?.GetText(cancellation);
        string? text = source is null ? null : TextDecoder.WithLineFeeds(source.ToString());

        // Roslyn takes a device, which has no length, for an empty file.
        bool mayBeDevice = text is "" && DiskFiles.HasNoLength(path);
        return text is not null && !mayBeDevice && IsDecodedRight(source!, text) ? text : _disk.Read(path) ?? text;
    }

    /// <summary>Whether Roslyn's text is sure to be what the tool would read, so that it can be saved again.</summary>
    public static bool IsDecodedRight(SourceText source) =>
        IsDecodedRight(source, TextDecoder.WithLineFeeds(source.ToString()));

    private static bool IsDecodedRight(SourceText source, string text) =>
        (source.Encoding is null || IsUnicode(source.Encoding.WebName))
        && text.IndexOfAny(['\uFFFD', '\0']) < 0
        && IsUnicode(TextDecoder.Declared(text.Substring(0, Math.Min(text.Length, TextDecoder.HeadLength))) ?? "utf-8");

    private static bool IsUnicode(string encoding) => encoding.StartsWith("utf", StringComparison.Ordinal);
}
