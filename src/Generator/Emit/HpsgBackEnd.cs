using GrammarGen.Compiler.Routines;
using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Unification;

namespace GrammarGen.Generator.Emit;

/// <summary>The code for an HPSG grammar: a routine for each rule.</summary>
internal sealed class HpsgBackEnd : IBackEnd
{
    /// <summary>The names that other generated code has, or calls, in the class of the routines.</summary>
    private static readonly string[] OtherMembers =
        ["Create", "CreateParser", "Routines", "HpsgParser", "Rules", "Step", "TagRoutines"];

    public string Parser => "GrammarGen.HpsgParser";

    public string Result => "GrammarGen.ParseResult";

    public string Factory => "GrammarGen.Generated.GeneratedGrammar";

    public string RoutinesFile => "Rules";

    public CodeWriter EmitRoutines(byte[] image, string hidden) =>
        EmitRoutines(TableStream.Read<GrammarTables>(image), hidden, "Routines");

    public static CodeWriter EmitRoutines(GrammarTables tables, string hidden, string listName)
    {
        using var arena = new Arena();
        var unifier = new Unifier(tables.Signature, arena);
        var shapes = new Shapes(tables, unifier, arena);
        var code = GrammarEmitter.OpenHiddenClass(
            hidden, "global::GrammarGen.Types", "static global::GrammarGen.Generated.RuleMachine");
        var constants = new Constants(tables.Signature);
        var methods = new Identifiers([hidden, .. OtherMembers, .. Constants.Reserved]);
        EmitLegend(code);
        List<string> rows = [];
        for (var rule = 0; rule < tables.Rules.Count; rule++)
        {
            var name = tables.Rules.Instances.Names[rule];
            if (tables.Rules[rule].IsLexical)
            {
                rows.Add($"{EmitRoutine(rule, name, "a lexical rule", isRestricted: false)}, null,");
                continue;
            }

            var whole = EmitRoutine(rule, name + " whole", "on whole signs, to validate readings", isRestricted: false);
            var restricted = EmitRoutine(rule, name, "on the restricted signs of the chart", isRestricted: true);
            rows.Add($"{whole}, {restricted},");
        }

        code.Line("// For each rule, its routine for whole signs and that for restricted ones.");
        code.Open($"private static RuleRoutine?[] {listName}() => new RuleRoutine?[]");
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

    private static void EmitLegend(CodeWriter code)
    {
        code.Line("// A routine matches a rule's daughters, the key daughter first, and then builds the mother.");
        code.Line("// - node + F.Name is the value of a feature.");
        code.Line("// - Open and Refine unify a node with a type. The second type ends the run of its subtypes.");
        code.Line("// - Mother and New take a type and its slots' count; Mother also the cells that are built here.");
        code.Line("// - A probe stops after the key daughter, and notes what she asks of her sister.");
        code.Line();
    }
}
