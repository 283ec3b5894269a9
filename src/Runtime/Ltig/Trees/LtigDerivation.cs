using System.Runtime.CompilerServices;

namespace GrammarGen.Ltig;

/// <summary>A tree that is attached at a site of another's template.</summary>
internal readonly record struct Attachment(int Site, Link Link, LtigDerivation Tree);

/// <summary>A node of an LTIG derivation.</summary>
/// <param name="Template">The elementary tree.</param>
/// <param name="Word">
/// Its anchor, as a leaf of an HPSG derivation. The parser gives it the index of its word as its id.
/// </param>
/// <param name="Attached">By site; modifiers at one site from the inside out.</param>
internal sealed record LtigDerivation(Template Template, Derivation Word, IReadOnlyList<Attachment> Attached)
{
    /// <summary>The derived tree, with its nodes numbered from the bottom up.</summary>
    public Derivation Derive(Func<string, string> name) => Derive(null, new NodeMaker(name));

    /// <summary>A line for each tree, indented under its host.</summary>
    public IEnumerable<string> Lines(string how = "", int depth = 0) => Attached
        .SelectMany(one => one.Tree.Lines(Describe(one.Link), depth + 1))
        .Prepend($"{new string(' ', 2 * depth)}{how}{Template.Show(Word.Name)}");

    private static string Describe(Link link) => link.Operation switch
    {
        Operation.Substitution => $"substitute in {link.Label}: ",
        Operation.Adjunction => $"adjoin at {link.Label}: ",
        _ => $"modify by {link.Label}: ",
    };

    /// <summary>The foot is what an auxiliary tree is adjoined at.</summary>
    private Derivation Derive(Derivation? foot, NodeMaker make)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();

        // The daughters of the next node up the spine. That node is made at its site of adjunction.
        List<Derivation> row = [make.Leaf(Word)];
        var next = 0;
        for (var site = 0; site < Template.Sites.Count; site++)
        {
            if (Template.Sites[site] is { Operation: Operation.Adjunction, Node: var node })
            {
                Add(Template.Spine[node].Foot, foot!);
                row = [make.Mother(Template.Spine[node].Label, [.. row])];
            }

            for (; next < Attached.Count && Attached[next].Site == site; next++)
            {
                var (_, link, tree) = Attached[next];
                if (link.Operation == Operation.Adjunction)
                {
                    row = [tree.Derive(row[0], make)];
                    continue;
                }

                Add(link.Side, tree.Derive(null, make));
                if (link.Operation == Operation.SisterAdjunction)
                {
                    row = [make.Mother(link.Label, [.. row])];
                }
            }
        }

        return row[0];

        void Add(Side side, Derivation daughter)
        {
            if (side != Side.None)
            {
                row.Insert(side == Side.Left ? 0 : row.Count, daughter);
            }
        }
    }

    private sealed class NodeMaker(Func<string, string> name)
    {
        private int _lastId;

        public Derivation Leaf(Derivation word) => new(++_lastId, name(word.Name), 0, word.Start, word.End, word.Form!);

        public Derivation Mother(string label, Derivation[] daughters) =>
            new(++_lastId, name(label), 0, daughters[0].Start, daughters[daughters.Length - 1].End, daughters);
    }
}
