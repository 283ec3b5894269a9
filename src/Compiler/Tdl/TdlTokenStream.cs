using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Misc;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

/// <summary>A window of three tokens: what an LL(1) parser needs, and one more to tell a defined name.</summary>
internal sealed class TdlTokenStream : ITokenStream
{
    private readonly SourceText _source;
    private TdlLexer _lexer;
    private TdlToken _next;

    public TdlTokenStream(SourceText source)
    {
        _source = source;
        _lexer = new TdlLexer(source);
        Current = _next = _lexer.Next();
        Consume();
    }

    public TdlToken Previous { get; private set; } = null!;

    public TdlToken Current { get; private set; }

    public TdlToken Next => _next;

    public int Index { get; private set; }

    int IIntStream.Size => throw new NotSupportedException();

    string IIntStream.SourceName => _source.Location.File;

    ITokenSource ITokenStream.TokenSource => _lexer;

    [MethodImpl(TdlLexer.Hot)]
    public void Consume()
    {
        Previous = Current;
        Current = _next;
        _next = _lexer.Next();
        Index++;
        if (_next.Type is TdlLexer.DEFINE or TdlLexer.ADD && Current.Type == TdlLexer.NAME)
        {
            Current.Type = TdlLexer.DEFINED_NAME;
        }
    }

    /// <summary>Goes on from another place in the same text.</summary>
    public void Restart(SourceText rest)
    {
        _lexer = new TdlLexer(rest);
        _next = _lexer.Next();
        Consume();
    }

    public int LA(int i) => i == 1 ? Current.Type : LT(i).Type;

    public IToken LT(int k) => k == 1 ? Current : k == -1 ? Previous : throw new NotSupportedException();

    int IIntStream.Mark() => throw new NotSupportedException();

    void IIntStream.Release(int marker) => throw new NotSupportedException();

    void IIntStream.Seek(int index) => throw new NotSupportedException();

    IToken ITokenStream.Get(int i) => throw new NotSupportedException();

    string ITokenStream.GetText() => throw new NotSupportedException();

    string ITokenStream.GetText(Interval interval) => throw new NotSupportedException();

    string ITokenStream.GetText(RuleContext ctx) => throw new NotSupportedException();

    string ITokenStream.GetText(IToken start, IToken stop) => throw new NotSupportedException();
}
