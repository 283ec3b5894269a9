using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Emit;

namespace GrammarGen.Generator.Caching;

/// <summary>All that came of compiling a grammar. The tool keeps the tables, the generator the C# files.</summary>
internal sealed record GrammarBuild(
    IReadOnlyList<Diagnostic> Diagnostics, byte[]? Tables, IReadOnlyList<GeneratedFile> Files)
{
    public static GrammarBuild Read(BinaryReader reader) => new(
        reader.ReadList(ReadDiagnostic),
        reader.ReadInt32() is >= 0 and var length ? reader.ReadBytes(length) : null,
        reader.ReadList(r => new GeneratedFile(r.ReadString(), r.ReadString())));

    public void Write(BinaryWriter writer)
    {
        writer.WriteList(Diagnostics, diagnostic => Write(writer, diagnostic));
        writer.Write(Tables?.Length ?? -1);
        writer.Write(Tables ?? []);
        writer.WriteList(Files, file =>
        {
            writer.Write(file.Name);
            writer.Write(file.Text);
        });
    }

    private static Diagnostic ReadDiagnostic(BinaryReader reader) => new(
        new DiagnosticRule(reader.ReadString(), (Severity)reader.ReadInt32(), reader.ReadString()),
        new SourceLocation(reader.ReadString(), reader.ReadInt32(), reader.ReadInt32()),
        reader.ReadString(),
        reader.ReadString());

    private static void Write(BinaryWriter writer, Diagnostic diagnostic)
    {
        writer.Write(diagnostic.Rule.Id);
        writer.Write((int)diagnostic.Rule.Severity);
        writer.Write(diagnostic.Rule.Title);
        writer.Write(diagnostic.Location.File ?? "");
        writer.Write(diagnostic.Location.Line);
        writer.Write(diagnostic.Location.Column);
        writer.Write(diagnostic.Subject);
        writer.Write(diagnostic.Message);
    }
}
