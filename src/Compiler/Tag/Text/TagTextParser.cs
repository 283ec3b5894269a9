using Antlr4.Runtime;
using GrammarGen.Compiler.Statements;

namespace GrammarGen.Compiler.Tag;

internal sealed partial class TagTextParser
{
    public TagTextParser(TagTextLexer lexer)
        : this(new UnbufferedTokenStream(lexer), TextWriter.Null, TextWriter.Null)
    {
    }

    protected override StatementFormat Format => TagTextLexer.Format;

    protected override ParserRuleContext ParseStatement() => statement();

    protected override string? FaultOf(IToken token) => token.Type switch
    {
        UNCLOSED => "This quote is not closed, or has an escape other than \\\", \\\\, \\n and \\r.",
        STRAY => $"Unexpected '{token.Text}'. A name with such a character needs double quotes.",
        _ => null,
    };

    protected override string? AdviceIn(RuleContext rule) => rule switch
    {
        NodeContext { Start: { Type: OPEN } open } =>
            $"Expected a node, or ')' for the '(' at {open.Line}:{open.Column + 1}.",
        BlockContext { Start: { Type: BEGIN } open } =>
            $"Expected an equation, or '}}' for the '{{' at {open.Line}:{open.Column + 1}.",
        ConstraintContext when !IsAtStatement =>
            "An equation looks like NP.t:<agr num> = sg/pl, or like S.b:<agr> = NP.t:<agr>.",
        _ => null,
    };

    private void CheckDepth()
    {
        if (Context.Depth() > TreeShape.MaxNodes + 1)
        {
            throw new StatementException(Context.Start, $"The tree is more than {TreeShape.MaxNodes} nodes deep.");
        }
    }
}
