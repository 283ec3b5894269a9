using GrammarGen.Tables;

namespace GrammarGen.ChartMapping;

/// <summary>A chart mapping rule. Its items are numbered: the inputs, then the contexts, then the outputs.</summary>
internal sealed class MappingRule : ITable
{
    public const int NoJump = -1;

    public string Name = "";

    /// <summary>The cells of a node whose slots are the items. A regular expression is just a string here.</summary>
    public int[] Shape = [];

    public int InputCount, OutputCount;

    /// <summary>For each input and context, types that an edge must meet. They only save unifications.</summary>
    public SlotTests[] Types = [];

    /// <summary>For each input and context, the numbers of the patterns that an edge's strings must match.</summary>
    public SlotTests[] Patterns = [];

    /// <summary>The constraints among inputs and contexts.</summary>
    public Position[] Conditions = [];

    /// <summary>The constraints that place the outputs, in the order of the text.</summary>
    public Position[] Placements = [];

    public Template[] Templates = [];

    /// <summary>Whether inputs and contexts share nodes, so that edges that fit alone may not together.</summary>
    public bool SharesNodes;

    /// <summary>The rule to go on with once this one has applied.</summary>
    public int Jump = NoJump;

    /// <summary>The number of inputs and contexts.</summary>
    public int Arity => Types.Length;

    public void Transfer(TableStream stream)
    {
        stream.Text(ref Name);
        stream.Array(ref Shape);
        stream.Value(ref InputCount);
        stream.Value(ref OutputCount);
        stream.Tables(ref Types);
        stream.Tables(ref Patterns);
        stream.Array(ref Conditions);
        stream.Array(ref Placements);
        stream.Tables(ref Templates);
        stream.Value(ref SharesNodes);
        stream.Value(ref Jump);
    }
}
