using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

/// <summary>
/// Reads TDL files, following includes and environments. A file that is asked for twice is parsed once, and its errors
/// are reported once.
/// </summary>
internal sealed class TdlReader(SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private readonly Dictionary<string, List<TdlStatement>> _parsed = [];
    private readonly HashSet<Diagnostic> _reported = [];
    private List<Definition> _definitions = [];
    private List<LetterSetSyntax> _letterSets = [];
    private List<string> _brokenNames = [];
    private List<string> _spellings = [];

    /// <summary>Whether to pass over files without includes, when the only aim is to find the files.</summary>
    public bool IncludesOnly { get; init; }

    /// <summary>Reads a file; <paramref name="environment"/> holds wherever the file sets none.</summary>
    public void ReadFile(string path, SourceLocation namedAt, TdlEnvironment environment, bool isOptional = false) =>
        files.Include(path, namedAt, source =>
        {
            if (!_parsed.TryGetValue(path, out List<TdlStatement>? statements))
            {
                _parsed[path] = statements = Parse(source);
            }

            Run(statements, environment);
        }, isOptional);

    /// <summary>Reads TDL that is part of another file.</summary>
    public void ReadText(SourceText source, TdlEnvironment environment) => Run(Parse(source), environment);

    /// <summary>All that was read since the last call.</summary>
    public TdlDocument TakeDocument()
    {
        var document = new TdlDocument(_definitions, _letterSets, _brokenNames) { Spellings = _spellings };
        (_definitions, _letterSets, _brokenNames, _spellings) = ([], [], [], []);
        return document;
    }

    private static string Keyword(bool isType) => isType ? ":type" : ":instance";

    private List<TdlStatement> Parse(SourceText source) =>
        IncludesOnly && !TdlText.MayHaveIncludes(source.Text) ? [] : ChunkedParser.Parse(source, cancellation);

    private void Run(List<TdlStatement> statements, TdlEnvironment outer)
    {
        var open = new Stack<TdlStatement.Begin>();
        foreach (TdlStatement statement in statements)
        {
            TdlEnvironment environment = open.Count > 0 ? open.Peek().Environment : outer;
            switch (statement)
            {
                case TdlStatement.Define { Definition: var definition }:
                    _definitions.Add(environment.IsType ? definition : definition with { Environment = environment });
                    break;
                case TdlStatement.LetterSet letterSet:
                    _letterSets.Add(letterSet.Set);
                    break;
                case TdlStatement.Spelling spelling:
                    _spellings.Add(spelling.Text);
                    break;
                case TdlStatement.Include include:
                    string path = SourcePath.Resolve(include.Location.File, include.File);
                    ReadFile(files.WithDefaultExtension(path, ".tdl"), include.Location, environment);
                    break;
                case TdlStatement.Begin begin:
                    open.Push(begin);
                    break;
                case TdlStatement.End end:
                    Close(open, end);
                    break;
                case TdlStatement.Broken broken:
                    ReportOnce(broken.Diagnostic);
                    if (broken.Name != null)
                    {
                        _brokenNames.Add(broken.Name);
                    }

                    break;
            }
        }

        foreach (TdlStatement.Begin begin in open.Reverse())
        {
            string keyword = Keyword(begin.Environment.IsType);
            ReportUnbalanced(begin.Location, keyword, $"This ':begin {keyword}' has no ':end {keyword}.' in its file.");
        }
    }

    private void Close(Stack<TdlStatement.Begin> open, TdlStatement.End end)
    {
        string keyword = Keyword(end.IsType);
        if (open.Count == 0)
        {
            ReportUnbalanced(end.Location, keyword, $"This ':end {keyword}' has no ':begin {keyword}.' in its file.");
        }
        else if (open.Pop() is var begin && begin.Environment.IsType != end.IsType)
        {
            ReportUnbalanced(
                end.Location,
                keyword,
                $"Expected ':end {Keyword(!end.IsType)}.', for the ':begin' on line {begin.Location.Line}.");
        }
    }

    private void ReportUnbalanced(SourceLocation location, string keyword, string message) =>
        ReportOnce(new Diagnostic(DiagnosticRules.UnbalancedEnvironment, location, keyword, message));

    private void ReportOnce(Diagnostic diagnostic)
    {
        if (_reported.Add(diagnostic))
        {
            diagnostics.Add(diagnostic);
        }
    }
}
