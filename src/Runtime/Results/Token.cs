namespace GrammarGen;

/// <summary>A token of the input.</summary>
public readonly record struct Token
{
    internal Token(string form, int start, int end) => (Form, Start, End) = (form, start, end);

    /// <summary>Its text in Unicode's NFC, after any rewriting by the tokeniser.</summary>
    public string Form { get; internal init; }

    /// <summary>The index of its first character in the original input, in UTF-16 units.</summary>
    public int Start { get; internal init; }

    /// <summary>The index after its last character in the original input.</summary>
    public int End { get; internal init; }

    /// <summary>The form.</summary>
    public override string ToString() => Form;

    internal void Deconstruct(out string form, out int start, out int end) => (form, start, end) = (Form, Start, End);
}
