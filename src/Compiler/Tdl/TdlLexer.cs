using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Dfa;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

internal sealed partial class TdlLexer
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 cannot name. A grammar is read once, in less time than the runtime
    /// takes to find the hot methods, so the few that run for every token are optimised from the start.
    /// </summary>
    public const MethodImplOptions Hot = (MethodImplOptions)512;

    private readonly string _text;
    private readonly int _end;
    private readonly TdlCharStream _characters;
    private readonly DFA _dfa = decisionToDFA[DEFAULT_MODE];
    private int _index;
    private int _line;
    private int _lineStart;

    /// <summary>A lexer that may start in the middle of a file.</summary>
    public TdlLexer(SourceText source)
        : this(new TdlCharStream(source.Text, source.End), TextWriter.Null, TextWriter.Null)
    {
        _characters = (TdlCharStream)InputStream;
        (_text, _index, _end) = (source.Text, source.Start, source.End);
        (_line, _lineStart) = (source.Location.Line, source.Start - (source.Location.Column - 1));
    }

    /// <summary>
    /// The next token outside comments. This walks the DFA that ANTLR builds as it goes, without the several virtual
    /// calls that ANTLR spends on each character, and leaves to ANTLR any token that needs an edge not yet built.
    /// </summary>
    [MethodImpl(Hot)]
    public TdlToken Next()
    {
        string text = _text;
        while (true)
        {
            int type = 0, end = _index, index = _index;
            DFAState? state = _dfa.s0;
            while (state != null && state != ATNSimulator.ERROR)
            {
                if (state.isAcceptState)
                {
                    (type, end) = (state.prediction, index);
                }

                state = index < _end && state.edges is { } edges ? edges[TdlCharStream.ToAscii(text[index++])] : null;
            }

            if (state == null || type == COMMENT_OPEN)
            {
                return Simulate();
            }

            TdlToken? token =
                type is SPACE or LINE_COMMENT ? null : new TdlToken(type, _index, end, _line, _index - _lineStart);
            for (index = _index; type != NAME && index < end; index++)
            {
                if (text[index] == '\n')
                {
                    (_line, _lineStart) = (_line + 1, index + 1);
                }
            }

            _index = end;
            if (token != null)
            {
                return token;
            }
        }
    }

    public override IToken Emit() =>
        Token = new TdlToken(Type, TokenStartCharIndex, CharIndex, TokenStartLine, TokenStartColumn);

    public override IToken EmitEOF() => Token = new TdlToken(Eof, CharIndex, CharIndex, Line, Column);

    /// <summary>The next token by ANTLR's own means. A comment that is never closed comes as one bad token.</summary>
    private TdlToken Simulate()
    {
        _characters.Seek(_index);
        (Line, Column) = (_line, _index - _lineStart);
        var token = (TdlToken)NextToken();
        while (token.Type == COMMENT_OPEN)
        {
            var next = (TdlToken)NextToken();
            if (CurrentMode == DEFAULT_MODE || next.Type != Eof)
            {
                token = next;
            }
            else
            {
                token.Type = UNCLOSED;
            }
        }

        (_index, _line, _lineStart) = (CharIndex, Line, CharIndex - Column);
        return token;
    }
}
