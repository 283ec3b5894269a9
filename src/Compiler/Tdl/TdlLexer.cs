using Antlr4.Runtime;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

internal sealed partial class TdlLexer
{
    /// <summary>A lexer that starts in the middle of a file.</summary>
    public static TdlLexer Over(SourceText source) =>
        new(new TdlCharStream(source.Text, source.Start, source.End), TextWriter.Null, TextWriter.Null)
        {
            Line = source.Location.Line,
            Column = source.Location.Column - 1,
        };

    /// <summary>The next token outside comments. A comment that is never closed comes as one bad token.</summary>
    public TdlToken Next()
    {
        var token = (TdlToken)NextToken();
        while (token.Type == COMMENT_OPEN)
        {
            var next = (TdlToken)NextToken();
            if (CurrentMode != DEFAULT_MODE && next.Type == Eof)
            {
                token.Type = UNCLOSED;
                return token;
            }

            token = next;
        }

        return token;
    }

    public override IToken Emit() =>
        Token = new TdlToken(Type, TokenStartCharIndex, CharIndex, TokenStartLine, TokenStartColumn);

    public override IToken EmitEOF() => Token = new TdlToken(Eof, CharIndex, CharIndex, Line, Column);
}
