namespace GrammarGen.Tokenization;

/// <summary>A token of the input.</summary>
/// <param name="Form">Its text in Unicode's NFC, after any rewriting by the tokeniser.</param>
/// <param name="Start">The index of its first character in the original input, in UTF-16 units.</param>
/// <param name="End">The index after its last character in the original input.</param>
public readonly record struct Token(string Form, int Start, int End);
