using System.Runtime.InteropServices;
using GrammarGen.Compiler.Routines;
using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Unification;

namespace GrammarGen.Generator.Emit;

internal sealed record GeneratedFile(string Name, string Text);

/// <summary>
/// From a grammar's tables to C#: the class that the user calls, the tables, and a routine for each rule.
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
        return
        [
            EmitFacade(ns, name, hidden).ToFile($"{fullName}.g.cs"),
            EmitTables(tables, hidden).ToFile($"{fullName}.Tables.g.cs"),
            EmitRules(TableStream.Read<GrammarTables>(tables), hidden).ToFile($"{fullName}.Rules.g.cs"),
        ];
    }

    private static CodeWriter EmitFacade(string? ns, string name, string hidden)
    {
        var code = new CodeWriter();
        if (!string.IsNullOrEmpty(ns))
        {
            code.Open($"namespace {ns}");
        }

        code.Line("/// <summary>A grammar, compiled by GrammarGen.</summary>");
        code.Open($"static partial class {name}");
        code.Line("/// <summary>The parser. Any number of threads may use it at once.</summary>");
        code.Line($"public static global::GrammarGen.HpsgParser Parser {{ get; }} = "
            + $"global::{HiddenNamespace}.{hidden}.Create();");
        code.Line();
        code.Line("/// <inheritdoc cref=\"global::GrammarGen.HpsgParser.Parse(string, global::GrammarGen.ParseOptions, "
            + "global::System.Threading.CancellationToken)\"/>");
        code.Line("public static global::GrammarGen.ParseResult Parse(");
        code.Line("    string sentence,");
        code.Line("    global::GrammarGen.ParseOptions? options = null,");
        code.Line("    global::System.Threading.CancellationToken cancellation = default) =>");
        code.Line("    Parser.Parse(sentence, options, cancellation);");
        return code;
    }

    // In a namespace of ours, where no name of the user's can hide one that the code needs.
    private static CodeWriter OpenHiddenClass(string hidden, params string[] usings)
    {
        var code = new CodeWriter();
        code.Open($"namespace {HiddenNamespace}");
        Array.ForEach(usings, directive => code.Line($"using {directive};"));
        code.Line();
        code.Open($"internal static partial class {hidden}");
        return code;
    }

    private static CodeWriter EmitTables(byte[] tables, string hidden)
    {
        var code = OpenHiddenClass(hidden, "static global::GrammarGen.Generated.GeneratedGrammar");
        code.Line("// The types, the lexicon and the other tables, as an image that is read in a few block copies.");
        code.Line("public static HpsgParser Create() => CreateParser(");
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

    private static CodeWriter EmitRules(GrammarTables tables, string hidden)
    {
        using var arena = new Arena();
        var unifier = new Unifier(tables.Signature, arena);
        var shapes = new Shapes(tables, unifier, arena);
        var code = OpenHiddenClass(
            hidden, "global::GrammarGen.Types", "static global::GrammarGen.Generated.RuleMachine");
        var constants = new Constants(tables.Signature);
        var methods = new Identifiers(
            [hidden, "Create", "CreateParser", "Routines", "HpsgParser", .. Constants.Reserved]);
        List<string> rows = [];
        for (var rule = 0; rule < tables.Rules.Count; rule++)
        {
            var name = tables.Rules.Instances.Names[rule];
            rows.Add(tables.Rules[rule].IsLexical
                ? $"{EmitRoutine(rule, name, "a lexical rule", isRestricted: false)}, null,"
                : $"{EmitRoutine(rule, name + " whole", "on whole signs, to validate readings", isRestricted: false)}, "
                    + $"{EmitRoutine(rule, name, "on the restricted signs of the chart", isRestricted: true)},");
        }

        code.Open("private static RuleRoutine?[] Routines() => new RuleRoutine?[]");
        rows.ForEach(code.Line);
        code.Close(";");
        code.Line();
        constants.Emit(code);
        return code;

        string EmitRoutine(int rule, string stem, string purpose, bool isRestricted)
        {
            var method = methods.Member(stem);
            code.Line($"// {CodeWriter.Escape(tables.Rules.Instances.Names[rule].AsSpan())}, {purpose}.");
            new RoutineEmitter(code, constants, tables.Signature.Features)
                .Emit(method, new RoutinePlanner(tables, unifier, shapes).Plan(rule, isRestricted));
            code.Line();
            return method;
        }
    }
}
