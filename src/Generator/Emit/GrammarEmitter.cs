using System.Runtime.InteropServices;
using GrammarGen.Generated;
using GrammarGen.Tables;

namespace GrammarGen.Generator.Emit;

internal sealed record GeneratedFile(string Name, string Text);

/// <summary>
/// From a grammar's tables to C#: the class that the user calls, the tables, and its formalism's routines.
/// </summary>
internal static class GrammarEmitter
{
    /// <summary>
    /// All string literals of an assembly together have room for 16 MB, and cost the C# compiler next to nothing.
    /// Larger tables become a UTF-8 literal, which has no limit, but is slow to compile.
    /// </summary>
    private const int MaxBytesInString = 5 << 20;

    private const string HiddenNamespace = "GrammarGen.Generated.Grammars";

    public static IReadOnlyList<GeneratedFile> Emit(byte[] tables, string? ns, string name)
    {
        var fullName = (string.IsNullOrEmpty(ns) ? name : $"{ns}.{name}").Replace("@", "");
        var hidden = "For_" + fullName.Replace("_", "_0").Replace('.', '_');
        var backEnd = BackEndOf(TableStream.FormalismOf(tables));
        return
        [
            EmitFacade(backEnd, ns, name, hidden).ToFile($"{fullName}.g.cs"),
            EmitTables(backEnd, tables, hidden).ToFile($"{fullName}.Tables.g.cs"),
            backEnd.EmitRoutines(tables, hidden).ToFile($"{fullName}.{backEnd.RoutinesFile}.g.cs"),
        ];
    }

    // In a namespace of ours, where no name of the user's can hide one that the code needs.
    public static CodeWriter OpenHiddenClass(string hidden, params string[] usings)
    {
        var code = new CodeWriter();
        code.Open($"namespace {HiddenNamespace}");
        Array.ForEach(usings, directive => code.Line($"using {directive};"));
        if (usings.Length > 0)
        {
            code.Line();
        }

        code.Open($"internal static partial class {hidden}");
        return code;
    }

    private static IBackEnd BackEndOf(Formalism formalism) => formalism switch
    {
        Formalism.Hpsg => new HpsgBackEnd(),
        Formalism.Tag => new TagBackEnd(),
        Formalism.Sfg => new SfgBackEnd(),
        Formalism.Ltig => new LtigBackEnd(),
        _ => throw new ArgumentOutOfRangeException(nameof(formalism)),
    };

    private static CodeWriter EmitFacade(IBackEnd backEnd, string? ns, string name, string hidden)
    {
        var code = new CodeWriter();
        if (name.All(letter => letter is >= 'a' and <= 'z'))
        {
            code.Line("#pragma warning disable CS8981 // The name is in lower case, as the Grammar item has it.");
        }

        if (!string.IsNullOrEmpty(ns))
        {
            code.Open($"namespace {ns}");
        }

        code.Line("/// <summary>A grammar, compiled by GrammarGen.</summary>");
        code.Open($"static partial class {name}");
        code.Line("/// <summary>The parser. Any number of threads may use it at once.</summary>");
        code.Line($"public static global::{backEnd.Parser} Parser {{ get; }} = "
            + $"global::{HiddenNamespace}.{hidden}.Create();");
        code.Line();
        code.Line($"/// <inheritdoc cref=\"global::{backEnd.Parser}.Parse(string, global::GrammarGen.ParseOptions, "
            + "global::System.Threading.CancellationToken)\"/>");
        code.Line($"public static global::{backEnd.Result} Parse(");
        code.Line("    string sentence,");
        code.Line("    global::GrammarGen.ParseOptions? options = null,");
        code.Line("    global::System.Threading.CancellationToken cancellationToken = default) =>");
        code.Line("    Parser.Parse(sentence, options, cancellationToken);");
        return code;
    }

    private static CodeWriter EmitTables(IBackEnd backEnd, byte[] tables, string hidden)
    {
        var code = OpenHiddenClass(hidden, $"static global::{backEnd.Factory}");
        code.Open($"public static global::{backEnd.Parser} Create()");
        code.Line("// Before anything is called that another release may lack.");
        code.Line($"global::{typeof(GeneratedGrammar).FullName}.RequireRelease(\"{GeneratedGrammar.Release}\");");
        code.Line("return Load();");
        code.Line();
        code.Line("// The lexicon and the other tables, as an image that is read in a few block copies.");
        code.Line($"static global::{backEnd.Parser} Load() => CreateParser(");
        if (tables.Length <= MaxBytesInString)
        {
            byte[] padded = [.. tables, 0];
            code.Line($"    \"{CodeWriter.Escape(MemoryMarshal.Cast<byte, char>(padded.AsSpan()))}\",");
            code.Line($"    {tables.Length},");
        }
        else
        {
            code.Line($"    \"{Convert.ToBase64String(tables)}\"u8,");
        }

        code.Line("    Routines());");
        return code;
    }
}
