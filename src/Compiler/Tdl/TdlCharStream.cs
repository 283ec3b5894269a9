using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Misc;

namespace GrammarGen.Compiler.Tdl;

/// <summary>
/// A string up to some index, as the lexer's input. ANTLR's DFA has edges for ASCII only and is far slower on other
/// characters. TDL gives those no meaning, so each is shown as a space or as a letter of a name.
/// </summary>
internal sealed class TdlCharStream(string text, int end) : ICharStream
{
    private int _index;

    public int Index => _index;

    public int Size => end;

    public string SourceName => IntStreamConstants.UnknownSourceName;

    public static bool IsSpace(char c) => char.IsWhiteSpace(c) || c == '\uFEFF';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char ToAscii(char c) => c < 128 ? c : IsSpace(c) ? ' ' : '_';

    public int LA(int i)
    {
        int index = _index + (i > 0 ? i - 1 : i);
        return (uint)index < (uint)end ? ToAscii(text[index]) : IntStreamConstants.EOF;
    }

    public void Consume() => _index++;

    public void Seek(int index) => _index = index;

    public int Mark() => -1;

    public void Release(int marker)
    {
    }

    public string GetText(Interval interval) =>
        text.Substring(interval.a, Math.Min(interval.b + 1, end) - interval.a);
}
