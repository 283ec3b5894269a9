namespace GrammarGen.Compiler.Tokenization;

/// <summary>A malformed or unsupported regular expression; the offset is into the pattern as written.</summary>
internal sealed class RegexSyntaxException(string message, int offset) : FormatException(message)
{
    public int Offset => offset;
}
