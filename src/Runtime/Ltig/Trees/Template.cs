namespace GrammarGen.Ltig;

[Flags]
internal enum Side
{
    None = 0,
    Left = 1,
    Right = 2,
    Both = Left | Right,
}

/// <summary>The ways in which an elementary tree enters a derivation.</summary>
internal enum Operation
{
    Start,
    Substitution,
    Adjunction,
    SisterAdjunction,
}

/// <summary>How a tree is attached: on which side of its host, and under or at a node with which label.</summary>
internal readonly record struct Link(Operation Operation, Side Side, string Label)
{
    public static Link Start { get; } = new(Operation.Start, Side.None, "");
}

/// <summary>A node on the path from the anchor to the root.</summary>
/// <param name="Label">A rule's name, and after an @ perhaps a category.</param>
/// <param name="Left">The number of substitution nodes before its head daughter.</param>
/// <param name="Right">The number after her.</param>
/// <param name="Foot">The side on which the foot is its outermost daughter, if any.</param>
internal readonly record struct SpineNode(string Label, int Left, int Right, Side Foot = Side.None)
{
    /// <summary>The daughters: ^ is the head, ! a substitution node and * the foot.</summary>
    public string Shape => Foot switch
    {
        Side.Left => $"*{HeadAndArguments}",
        Side.Right => $"{HeadAndArguments}*",
        _ => HeadAndArguments,
    };

    private string HeadAndArguments => $"{new string('!', Left)}^{new string('!', Right)}";

    /// <summary>Null if it is no <see cref="Shape"/>.</summary>
    public static SpineNode? Read(string label, string shape)
    {
        var daughters = shape.Trim('*');
        var head = daughters.IndexOf('^');
        if (head < 0)
        {
            return null;
        }

        var foot = shape switch { ['*', ..] => Side.Left, [.., '*'] => Side.Right, _ => Side.None };
        var node = new SpineNode(label, head, daughters.Length - head - 1, foot);
        return node.Shape == shape ? node : null;
    }
}

/// <summary>A place in a template where trees attach.</summary>
/// <param name="Operation">How they do.</param>
/// <param name="Node">The node of the spine, from 0; -1 for the anchor.</param>
/// <param name="Sides">The sides on which they may.</param>
internal readonly record struct Site(Operation Operation, int Node, Side Sides);

/// <summary>An elementary tree without its anchor.</summary>
internal sealed class Template
{
    /// <summary>The most daughters of a node.</summary>
    public const int MaxSize = 64;

    public Template(IReadOnlyList<SpineNode> spine)
    {
        Spine = spine;
        Text = string.Join("\n", spine.Select(node => $"{node.Label}\n{node.Shape}"));
        List<Site> sites = [new(Operation.SisterAdjunction, -1, Side.Both)];
        for (var node = 0; node < spine.Count; node++)
        {
            AuxiliarySide |= spine[node].Foot == Side.None ? Side.None : Side.Both ^ spine[node].Foot;

            // Between the foot and the root, words on the foot's side would make the tree wrap.
            var open = AuxiliarySide == Side.None ? Side.Both : AuxiliarySide;
            sites.AddRange(Enumerable.Repeat(new Site(Operation.Substitution, node, Side.Right), spine[node].Right));
            sites.AddRange(Enumerable.Repeat(new Site(Operation.Substitution, node, Side.Left), spine[node].Left));
            sites.Add(new Site(Operation.Adjunction, node, open));
            if (AuxiliarySide == Side.None || node < spine.Count - 1)
            {
                sites.Add(new Site(Operation.SisterAdjunction, node, open));
            }
        }

        Sites = sites;
    }

    /// <summary>From the anchor's mother up to the root.</summary>
    public IReadOnlyList<SpineNode> Spine { get; }

    /// <summary>From the anchor outwards. The modifiers of an auxiliary tree's root are those of its host.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>The side of the foot on which an auxiliary tree has its words.</summary>
    public Side AuxiliarySide { get; }

    /// <summary>Equal for equal templates: each node's label and shape, all on lines of their own.</summary>
    public string Text { get; }

    /// <summary>Whether there is at most one foot, and nothing lies beyond it (Schabes and Waters 1995).</summary>
    public bool IsTig => Spine.Count(node => node.Foot != Side.None) <= 1 && Spine
        .SkipWhile(node => node.Foot == Side.None).Skip(1)
        .All(node => (AuxiliarySide == Side.Left ? node.Right : node.Left) == 0);

    public static Template Read(string text)
    {
        var parts = text.Split('\n');
        List<SpineNode> spine = [];
        for (var i = 0; i + 1 < parts.Length; i += 2)
        {
            spine.Add(SpineNode.Read(parts[i], parts[i + 1])!.Value);
        }

        return new Template(spine);
    }

    public string LabelOf(int node) => node >= 0 && node < Spine.Count ? Spine[node].Label : "";

    /// <summary>Whether a tree may attach at one of this template's sites.</summary>
    public bool Accepts(int site, Link link, Template other) =>
        link.Operation == Sites[site].Operation
        && link.Side is Side.Left or Side.Right
        && (Sites[site].Sides & link.Side) != 0
        && (link.Operation == Operation.SisterAdjunction || link.Label == LabelOf(Sites[site].Node))
        && (link.Operation == Operation.Adjunction
            ? other.AuxiliarySide == link.Side && other.LabelOf(other.Spine.Count - 1) == link.Label
            : other.AuxiliarySide == Side.None);

    /// <summary>In brackets, around an anchor.</summary>
    public string Show(string anchor) => Spine.Aggregate(anchor, (head, node) =>
        $"({node.Label} {string.Join(" ", node.Shape.Select(mark => mark == '^' ? head : mark.ToString()))})");
}
