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

    private const int LongLookAhead = 100;

    private readonly string _text;
    private readonly int _end;
    private readonly TdlCharStream _characters;
    private readonly DFA _dfa = decisionToDFA[DEFAULT_MODE];
    private int _index;
    private int _line;
    private int _lineStart;
    private long _lookAheadLeft;

    /// <summary>A lexer that may start in the middle of a file.</summary>
    public TdlLexer(SourceText source)
        : this(new TdlCharStream(source.Text, source.End), TextWriter.Null, TextWriter.Null)
    {
        _characters = (TdlCharStream)InputStream;
        (_text, _index, _end) = (source.Text, source.Start, source.End);
        _lookAheadLeft = 1_000_000 + (4L * (_end - _index));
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

            if (index - end > LongLookAhead && (_lookAheadLeft -= index - end) < 0)
            {
                return GiveUp();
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

    /// <summary>
    /// The rest of the text as one bad token. In a long run of '(', each is tried as the start of a pattern that goes
    /// to the end of the run, which takes quadratic time. Text without errors never comes here.
    /// </summary>
    private TdlToken GiveUp()
    {
        var rest = new TdlToken(BAD_CHARACTER, _index, _end, _line, _index - _lineStart);
        var after = new SourceText(new("", _line, _index - _lineStart + 1), _text, _index, _end).From(_end).Location;
        (_index, _line, _lineStart) = (_end, after.Line, _end - (after.Column - 1));
        return rest;
    }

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
