using GrammarGen.Tables;

namespace GrammarGen.Types;

/// <summary>
/// Appropriateness. A feature has the same slot in every type that bears it, and two features share a slot only if
/// no type bears both (graph colouring, after Penn 1999). So nodes that unify can be merged slot by slot.
/// </summary>
internal sealed class FeatureTable : ITable
{
    /// <summary>In upper case.</summary>
    public StringTable Names = new();

    /// <summary>For each feature, the most general type that bears it.</summary>
    public TypeId[] Introducers = [];

    public int[] Slots = [];

    /// <summary>For each type, its highest slot plus one. Slots that it does not use hold the top type.</summary>
    public short[] Widths = [];

    public int Count => Slots.Length;

    public FeatureId Find(string name) => (FeatureId)Names.IndexOf(name);

    public string Name(FeatureId feature) => Names[(int)feature];

    public int Slot(FeatureId feature) => Slots[(int)feature];

    public TypeId Introducer(FeatureId feature) => Introducers[(int)feature];

    public int Width(TypeId type) => (int)type < Widths.Length ? Widths[(int)type] : 0;

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Names);
        stream.Array(ref Introducers);
        stream.Array(ref Slots);
        stream.Array(ref Widths);
    }
}
