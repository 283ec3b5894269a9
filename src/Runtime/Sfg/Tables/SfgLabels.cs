using GrammarGen.Tables;

namespace GrammarGen.Sfg;

[Flags]
internal enum LabelKind : byte
{
    None = 0,

    /// <summary>Its last R-sign is not Null.</summary>
    Surface = 1,

    /// <summary>Its first R-sign is not Null.</summary>
    PredicateArgument = 2,

    /// <summary>It has an open side or a pseudo-R-sign, as no label of a parse may.</summary>
    Unresolved = 4,

    /// <summary>Some graph asks another's phrase for an arc that unifies with it.</summary>
    Probed = 8,

    /// <summary>It unifies with the label of a slashed arc.</summary>
    Extractable = 16,
}

/// <summary>Every label that parsing can meet. Those of category arcs come first.</summary>
internal sealed class SfgLabels : ITable
{
    public int Categories;

    public StringTable Texts = new();

    public LabelKind[] Kinds = [];

    /// <summary>Each label with both sides closed.</summary>
    public int[] ClosedOff = [];

    /// <summary>For each label, the labels that it unifies with in parsing, each followed by the result.</summary>
    public Rows Unifications = new();

    public bool Is(int label, LabelKind kind) => (Kinds[label] & kind) != 0;

    /// <summary>The R-signs of a label. Their names hold no comma.</summary>
    public string[] SignsOf(int label) => Texts[label].Substring(1, Texts[label].Length - 2).Split(',');

    public int Unify(int a, int b)
    {
        var row = Unifications[a];
        for (var i = 0; i < row.Length; i += 2)
        {
            if (row[i] == b)
            {
                return row[i + 1];
            }
        }

        return Graph.None;
    }

    public void Transfer(TableStream stream)
    {
        stream.Value(ref Categories);
        stream.Table(ref Texts);
        stream.Array(ref Kinds);
        stream.Array(ref ClosedOff);
        stream.Table(ref Unifications);
    }
}
