using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads a .tag file and those that it includes. An error ends its statement, and reading goes on.</summary>
internal sealed class TagReader(
    TagGrammar grammar, SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    public const string Version = "1";

    /// <summary>A file with more is probably not in this format.</summary>
    private const int MaxErrors = 100;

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
        var parser = new TagTextParser(new TagTextLexer(source));
        var statements = new TagStatements(grammar, source.Location.File);
        if (parser.CurrentToken.Type != TagTextLexer.TAG)
        {
            Report(DiagnosticRules.TagVersion, parser.CurrentToken, $"A .tag file starts with the line: tag {Version}");
        }

        for (var errors = 0; errors < MaxErrors && parser.CurrentToken is { Type: not TokenConstants.EOF } first;)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                switch (parser.NextStatement())
                {
                    case TagTextParser.VersionContext { number: { Text: not Version } number }:
                        var text = $"The file has version {number.Text} of .tag, and this GrammarGen reads {Version}.";
                        Report(DiagnosticRules.TagVersion, number, text);
                        return;
                    case TagTextParser.IncludeContext { file: var file }:
                        var path = SourcePath.Resolve(source.Location.File, TagNames.ReadAsWritten(file));
                        files.Include(files.WithDefaultExtension(path, ".tag"), statements.At(file), ReadFile);
                        break;
                    case var statement:
                        statements.Add(statement);
                        break;
                }
            }
            catch (TagSyntaxException error)
            {
                var end = ++errors == MaxErrors ? $" After {MaxErrors} errors, the rest of the file is not read." : "";
                Report(DiagnosticRules.TagSyntax, error.At, error.Message + end);
                parser.Skip(first);
            }
        }

        void Report(DiagnosticRule rule, IToken at, string message) =>
            diagnostics.Report(rule, statements.At(at), source.Location.File, message);
    }
}
