using GrammarGen.Types;

namespace GrammarGen.Generator.Emit;

/// <summary>Names for the types and the slots that the routines mention: <c>T.Synsem</c>, <c>F.Local</c>.</summary>
internal sealed class Constants(Signature signature)
{
    private static readonly string[] ObjectMembers =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    private readonly SortedDictionary<TypeId, string> _types = [];
    private readonly SortedDictionary<FeatureId, string> _features = [];
    private readonly Dictionary<TypeId, int> _runs = [];
    private readonly Identifiers _typeNames = new(["T", "TypeId", .. ObjectMembers]);
    private readonly Identifiers _featureNames = new(["F", .. ObjectMembers]);

    /// <summary>The names that no routine may have.</summary>
    public static string[] Reserved =>
        ["T", "F", "TypeId", "RuleMachine", "RuleRoutine", "Set", "Share", "Main", .. ObjectMembers];

    /// <summary>The bytes from a node to one of its slots, which follow its header.</summary>
    public static int Offset(int slot) => (1 + slot) * sizeof(int);

    public string Type(TypeId type)
    {
        if (!_types.TryGetValue(type, out var name))
        {
            var kind = signature.Types.IsString(type) ? "string " : "";
            name = _types[type] = _typeNames.Member(kind + signature.Name(type));
        }

        return "T." + name;
    }

    /// <summary>A type, and the last of the subtypes that are numbered right after it.</summary>
    public string TypeRange(TypeId type)
    {
        if (!_runs.TryGetValue(type, out var run))
        {
            while (!signature.Types.IsString(type + run + 1) && signature.Types.Subsumes(type, type + run + 1))
            {
                run++;
            }

            _runs[type] = run;
        }

        return run == 0 ? $"{Type(type)}, {Type(type)}" : $"{Type(type)}, {Type(type)} + {run}";
    }

    public string Slot(FeatureId feature)
    {
        if (!_features.TryGetValue(feature, out var name))
        {
            name = _features[feature] = _featureNames.Member(signature.Features.Name(feature));
        }

        return "F." + name;
    }

    public void Emit(CodeWriter code)
    {
        code.Line("// Types and strings.");
        code.Open("private static class T");
        foreach (var type in _types)
        {
            code.Line(
                $"public const TypeId {type.Value} = (TypeId){(int)type.Key}; // {Comment(signature.Name(type.Key))}");
        }

        code.Close();
        code.Line();
        code.Line("// How far the slot of each feature is from its node.");
        code.Open("private static class F");
        foreach (var feature in _features)
        {
            var slot = Offset(signature.Features.Slot(feature.Key));
            code.Line($"public const int {feature.Value} = {slot}; // {Comment(signature.Features.Name(feature.Key))}");
        }

        code.Close();
    }

    private static string Comment(string name) => CodeWriter.Escape(name.AsSpan());
}
