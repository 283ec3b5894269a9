using System.Text.RegularExpressions;
using Antlr4.Runtime;
using Antlr4.Runtime.Misc;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Sfg;

/// <summary>Parses a statement at a time, and words what is wrong with one.</summary>
internal sealed partial class SfgTextParser
{
    public const int MaxNesting = 50;

    public SfgTextParser(SfgTextLexer lexer)
        : this(new CommonTokenStream(lexer), TextWriter.Null, TextWriter.Null) =>
            ErrorHandler = new BailErrorStrategy();

    private bool IsAtStatement => CurrentToken.Type is (>= SFG and <= BAD_KEYWORD) or Eof;

    public static SourceLocation At(IToken token) =>
        new(((SfgTextLexer)token.TokenSource).File, token.Line, token.Column + 1);

    /// <summary>A name without its quotes. The only escapes are those of a quote and a backslash.</summary>
    public static string TextOf(IToken name) =>
        name.Type == QUOTED ? Regex.Unescape(name.Text.Substring(1, name.Text.Length - 2)) : name.Text;

    /// <summary>Reports a malformed statement, passes over it, and returns null.</summary>
    public StatementContext? NextStatement(DiagnosticBag diagnostics)
    {
        var first = CurrentToken;
        (Context, State) = (null, -1);
        IToken at;
        string message;
        try
        {
            var parsed = statement();
            if (IsAtStatement)
            {
                return parsed;
            }

            (at, message) = Explain(first, null);
        }
        catch (ParseCanceledException stop)
        {
            (at, message) = stop.InnerException is RecognitionException error
                ? Explain(first, error.Context)
                : (CurrentToken, stop.Message);
        }

        diagnostics.Report(DiagnosticRules.SfgSyntax, At(at), At(at).File, message);
        while (CurrentToken == first || !IsAtStatement)
        {
            TokenStream.Consume();
        }

        return null;
    }

    private static string Advice(IToken keyword, RuleContext? rule) => rule switch
    {
        null => $"The statement looks like: {SfgTextLexer.Examples[keyword.Type - SFG]}",
        LabelContext => "A label looks like [1], [3,2), (1,0] or (2,8).",
        BlockContext { Start: var open } => "Arcs look like [1) #1 NP{ [Case] nom }, with commas between them, and "
            + $"the '{{' at {open.Line}:{open.Column + 1} needs a '}}'.",
        _ => Advice(keyword, rule.Parent),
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
            throw new ParseCanceledException($"Brackets nest more than {MaxNesting} deep.");
        }
    }

    private (IToken At, string Message) Explain(IToken first, RuleContext? rule)
    {
        var text = CurrentToken.Text is { Length: > 40 } whole ? whole.Substring(0, 40) + "..." : CurrentToken.Text;
        return first.Type is < SFG or > START
            ? (first, $"'{text}' starts no statement. Its keyword stands in the first column, and its other lines are "
                + $"indented.{NearNames.Hint(text, SfgTextLexer.Keywords)}")
            : IsAtStatement
            ? (TokenStream.LT(-1), $"The statement stops short, or goes on unindented. {Advice(first, rule)}")
            : (CurrentToken, CurrentToken.Type != STRAY ? $"Unexpected '{text}'. {Advice(first, rule)}"
                : text[0] == '"' ? "The quote is not closed on its line, or has an escape other than \\\" and \\\\."
                : char.IsControl(text[0]) ? $"Unexpected control character U+{(int)text[0]:X4}."
                : $"Unexpected '{text}'. A word or an atom with this character needs double quotes.");
    }
}
