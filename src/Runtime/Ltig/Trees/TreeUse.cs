using System.Runtime.CompilerServices;

namespace GrammarGen.Ltig;

/// <summary>A tree that is attached at a site of another's template.</summary>
internal readonly record struct Attachment(int Site, Link Link, TreeUse Tree);

/// <summary>A node of an LTIG derivation.</summary>
/// <param name="Template">The elementary tree.</param>
/// <param name="Word">
/// Its anchor, as a leaf of an HPSG derivation. The parser gives it the index of its word as its id.
/// </param>
/// <param name="Attached">By site; modifiers at one site from the inside out.</param>
internal sealed record TreeUse(Template Template, Derivation Word, IReadOnlyList<Attachment> Attached)
{
    /// <summary>A label without its category, or an entry without its type.</summary>
    public static string NameOf(string label) => label.IndexOf('@') is > 0 and var at ? label.Substring(0, at) : label;

    /// <summary>The derived tree, with its nodes numbered from the bottom up.</summary>
    public Derivation Derive(Func<string, string> name)
    {
        var lastId = 0;
        return Derive(null, (label, daughters) => daughters.Length == 1 && label is null
            ? new Derivation(
                ++lastId, name(daughters[0].Name), 0, daughters[0].Start, daughters[0].End, daughters[0].Form!)
            : new Derivation(
                ++lastId, name(label!), 0, daughters[0].Start, daughters[daughters.Length - 1].End, daughters));
    }

    /// <summary>A line for each tree, indented under its host.</summary>
    public IEnumerable<string> Lines(string how = "", int depth = 0) => Attached
        .SelectMany(one => one.Tree.Lines(Describe(one.Link), depth + 1))
        .Prepend($"{new string(' ', 2 * depth)}{how}{Template.Show(Word.Name)}");

    private static string Describe(Link link) => link.Operation switch
    {
        Operation.Substitution => "substitute in ",
        Operation.Adjunction => "adjoin at ",
        _ => "modify by ",
    } + $"{link.Label}: ";

    /// <param name="foot">What an auxiliary tree is adjoined at.</param>
    /// <param name="make">Makes a node over daughters or, without a label, a copy of a leaf.</param>
    private Derivation Derive(Derivation? foot, Func<string?, Derivation[], Derivation> make)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        List<Derivation> row = [make(null, [Word])];
        var next = 0;
        for (var site = 0; site < Template.Sites.Count; site++)
        {
            if (Template.Sites[site] is { Operation: Operation.Adjunction, Node: var node })
            {
                Add(Template.Spine[node].Foot, foot!);
                row = [make(Template.Spine[node].Label, [.. row])];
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
                row = link.Operation == Operation.Substitution ? row : [make(link.Label, [.. row])];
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
}
