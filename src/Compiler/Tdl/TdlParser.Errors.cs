using System.Diagnostics.CodeAnalysis;
using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

/// <summary>Syntax errors: the first one ends its statement, and reading goes on with the next statement.</summary>
internal sealed partial class TdlParser
{
    private const int MaxQuotedLength = 40;

    /// <summary>Each restart after a missing quote may read all the rest of the file again.</summary>
    private const int MaxRestarts = 100;

    private int _restarts;

    /// <summary>The statement's first string, docstring or regex that has what looks like a definition in it.</summary>
    private IToken? _runaway;

    private static bool StartsStatement(int type) =>
        type is DEFINED_NAME or LETTER_SET or WILD_CARD or BAD_LETTER_SET or INCLUDE or BEGIN or END or Eof;

    private void ReadStatement()
    {
        TdlToken first = _tokens.Current;
        _runaway = null;
        try
        {
            statement();
        }
        catch (SyntaxError thrown)
        {
            SyntaxError error = _runaway == null ? thrown : Unclosed(_runaway);
            string? name = first.Type is DEFINED_NAME or NAME ? TextOf(first) : null;
            var diagnostic = new Diagnostic(error.Rule, error.Location, name ?? "", error.Message);
            _statements.Add(new TdlStatement.Broken(diagnostic, name));
            ClearStacks();
            SkipToNextStatement(first);
        }
    }

    private void ClearStacks()
    {
        _terms.Clear();
        _attributes.Clear();
        _items.Clear();
        _path.Clear();
        _docstrings.Clear();
        _patterns.Clear();
        _affix = null;
        _depth = 0;
        Context = null;
    }

    private void SkipToNextStatement(TdlToken first)
    {
        // A missing quote turns the rest of the file inside out, unless the lexer starts afresh.
        IToken? runaway = _runaway;
        while (runaway == null && (_tokens.Current == first || !StartsStatement(_tokens.Current.Type)))
        {
            TdlToken token = _tokens.Current;
            if (token.Type is STRING or REGEX or UNCLOSED && FindDefinitionIn(token) >= 0)
            {
                runaway = token;
            }

            _tokens.Consume();
        }

        if (runaway != null && ++_restarts <= MaxRestarts)
        {
            var from = new SourceText(At(runaway), _source.Text, runaway.StartIndex, _source.End);
            _tokens.Restart(from.From(FindDefinitionIn(runaway)));
        }
    }

    private void NoteQuoted(IToken token)
    {
        if (_runaway == null && token.Line != _tokens.Current.Line && FindDefinitionIn(token) >= 0)
        {
            _runaway = token;
        }
    }

    private int FindDefinitionIn(IToken token) =>
        TdlText.FindDefinitionLine(_source.Text, token.StartIndex, Math.Min(token.StopIndex + 1, _source.End));

    private SyntaxError Unclosed(IToken token)
    {
        string text = _source.Text;
        string message = text[token.StartIndex] switch
        {
            '#' => "This comment has no closing '|#'. Block comments nest: each '#|' inside it needs its own.",
            '^' => "This regular expression has no closing '$'.",
            _ when string.CompareOrdinal(text, token.StartIndex, "\"\"\"", 0, 3) == 0 =>
                "This docstring has no closing '\"\"\"'.",
            _ => "This string has no closing '\"'.",
        };
        return new SyntaxError(DiagnosticRules.Unclosed, At(token), message);
    }

    /// <summary>Explains why the current token does not fit, from the rule that the parser is in.</summary>
    private SyntaxError Explain()
    {
        TdlToken previous = _tokens.Previous;
        TdlToken current = _tokens.Current;
        if (previous.Type == STRING && previous.Line != current.Line && current.StartIndex == previous.StopIndex + 1)
        {
            // The quote that seemed to close a string of several lines was meant to open the next one.
            return Unclosed(previous);
        }

        return Context switch
        {
            StatementContext { Start: var start } when start == current && current.Type == NAME =>
                Expected($"':=' or ':+' after '{TextOf(current)}'", _tokens.Next),
            StatementContext { Start: var start } when start == current => Expected("a definition"),
            StatementContext => previous.Type switch
            {
                INCLUDE => Expected("a file name in double quotes"),
                BEGIN or END => Expected("':type' or ':instance'"),
                STATUS => Expected("a status, such as 'rule' or 'lex-entry'"),
                _ => MissingFullStop("the statement"),
            },
            DefinitionContext definition =>
                MissingFullStop($"the definition of '{TextOf(definition.Start)}'", "'&' or "),
            AffixContext => Expected("a pattern such as (* s)"),
            AttributeContext => Expected("a feature"),
            AvmContext avm when previous == avm.Start => Expected("a feature or ']'"),
            AvmContext avm => ExpectedClose(avm.Start, "]"),
            ListContext when previous.Type == COMMA => Expected("a value or '...'"),
            ListContext list => ExpectedClose(list.Start, ">"),
            DiffListContext list => ExpectedClose(list.Start, "!>"),
            _ when previous.Type == NAME => Expected($"a value for the feature '{TextOf(previous)}'"),
            _ => Expected("a type, a string, a coreference, '[' or '<'"),
        };
    }

    private SyntaxError MissingFullStop(string what, string alternative = "")
    {
        if (!StartsStatement(_tokens.Current.Type))
        {
            return Expected(alternative + "'.'");
        }

        TdlToken last = _tokens.Previous;
        SourceLocation end =
            new SourceText(At(last), _source.Text, last.StartIndex, _source.End).From(last.StopIndex + 1).Location;
        return new SyntaxError(DiagnosticRules.MissingFullStop, end, $"A full stop is missing at the end of {what}.");
    }

    private SyntaxError ExpectedClose(IToken open, string close) =>
        Expected($"',' or the '{close}' that closes the '{TextOf(open)}' at {open.Line}:{open.Column + 1}");

    private SyntaxError Expected(string what, TdlToken? found = null)
    {
        found ??= _tokens.Current;
        if (found.Type == UNCLOSED)
        {
            return Unclosed(found);
        }

        return new SyntaxError(DiagnosticRules.TdlSyntax, At(found), found.Type switch
        {
            BAD_LETTER_SET =>
                "Expected %(letter-set (!x letters)) or %(wild-card (?x letters)). Write the letter ')' as '\\)'.",
            BAD_AFFIX_PATTERN when _tokens.Previous.Type is PREFIX or SUFFIX or AFFIX_PATTERN =>
                "An affix pattern has two parts, as in (* s) or (y ies). Inside it, write ')' as '\\)'.",
            Eof => $"Expected {what}, but the file ends here.",
            DEFINED_NAME => $"Expected {what}, but the definition of '{TextOf(found)}' starts here.",
            _ => $"Expected {what}, but found {Quote(found)}.",
        });
    }

    private string Quote(IToken token)
    {
        string text = TextOf(token);
        if (char.IsControl(text[0]))
        {
            return $"the character U+{(int)text[0]:X4}";
        }

        string start = text.Substring(0, Math.Min(text.Length, MaxQuotedLength)).Split('\r', '\n')[0];
        return start.Length < text.Length ? $"'{start}...'" : $"'{text}'";
    }

    [SuppressMessage("Design", "CA1064", Justification = "It never leaves the parser.")]
    private sealed class SyntaxError(DiagnosticRule rule, SourceLocation location, string message) : Exception(message)
    {
        public DiagnosticRule Rule => rule;

        public SourceLocation Location => location;
    }

    /// <summary>Replaces ANTLR's repairs, which guess, and its check before each decision, which is slow.</summary>
    private sealed class GiveUpStrategy : DefaultErrorStrategy
    {
        public override void Sync(Parser recognizer)
        {
        }

        public override void ReportMatch(Parser recognizer)
        {
        }

        public override void ReportError(Parser recognizer, RecognitionException e) =>
            throw ((TdlParser)recognizer).Explain();

        public override IToken RecoverInline(Parser recognizer) => throw ((TdlParser)recognizer).Explain();
    }
}
