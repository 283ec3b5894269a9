using System.Runtime.CompilerServices;
using Antlr4.Runtime;

namespace GrammarGen.Compiler.Tdl;

/// <summary>ANTLR's steps for each token and each rule, without its parse tree, listeners and repairs.</summary>
internal sealed partial class TdlParser
{
    [MethodImpl(TdlLexer.Hot)]
    public override IToken Match(int ttype) => _tokens.Current.Type == ttype ? Consume() : throw Explain();

    [MethodImpl(TdlLexer.Hot)]
    public override IToken Consume()
    {
        _tokens.Consume();
        return _tokens.Previous;
    }

    [MethodImpl(TdlLexer.Hot)]
    public override void EnterRule(ParserRuleContext localctx, int state, int ruleIndex)
    {
        Context = localctx;
        localctx.Start = _tokens.Current;
    }

    [MethodImpl(TdlLexer.Hot)]
    public override void ExitRule() => Context = (ParserRuleContext)Context.Parent;
}
