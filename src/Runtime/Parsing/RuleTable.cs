using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Parsing;

/// <summary>Syntactic rules, then lexical rules.</summary>
internal sealed class RuleTable : ITable
{
    public InstanceTable Instances = new();

    public Rule[] All = [];

    public FeatureId Daughters = FeatureId.None;

    /// <summary>The features that a mother loses at its top.</summary>
    public FeatureId[] DeletedDaughters = [];

    public int Count => All.Length;

    public ref readonly Rule this[int rule] => ref All[rule];

    /// <summary>How many numbers follow a rule, or <see cref="Forest.Word"/>, in an alternative.</summary>
    public int OperandCount(int rule) => rule == Forest.Word ? 1 : All[rule].Arity;

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Instances);
        stream.Array(ref All);
        stream.Value(ref Daughters);
        stream.Array(ref DeletedDaughters);
    }
}
