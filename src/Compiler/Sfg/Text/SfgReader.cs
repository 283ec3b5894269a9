using System.Text.RegularExpressions;
using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using static GrammarGen.Compiler.Sfg.SfgTextParser;

namespace GrammarGen.Compiler.Sfg;

/// <summary>Reads the statements of a .sfg file and of those that it includes.</summary>
internal sealed class SfgReader(SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
{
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
        var lexer = new SfgTextLexer(source with { Text = Regex.Replace(source.Text, "\r(?!\n)", "\n") });
        new SfgTextParser(lexer).ReadAll(file, Add, diagnostics, cancellation);

        void Add(ParserRuleContext statement)
        {
            if (statement is IncludeContext include)
            {
                var path = SourcePath.Resolve(file, TextOf(include.file));
                files.Include(files.WithDefaultExtension(path, ".sfg"), At(include.file), ReadFile);
            }
            else
            {
                _statements.Add((StatementContext)statement);
            }
        }
    }
}
