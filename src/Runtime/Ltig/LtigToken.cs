using GrammarGen.Text;

namespace GrammarGen.Ltig;

/// <summary>A word of the input to an <see cref="LtigParser"/>, with what the caller knows of it.</summary>
/// <param name="form">The word. It may have spaces in it.</param>
/// <param name="label">Its entry, lexical type or tag, whichever the model's anchors are.</param>
public sealed class LtigToken(string form, string? label = null)
{
    /// <summary>The word, in Unicode's NFC.</summary>
    public string Form { get; } = NormalForm.Of(form) ?? throw new ArgumentNullException(nameof(form));

    /// <summary>Its label, or null for any.</summary>
    public string? Label { get; } = NormalForm.Of(label);

    /// <summary>The word, and after a slash its label.</summary>
    public override string ToString() => Label is null ? Form : $"{Form}/{Label}";
}
