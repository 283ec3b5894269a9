using System.Text.RegularExpressions;
using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using static GrammarGen.Compiler.Sfg.SfgTextParser;

namespace GrammarGen.Compiler.Sfg;

/// <summary>Reads the statements of a .sfg file and of those that it includes.</summary>
internal sealed class SfgReader(SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private const string Version = "1";

    /// <summary>A file with more is probably not in this format, and is read no further.</summary>
    private const int MaxErrors = 100;

    private readonly List<StatementContext> _statements = [];
    private readonly HashSet<string> _read = [];

    public List<StatementContext> Read(string path)
    {
        files.Include(path, new SourceLocation(path, 1, 1), ReadFile);
        return _statements;
    }

    private void ReadFile(SourceText source)
    {
        var file = source.Location.File;
        if (!_read.Add(file))
        {
            return;
        }

        // A lone carriage return ends a line too; otherwise the first comment would hide the rest of such a file.
        var parser =
            new SfgTextParser(new SfgTextLexer(source with { Text = Regex.Replace(source.Text, "\r(?!\n)", "\n") }));
        if (parser.CurrentToken.Type != SFG)
        {
            var message = $"A .sfg file starts with the line: sfg {Version}";
            diagnostics.Report(DiagnosticRules.SfgVersion, At(parser.CurrentToken), file, message);
        }

        for (var errors = 0; errors < MaxErrors && parser.CurrentToken.Type != TokenConstants.EOF;)
        {
            cancellation.ThrowIfCancellationRequested();
            switch (parser.NextStatement(diagnostics))
            {
                case null:
                    errors++;
                    break;
                case VersionContext { number.Text: not Version } other:
                    var message = $"This is version {other.number.Text} of .sfg, and this GrammarGen reads {Version}.";
                    diagnostics.Report(DiagnosticRules.SfgVersion, At(other.number), file, message);
                    return;
                case IncludeContext include:
                    var path = files.WithDefaultExtension(SourcePath.Resolve(file, TextOf(include.file)), ".sfg");
                    files.Include(path, At(include.file), ReadFile);
                    break;
                case var statement:
                    _statements.Add(statement);
                    break;
            }
        }
    }
}
