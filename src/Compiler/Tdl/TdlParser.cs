using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Morphology;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Tdl;

/// <summary>The actions of TdlParser.g4.</summary>
internal sealed partial class TdlParser
{
    /// <summary>How deep brackets may nest. It bounds the recursion here and in all that walks a term.</summary>
    public const int MaxDepth = 200;

    private readonly SourceText _source;
    private readonly TdlTokenStream _tokens;
    private readonly NameTable _names = new();
    private readonly List<TdlStatement> _statements = [];
    private readonly List<Term> _terms = [];
    private readonly List<AttributeValue> _attributes = [];
    private readonly List<Term[]> _items = [];
    private readonly List<string> _path = [];
    private readonly List<string> _docstrings = [];
    private readonly List<AffixPatternSyntax> _patterns = [];
    private readonly bool _isNormal;
    private AffixSyntax? _affix;
    private int _depth;

    private TdlParser(SourceText source, TdlTokenStream tokens)
        : this(tokens, TextWriter.Null, TextWriter.Null)
    {
        _source = source;
        _tokens = tokens;
        _isNormal = NormalForm.IsSurelyNormal(source.Text.AsSpan(source.Start, source.End - source.Start));
        BuildParseTree = false;
        ErrorHandler = new GiveUpStrategy();
    }

    public static List<TdlStatement> Parse(SourceText source, CancellationToken cancellation)
    {
        var parser = new TdlParser(source, new TdlTokenStream(source));
        while (parser._tokens.Current.Type != Eof)
        {
            cancellation.ThrowIfCancellationRequested();
            parser.ReadStatement();
        }

        return parser._statements;
    }

    [MethodImpl(TdlLexer.Hot)]
    private static T[] Pop<T>(List<T> stack, int mark)
    {
        if (stack.Count == mark)
        {
            return [];
        }

        var top = new T[stack.Count - mark];
        for (int i = 0; i < top.Length; i++)
        {
            top[i] = stack[mark + i];
        }

        stack.RemoveRange(mark, top.Length);
        return top;
    }

    private SourceLocation At(IToken token) => new(_source.Location.File, token.Line, token.Column + 1);

    private string TextOf(IToken token, int dropFirst = 0, int dropLast = 0) => _source.Text.Substring(
        token.StartIndex + dropFirst, token.StopIndex + 1 - token.StartIndex - dropFirst - dropLast);

    private string NameOf(IToken token, int dropFirst = 0) => _isNormal
        ? _names.Intern(_source.Text, token.StartIndex + dropFirst, token.StopIndex + 1 - token.StartIndex - dropFirst)
        : NormalForm.Of(TextOf(token, dropFirst));

    /// <summary>The normal form of a text that may be printed in a result, where it is spelt as it is here.</summary>
    private string Printable(string text)
    {
        string normal = _isNormal ? text : NormalForm.Of(text);
        if (normal != text && NormalForm.WithPlainSpaces(text) is var written && written != normal)
        {
            _statements.Add(new TdlStatement.Spelling(written));
        }

        return normal;
    }

    private void AddInclude(IToken file) =>
        _statements.Add(new TdlStatement.Include(At(file), TextOf(file, 1, 1)));

    private void AddBegin(IToken begin, bool isType, IToken? status)
    {
        var environment = isType
            ? TdlEnvironment.Types
            : TdlEnvironment.Instances with { Status = status == null ? null : NameOf(status).ToLowerInvariant() };
        _statements.Add(new TdlStatement.Begin(At(begin), environment));
    }

    private void AddEnd(IToken end, bool isType) => _statements.Add(new TdlStatement.End(At(end), isType));

    private void AddLetterSet(IToken token)
    {
        // The token is %(keyword (name characters)), and the characters end at the last parenthesis but one.
        string text = TextOf(token, 2, 1);
        int start = text.IndexOfAny(['!', '?']);
        int nameEnd = start + 2;
        while (!TdlCharStream.IsSpace(text[nameEnd]))
        {
            nameEnd++;
        }

        // A mark joins the letter before it, unless a backslash stands between them.
        string name = NormalForm.Of(text.Substring(start, nameEnd - start));
        string characters = NormalForm.Of(text.Substring(nameEnd, text.LastIndexOf(')') - nameEnd).TrimStart());
        var set = new LetterSetSyntax(At(token), name, TdlEscapes.Unescape(characters));
        _statements.Add(new TdlStatement.LetterSet(set));
    }

    private void AddDefinition(IToken name, bool isAddendum)
    {
        // Before there were triple quotes, a plain string among a definition's supertypes was its documentation.
        if (_terms.Exists(t => t is StringTerm) && (isAddendum || _terms.Exists(t => t is not StringTerm)))
        {
            _docstrings.AddRange(_terms.OfType<StringTerm>().Select(t => t.Value));
            _terms.RemoveAll(t => t is StringTerm);
        }

        string text = Printable(TextOf(name));
        _statements.Add(new TdlStatement.Define(new Definition(
            At(name), text, TdlEnvironment.Types, isAddendum, Pop(_terms, 0), _affix, Pop(_docstrings, 0))));
        _affix = null;
    }

    private void RequireBody(bool isAddendum)
    {
        if (_terms.Count == 0 && !(isAddendum && _docstrings.Count > 0))
        {
            throw Expected("a supertype");
        }
    }

    /// <summary>Only after an old-style docstring may a structure follow without an ampersand.</summary>
    private void RequireOldDocstring()
    {
        if (_tokens.Previous.Type != STRING)
        {
            throw Expected("'&' or '.'");
        }
    }

    private void PushDocstring(IToken token)
    {
        NoteQuoted(token);
        _docstrings.Add(TdlEscapes.Unescape(TextOf(token, 3, 3)));
    }

    private void PushAffixPattern(IToken token)
    {
        string text = TextOf(token, 1, 1);
        int index = 0;
        string stem = TdlEscapes.TakeWord(text, ref index);
        string surface = TdlEscapes.TakeWord(text, ref index);
        _patterns.Add(new AffixPatternSyntax(At(token), stem, surface));
    }

    private void SetAffix(IToken kind) => _affix =
        new AffixSyntax(At(kind), kind.Type == PREFIX ? AffixKind.Prefix : AffixKind.Suffix, Pop(_patterns, 0));

    private int EnterConjunction() => ++_depth <= MaxDepth
        ? _terms.Count
        : throw new SyntaxError(
            DiagnosticRules.NestedTooDeeply,
            At(_tokens.Previous),
            $"Brackets are nested more than {MaxDepth} deep. Use a dotted path, or move a part into a type.");

    private Term[] ExitConjunction(int mark)
    {
        _depth--;
        return Pop(_terms, mark);
    }

    [MethodImpl(TdlLexer.Hot)]
    private void PushAtom(IToken token)
    {
        if (token.Type is STRING or REGEX)
        {
            NoteQuoted(token);
        }

        _terms.Add(token.Type switch
        {
            NAME => new TypeTerm(At(token), NameOf(token)),
            COREFERENCE => new CoreferenceTerm(At(token), NameOf(token, 1)),
            STRING => new StringTerm(At(token), Printable(TdlEscapes.Unescape(TextOf(token, 1, 1)))),
            SYMBOL => new StringTerm(At(token), Printable(TextOf(token, 1))),
            _ => new RegexTerm(At(token), TextOf(token)),
        });
    }

    private void PushFeature(IToken token) => _path.Add(NameOf(token));

    private string[] TakePath() => Pop(_path, 0);

    private void PushAttribute(IToken start, string[] path, Term[] value) =>
        _attributes.Add(new AttributeValue(At(start), path, value));

    private void PushAvm(IToken open, int mark) => _terms.Add(new AvmTerm(At(open), Pop(_attributes, mark)));

    private void RequireNoEllipsis(IToken? ellipsis)
    {
        if (ellipsis != null)
        {
            throw new SyntaxError(DiagnosticRules.TdlSyntax, At(ellipsis), "'...' must be the last thing in its list.");
        }
    }

    private void PushList(IToken open, int mark, bool isOpen, Term[]? tail) =>
        _terms.Add(new ListTerm(At(open), Pop(_items, mark), isOpen, tail));

    private void PushDiffList(IToken open, int mark) => _terms.Add(new DiffListTerm(At(open), Pop(_items, mark)));
}
