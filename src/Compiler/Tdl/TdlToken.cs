using Antlr4.Runtime;

namespace GrammarGen.Compiler.Tdl;

/// <summary>A token that holds only its place; the text is cut from the file by whoever needs it.</summary>
internal sealed class TdlToken(int type, int start, int end, int line, int column) : IToken
{
    public int Type { get; set; } = type;

    public int StartIndex => start;

    public int StopIndex => end - 1;

    public int Line => line;

    /// <summary>Counts from 0, as everywhere in ANTLR.</summary>
    public int Column => column;

    string? IToken.Text => null;

    int IToken.Channel => TokenConstants.DefaultChannel;

    int IToken.TokenIndex => -1;

    ITokenSource? IToken.TokenSource => null;

    ICharStream? IToken.InputStream => null;
}
