using System.Runtime.InteropServices;
using GrammarGen.Types;
using static GrammarGen.Ltig.Levels;

namespace GrammarGen.Ltig;

/// <summary>What the words under a node end in, so far.</summary>
internal enum Ending
{
    Word,
    Pause,
    Stop,
}

/// <summary>What is known when a tree is chosen for a site.</summary>
/// <param name="Move">The site; -1 for the start of a derivation.</param>
/// <param name="Anchor">The anchor of its tree.</param>
/// <param name="Previous">The link of the last modifier at this site, or 0.</param>
/// <param name="Ending">What the node's words end in.</param>
internal readonly record struct Context(int Move, int Anchor, int Previous, Ending Ending)
{
    public static Context Start { get; } = new(-1, -1, 0, Ending.Word);
}

/// <summary>
/// The probabilities of Chiang (2000): a link or none, then a template, then its anchor, and last the word. Training
/// counts in the contexts that are defined here, and parsing looks them up.
/// </summary>
internal readonly struct Distributions(LtigTables tables)
{
    /// <summary>The word beyond either end of the sentence.</summary>
    public const string Boundary = "";

    // Sets the contexts apart from each other.
    private const ulong Kind = 0x0B3A_61C5_8F27_4D93;

    public Levels LinkLevels(in Context host)
    {
        var move = tables.Moves[host.Move];
        var history = (host.Previous * 4) + (int)host.Ending;
        return new(
            Key(Key(1 * Kind, move.Node, move.Above), host.Anchor, history),
            Key(2 * Kind, host.Move, history),
            Key(3 * Kind, move.Node, history),
            Key(4 * Kind, move.Node));
    }

    public Levels TemplateLevels(in Context host, int link)
    {
        var anywhere = Key(5 * Kind, link);
        if (host.Move < 0)
        {
            return new(0, 0, 0, anywhere);
        }

        return new(
            Key(Key(6 * Kind, link, host.Anchor), host.Move),
            Key(Key(7 * Kind, link, host.Anchor), tables.Moves[host.Move].Node, tables.Moves[host.Move].Above),
            Key(8 * Kind, link, host.Move),
            anywhere);
    }

    public Levels AnchorLevels(in Context host, int link, int template) => new(
        host.Move < 0 ? 0 : Key(Key(9 * Kind, link, template), host.Anchor),
        host.Move < 0 ? 0 : Key(Key(10 * Kind, link, template), tables.Moves[host.Move].Node),
        Key(11 * Kind, link, template));

    public Levels WordLevels(int anchor, int template) =>
        new(Key(12 * Kind, anchor, tables.Templates[template].Inflection), Key(13 * Kind, anchor));

    public Levels SignatureLevels(int anchor, int template) => new(
        Key(14 * Kind, anchor, tables.Templates[template].Inflection),
        Key(15 * Kind, tables.Templates[template].Inflection));

    /// <summary>For the beam alone: how a tree tends to attach.</summary>
    public static Levels UseLevels(int anchor, int template) =>
        new(Key(16 * Kind, anchor, template), Key(17 * Kind, template));

    /// <summary>For the beam alone: which templates have a word on a side. Its nearest token is what counts.</summary>
    public static ulong Beside(string word, Side side)
    {
        var token = side == Side.Left ? WordSplitter.LastToken(word) : WordSplitter.FirstToken(word);
        return Key((18 * Kind) ^ Bits.Hash(MemoryMarshal.AsBytes(token.AsSpan())), (int)side);
    }

    /// <summary>And which anchors such a template has there.</summary>
    public static ulong TemplateBeside(ulong token, int template) => Key(token ^ (19 * Kind), template);

    /// <summary>
    /// The probability of a link at a site of adjunction or sister adjunction; for 0, that of NONE or STOP.
    /// </summary>
    public float OfLink(in Context host, int link) =>
        tables.Weights.Probability(LinkLevels(host), link, link == 0 ? 1 : 0);

    public float OfTemplate(in Context host, int link, int template) =>
        tables.Weights.Probability(TemplateLevels(host, link), template, tables.Templates[template].Floor);

    public float OfAnchor(in Context host, int link, in ElementaryTree tree) =>
        tables.Weights.Probability(AnchorLevels(host, link, tree.Template), tree.Anchor, tree.Probability);

    /// <summary>Of a template and its anchor, once the link is chosen.</summary>
    public double OfTreeByLink(in Context host, int link, in ElementaryTree tree) =>
        (double)OfTemplate(host, link, tree.Template) * OfAnchor(host, link, tree);

    /// <summary>Pi, Ps, Pa or Psa, as the link says.</summary>
    public double OfTree(in Context host, int link, in ElementaryTree tree)
    {
        double chosen = tables.Links[link].Operation >= Operation.Adjunction ? OfLink(host, link) : 1;
        return chosen * OfTreeByLink(host, link, tree);
    }

    /// <param name="tree">The tree that the word anchors.</param>
    /// <param name="word">The word, or -1 for an unknown one.</param>
    /// <param name="signature">Its signature.</param>
    public float OfWord(in ElementaryTree tree, int word, int signature)
    {
        var sizes = tables.Lexicon.SignatureSizes;
        var look = tables.Weights.Probability(
            SignatureLevels(tree.Anchor, tree.Template), signature, 1f / sizes.Length);
        return tables.Weights.Probability(WordLevels(tree.Anchor, tree.Template), word, look / sizes[signature]);
    }
}
