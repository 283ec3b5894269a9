using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Statements;

/// <summary>
/// The base of ANTLR's parser for a <see cref="StatementFormat"/>. It parses a statement at a time, and words what is
/// wrong with one. An error ends its statement, and reading goes on.
/// </summary>
internal abstract class StatementParser : Parser
{
    /// <summary>A file with more is probably not in this format.</summary>
    private const int MaxErrors = 100;

    private const int MaxQuotedLength = 40;

    // The type of the token that the statement in hand starts with.
    private int _keyword;

    protected StatementParser(ITokenStream input, TextWriter output, TextWriter errorOutput)
        : base(input, output, errorOutput) => ErrorHandler = new GiveUp();

    protected abstract StatementFormat Format { get; }

    /// <summary>Whether the current token belongs to no statement that has begun.</summary>
    protected bool IsAtStatement => Format.EndsStatement(CurrentToken.Type);

    /// <summary>Hands each well-formed statement to <paramref name="add"/>, which may refuse it in turn.</summary>
    public void ReadAll(
        string file, Action<ParserRuleContext> add, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (CurrentToken.Type != Format.VersionType)
        {
            var message = $"A {Format.Extension} file starts with the line: {Format.VersionLine}";
            Report(Format.VersionRule, CurrentToken, message);
        }

        for (var errors = 0; errors < MaxErrors && CurrentToken is { Type: not TokenConstants.EOF } first;)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                var statement = NextStatement();
                if (first.Type == Format.VersionType && statement.Stop.Text != Format.Version)
                {
                    var message = $"The file has version {statement.Stop.Text} of {Format.Extension}, "
                        + $"and this GrammarGen reads {Format.Version}.";
                    Report(Format.VersionRule, statement.Stop, message);
                    return;
                }

                add(statement);
            }
            catch (StatementException error)
            {
                var end = ++errors == MaxErrors ? $" After {MaxErrors} errors, the rest of the file is not read." : "";
                Report(Format.SyntaxRule, error.At, error.Message + end);
                Skip(first);
            }
        }

        void Report(DiagnosticRule rule, IToken at, string message) =>
            diagnostics.Report(rule, new SourceLocation(file, at.Line, at.Column + 1), file, message);
    }

    /// <summary>Calls the grammar's rule for a statement.</summary>
    protected abstract ParserRuleContext ParseStatement();

    /// <summary>What is wrong with a token that no statement can have; null for any other.</summary>
    protected abstract string? FaultOf(IToken token);

    /// <summary>What was expected in a rule, if there is something to say about that one.</summary>
    protected abstract string? AdviceIn(RuleContext rule);

    private ParserRuleContext NextStatement()
    {
        _keyword = CurrentToken.Type;

        // An error may have left the parser inside a rule.
        Context = null;
        State = -1;
        var statement = ParseStatement();
        return IsAtStatement ? statement : throw Unexpected();
    }

    /// <summary>Passes over what is left of the statement that starts with a token.</summary>
    private void Skip(IToken first)
    {
        while (CurrentToken == first || !IsAtStatement)
        {
            TokenStream.Consume();
        }
    }

    private StatementException Unexpected()
    {
        var token = CurrentToken;
        if (token.Text is [var only] && char.IsControl(only))
        {
            return new(token, $"Unexpected control character U+{(int)only:X4}.");
        }

        var text = token.Text.Length > MaxQuotedLength ? token.Text.Substring(0, MaxQuotedLength) + "..." : token.Text;
        if (!Format.IsKeyword(_keyword))
        {
            return new(token, "A statement starts with a keyword in the first column, and its other lines are "
                + $"indented; '{text}' starts none.{NearNames.Hint(text, Format.Keywords)}");
        }

        return IsAtStatement
            ? new(TokenStream.LT(-1), $"The statement ends too early, or its next line is not indented. {Advice()}")
            : new(token, FaultOf(token) ?? $"Unexpected '{text}'. {Advice()}");
    }

    private string Advice()
    {
        for (RuleContext? rule = Context; rule is not null; rule = rule.Parent)
        {
            if (AdviceIn(rule) is { } advice)
            {
                return advice;
            }
        }

        return $"The statement looks like: {Format.ExampleOf(_keyword)}";
    }

    private sealed class GiveUp : DefaultErrorStrategy
    {
        public override void Sync(Parser recognizer)
        {
        }

        public override IToken RecoverInline(Parser recognizer) => throw ((StatementParser)recognizer).Unexpected();

        public override void ReportError(Parser recognizer, RecognitionException e) => RecoverInline(recognizer);
    }
}
