using System.Text.RegularExpressions;
using Antlr4.Runtime;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Statements;

namespace GrammarGen.Compiler.Sfg;

internal sealed partial class SfgTextParser
{
    private const int MaxNesting = 50;

    public SfgTextParser(SfgTextLexer lexer)
        : this(new CommonTokenStream(lexer), TextWriter.Null, TextWriter.Null)
    {
    }

    protected override StatementFormat Format => SfgTextLexer.Format;

    public static SourceLocation At(IToken token) =>
        new(((SfgTextLexer)token.TokenSource).File, token.Line, token.Column + 1);

    /// <summary>A name without its quotes. The only escapes are those of a quote and a backslash.</summary>
    public static string TextOf(IToken name) =>
        name.Type == QUOTED ? Regex.Unescape(name.Text.Substring(1, name.Text.Length - 2)) : name.Text;

    protected override ParserRuleContext ParseStatement() => statement();

    protected override string? FaultOf(IToken token) => token switch
    {
        { Type: not STRAY } => null,
        { Text: ['"', ..] } => "The quote is not closed on its line, or has an escape other than \\\" and \\\\.",
        _ => $"Unexpected '{token.Text}'. A word or an atom with this character needs double quotes.",
    };

    protected override string? AdviceIn(RuleContext rule) => rule switch
    {
        LabelContext => "A label looks like [1], [3,2), (1,0] or (2,8).",
        BlockContext { Start: var open } => "Arcs look like [1) #1 NP{ [Case] nom }, with commas between them, and "
            + $"the '{{' at {open.Line}:{open.Column + 1} needs a '}}'.",
        _ => null,
    };

    private void CheckDepth()
    {
        var depth = 0;
        for (RuleContext? rule = Context; rule is not null; rule = rule.Parent)
        {
            depth += rule is BlockContext or ChoiceContext ? 1 : 0;
        }

        if (depth > MaxNesting + 1)
        {
            throw new StatementException(CurrentToken, $"Brackets nest more than {MaxNesting} deep.");
        }
    }
}
