using GrammarGen.Tables;

namespace GrammarGen.Ltig;

/// <summary>What anchors the trees. The words are generated from their anchors.</summary>
internal enum AnchorKind
{
    Lexical,
    Types,
    Pos,
    Words,
}

/// <summary>
/// A site of a template, as the parser passes it. The moves of a template are consecutive; the last has the operation
/// <see cref="Operation.Start"/>, and stands for the complete tree.
/// </summary>
/// <param name="Links">A bit for each link that can attach here, modulo 64.</param>
/// <param name="Operation">What attaches here.</param>
/// <param name="Node">A number for the operation, the node's label and the sides that are open.</param>
/// <param name="Above">A number for the label of the node's mother in the template.</param>
/// <param name="Link">The link of a substitution node.</param>
/// <param name="NeedsLeft">The substitution nodes on the left, from this one on.</param>
/// <param name="NeedsRight">Those on the right.</param>
/// <param name="Sides">The sides on which something can attach.</param>
internal readonly record struct Move(
    ulong Links, Operation Operation, int Node, int Above, int Link, int NeedsLeft, int NeedsRight, Side Sides)
{
    // Fills the struct, so that an image holds no stray bytes.
    private int Padding { get; } = 0;
}

/// <param name="FirstMove">Its first move.</param>
/// <param name="Inflection">A number for the label above the anchor, which tells most about the word's form.</param>
/// <param name="Share">Its probability among all templates.</param>
/// <param name="Floor">Its probability among those that are not auxiliary.</param>
internal readonly record struct TemplateInfo(int FirstMove, int Inflection, float Share, float Floor);

/// <summary>A template with an anchor, and the probability of the anchor given the template alone.</summary>
internal readonly record struct ElementaryTree(int Template, int Anchor, float Probability);

/// <summary>A stochastic lexicalised tree insertion grammar, ready for parsing.</summary>
internal sealed class LtigTables : IGrammarTables
{
    public AnchorKind Kind;

    /// <summary>The <see cref="Template.Text"/> of each.</summary>
    public StringTable TemplateTexts = new();

    public TemplateInfo[] Templates = [];

    public Move[] Moves = [];

    /// <summary>
    /// Link 0 is <see cref="Link.Start"/>. As a previous link it is START, and as an outcome STOP or NONE.
    /// </summary>
    public (Operation Operation, Side Side)[] Links = [];

    public StringTable LinkLabels = new();

    /// <summary>
    /// For each template, the links by which it can attach; 0 stands for all uses as an initial tree.
    /// </summary>
    public Rows LinksOfTemplate = new();

    /// <summary>By anchor.</summary>
    public ElementaryTree[] Trees = [];

    /// <summary>The first tree of each anchor, and the number of trees.</summary>
    public int[] FirstTree = [];

    public LtigLexicon Lexicon = new();

    public WeightTable Weights = new();

    private Template?[]? _read;

    public Formalism Formalism => Formalism.Ltig;

    // Threads that race here store equal templates.
    public Template TemplateAt(int template) =>
        (_read ??= new Template[Templates.Length])[template] ??= Template.Read(TemplateTexts[template]);

    public Link LinkAt(int link) => new(Links[link].Operation, Links[link].Side, LinkLabels[link]);

    public void Transfer(TableStream stream)
    {
        stream.Value(ref Kind);
        stream.Table(ref TemplateTexts);
        stream.Array(ref Templates);
        stream.Array(ref Moves);
        stream.Array(ref Links);
        stream.Table(ref LinkLabels);
        stream.Table(ref LinksOfTemplate);
        stream.Array(ref Trees);
        stream.Array(ref FirstTree);
        stream.Table(ref Lexicon);
        stream.Table(ref Weights);
    }
}
