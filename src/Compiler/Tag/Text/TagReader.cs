using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads a .tag file and those that it includes.</summary>
internal sealed class TagReader(
    TagGrammar grammar, SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    /// <summary>Null if there are errors, since what is missing would only cause more.</summary>
    public static TagGrammar? Read(
        string path, SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var grammar = new TagGrammar(path);
        files.Include(path, new(path, 1, 1), new TagReader(grammar, files, diagnostics, cancellation).ReadFile);
        return diagnostics.HasErrors ? null : grammar;
    }

    private void ReadFile(SourceText source)
    {
        var file = source.Location.File;
        var statements = new TagStatements(grammar, file);
        new TagTextParser(new TagTextLexer(source)).ReadAll(file, Add, diagnostics, cancellation);

        void Add(ParserRuleContext statement)
        {
            if (statement is TagTextParser.IncludeContext include)
            {
                var path = SourcePath.Resolve(file, TagNames.ReadAsWritten(include.file));
                files.Include(files.WithDefaultExtension(path, ".tag"), statements.At(include.file), ReadFile);
            }
            else
            {
                statements.Add((TagTextParser.StatementContext)statement);
            }
        }
    }
}
