using GrammarGen.Text;

namespace GrammarGen.Tag;

/// <summary>A word of the input to a <see cref="TagParser"/>, with what the caller knows of it.</summary>
/// <param name="form">The word.</param>
/// <param name="tag">Its part of speech, if that is known: one of the grammar's tags or categories.</param>
public sealed class TagToken(string form, string? tag = null)
{
    /// <summary>The word, in Unicode's NFC.</summary>
    public string Form { get; } = NormalForm.Of(form) ?? throw new ArgumentNullException(nameof(form));

    /// <summary>Its part of speech, or null for any.</summary>
    public string? Tag { get; } = NormalForm.Of(tag);

    /// <summary>
    /// The only trees and families that the word may anchor, or null for all. It may still be a co-anchor.
    /// </summary>
    public IReadOnlyCollection<string>? Trees
    {
        get;
        init => field = value?.Select(name => NormalForm.Of(name)).ToList();
    }

    /// <summary>The word, and after a slash its tag.</summary>
    public override string ToString() => Tag is null ? Form : $"{Form}/{Tag}";
}
