using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Tag;

/// <summary>Ends the statement that it is thrown in.</summary>
internal sealed class TagSyntaxException(IToken at, string message) : Exception(message)
{
    public IToken At => at;
}

/// <summary>Parses a statement at a time, and words what is wrong with one.</summary>
internal sealed partial class TagTextParser
{
    private const int MaxQuotedLength = 40;

    private int _keyword;

    public TagTextParser(TagTextLexer lexer)
        : this(new UnbufferedTokenStream(lexer), TextWriter.Null, TextWriter.Null) => ErrorHandler = new GiveUp();

    /// <exception cref="TagSyntaxException">It is malformed.</exception>
    public StatementContext NextStatement()
    {
        (_keyword, Context, State) = (CurrentToken.Type, null, -1);
        var parsed = statement();
        return TagTextLexer.EndsStatement(CurrentToken.Type) ? parsed : throw Unexpected();
    }

    /// <summary>Passes over what is left of the statement that starts with a token.</summary>
    public void Skip(IToken first)
    {
        while (CurrentToken == first || !TagTextLexer.EndsStatement(CurrentToken.Type))
        {
            TokenStream.Consume();
        }
    }

    private void CheckDepth()
    {
        if (Context.Depth() > TreeShape.MaxNodes + 1)
        {
            throw new TagSyntaxException(Context.Start, $"The tree is more than {TreeShape.MaxNodes} nodes deep.");
        }
    }

    private TagSyntaxException Unexpected()
    {
        var token = CurrentToken;
        var text = token.Text.Length > MaxQuotedLength ? token.Text.Substring(0, MaxQuotedLength) + "..." : token.Text;
        if (_keyword is < TAG or > SOURCE)
        {
            var keywords = TagTextLexer.Statements.Select(known => known.Keyword);
            return new(token, "A statement starts with a keyword in the first column, and its other lines are "
                + $"indented; '{text}' starts none.{NearNames.Hint(text, keywords)}");
        }

        return token.Type switch
        {
            UNCLOSED => new(token, "This quote is not closed, or has an escape other than \\\", \\\\, \\n and \\r."),
            STRAY => new(token, $"Unexpected '{text}'. A name with such a character needs double quotes."),
            _ when TagTextLexer.EndsStatement(token.Type) =>
                new(TokenStream.LT(-1), $"The statement ends too early, or its next line is not indented. {Advice()}"),
            _ => new(token, $"Unexpected '{text}'. {Advice()}"),
        };
    }

    private string Advice()
    {
        for (RuleContext? rule = Context; rule is not null; rule = rule.Parent)
        {
            switch (rule)
            {
                case NodeContext { Start: { Type: OPEN } open }:
                    return $"Expected a node, or ')' for the '(' at {open.Line}:{open.Column + 1}.";
                case BlockContext { Start: { Type: BEGIN } open }:
                    return $"Expected an equation, or '}}' for the '{{' at {open.Line}:{open.Column + 1}.";
                case ConstraintContext when !TagTextLexer.EndsStatement(CurrentToken.Type):
                    return "An equation looks like NP.t:<agr num> = sg/pl, or like S.b:<agr> = NP.t:<agr>.";
            }
        }

        var (keyword, example) = TagTextLexer.Statements[_keyword - TAG];
        return $"The statement looks like: {keyword} {example}";
    }

    private sealed class GiveUp : DefaultErrorStrategy
    {
        public override void Sync(Parser recognizer)
        {
        }

        public override IToken RecoverInline(Parser recognizer) => throw ((TagTextParser)recognizer).Unexpected();

        public override void ReportError(Parser recognizer, RecognitionException e) => RecoverInline(recognizer);
    }
}
