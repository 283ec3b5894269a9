using GrammarGen.Compiler.Routines;
using GrammarGen.Types;

namespace GrammarGen.Generator.Emit;

/// <summary>Writes one routine as a method, with a statement for each instruction.</summary>
internal sealed class RoutineEmitter(CodeWriter code, Constants constants, FeatureTable features)
{
    private readonly Dictionary<Register, string> _registers = [];
    private readonly Identifiers _locals = new("m");

    public void Emit(string name, Routine routine)
    {
        code.Open($"private static bool {name}(RuleMachine m)");
        foreach (var instruction in routine.Instructions)
        {
            if (instruction is LoadDaughter or BeginMother && _registers.Count > 0)
            {
                code.Line();
            }

            if (instruction is EndProbe probe)
            {
                EmitProbe(probe);
            }
            else
            {
                code.Line(Statement(instruction));
            }
        }

        code.Line("return true;");
        code.Close();
    }

    private static string Require(string test) => $"if (!{test}) return false;";

    private void EmitProbe(EndProbe probe)
    {
        code.Open("if (m.IsProbing)");
        foreach (var (node, step) in probe.Reads)
        {
            code.Line($"m.Probe({At(node)}, {step});");
        }

        code.Line("return true;");
        code.Close();
    }

    private string Statement(Instruction instruction) => instruction switch
    {
        LoadDaughter(var target, var daughter) => $"var {Name(target)} = m.Daughter({daughter});",
        OpenNode(var target, var node, TypeId.None) => Require($"m.Open({At(node)}, out var {Name(target)})"),
        OpenNode(var target, var node, var type) =>
            Require($"m.Open({At(node)}, {constants.TypeRange(type)}, out var {Name(target)})"),
        RefineNode(var node, var type) => Require($"m.Refine({At(node)}, {constants.TypeRange(type)})"),
        UnifyNodes(var first, var second) => Require($"m.Unify({At(first)}, {At(second)})"),
        BeginMother(var target, var type, var cells) =>
            $"var {Name(target)} = m.Mother({constants.Type(type)}, {features.Width(type)}, {cells});",
        NewNode(var target, var slot, var type) =>
            $"var {Name(target)} = m.New({At(slot)}, {constants.Type(type)}, {features.Width(type)});",
        SetLeaf(var slot, var type) => $"Set({At(slot)}, {constants.Type(type)});",
        SetUnused(var node, var slot) => $"Set({Name(node)} + {Constants.Offset(slot)}, TypeId.Top);",
        CopyNode(var slot, var source, var isAtom) => $"m.Copy{(isAtom ? "Atom" : "")}({At(slot)}, {At(source)});",
        ShareNode(var slot, var source) => $"Share({At(slot)}, {At(source)});",
        _ => throw new ArgumentOutOfRangeException(nameof(instruction)),
    };

    private string At(Place place) =>
        place.Feature == FeatureId.None
            ? Name(place.Register)
            : $"{Name(place.Register)} + {constants.Slot(place.Feature)}";

    private string Name(Register register) =>
        _registers.TryGetValue(register, out var name) ? name : _registers[register] = _locals.Local(register.Stem);
}
