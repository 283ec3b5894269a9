using GrammarGen.Ltig;

namespace GrammarGen.Compiler.Ltig;

/// <summary>
/// Cuts a treebank's tree into elementary trees, as Neumann and Crysmann (2006) do after Chiang (2000).
/// </summary>
internal sealed class TreeExtractor(HeadRules rules)
{
    /// <summary>The most levels in a tree.</summary>
    public const int MaxDepth = 300;

    /// <summary>What is wrong with a tree, or null. It does not recurse, so all else may.</summary>
    public static string? FaultOf(Derivation tree)
    {
        List<Derivation> level = [tree];
        for (var depth = 0; level.Count > 0; depth++)
        {
            if (depth == MaxDepth)
            {
                return $"it has more than {MaxDepth} levels";
            }

            if (level.Select(FaultAt).FirstOrDefault(fault => fault is not null) is { } first)
            {
                return first;
            }

            level = [.. level.SelectMany(node => node.Daughters)];
        }

        return null;
    }

    public LtigDerivation Extract(Derivation tree) => Project(tree).Finish();

    private static string? FaultAt(Derivation node) => node switch
    {
        { Daughters.Count: > Template.MaxSize } => $"a node has more than {Template.MaxSize} daughters",
        _ when node.Name.Length == 0 || node.Name.Contains('\n') => "a name is empty, or has several lines",
        _ when node.Form?.Trim().Length == 0 => "a word is empty",
        _ => null,
    };

    private Projection Project(Derivation node)
    {
        if (node.Daughters.Count == 0)
        {
            return new Projection(node, [new Level("", [], [])]);
        }

        var head = node.Daughters.Count == 1 ? 0 : rules.HeadOf(node);
        List<Projection> daughters = [.. node.Daughters.Select(Project)];
        var projection = daughters[head];
        if (daughters.Count == 2 && !rules.IsArgument(node, 1 - head))
        {
            var link = new Link(Operation.SisterAdjunction, head == 0 ? Side.Right : Side.Left, node.Name);
            projection.Top.Modifiers.Add((link, daughters[1 - head]));
            return projection;
        }

        projection.Levels.Add(new Level(node.Name, [.. daughters.Take(head).Reverse()], [.. daughters.Skip(head + 1)]));
        return Factor(node, projection, Side.Right) ?? Factor(node, projection, Side.Left) ?? projection;
    }

    /// <summary>
    /// If the corner on one side is an argument with the top's label, makes it the foot of an auxiliary tree, and
    /// returns the argument, which goes on in the top's place.
    /// </summary>
    private Projection? Factor(Derivation node, Projection projection, Side foot)
    {
        var levels = projection.Levels;
        var corner = levels.FindLastIndex(level => level.Arguments(foot).Count > 0);
        if (corner < 0 || levels.Skip(corner).Any(level => level.HasAdjuncts(foot)))
        {
            return null;
        }

        var arguments = levels[corner].Arguments(foot);
        var host = arguments[arguments.Count - 1];
        if (host.Top.Label != node.Name || host.Top.Modifiers.Count > 0 || host.Top.HasAdjuncts(foot)
            || !rules.MayAdjoin(node, foot))
        {
            return null;
        }

        arguments.RemoveAt(arguments.Count - 1);
        levels[corner].Foot = foot;

        // A node takes one auxiliary tree, so the next goes to the root of that.
        var site = host.Top;
        while (site.Adjoined is var (_, inner))
        {
            site = inner.Top;
        }

        var side = foot == Side.Left ? Side.Right : Side.Left;
        site.Adjoined = (new Link(Operation.Adjunction, side, node.Name), projection);
        return host;
    }

    /// <summary>A node of a spine, or the anchor. Its arguments are listed from the head outwards.</summary>
    private sealed record Level(string Label, List<Projection> Left, List<Projection> Right)
    {
        public Side Foot { get; set; }

        public (Link Link, Projection Tree)? Adjoined { get; set; }

        public List<(Link Link, Projection Tree)> Modifiers { get; } = [];

        public SpineNode Node => new(Label, Left.Count, Right.Count, Foot);

        public List<Projection> Arguments(Side side) => side == Side.Left ? Left : Right;

        public bool HasAdjuncts(Side side) =>
            Adjoined?.Link.Side == side || Modifiers.Exists(one => one.Link.Side == side);
    }

    /// <summary>A word with the nodes that it heads, from itself up.</summary>
    private sealed record Projection(Derivation Word, List<Level> Levels)
    {
        public Level Top => Levels[Levels.Count - 1];

        public LtigDerivation Finish()
        {
            var template = new Template([.. Levels.Skip(1).Select(level => level.Node)]);
            List<Attachment> attached = [];
            for (int site = 0, nth = 0; site < template.Sites.Count; site++)
            {
                var (operation, node, sides) = template.Sites[site];
                var level = Levels[node + 1];

                // The substitution nodes on one side of a node are a run of equal sites.
                nth = site > 0 && template.Sites[site - 1] == template.Sites[site] ? nth + 1 : 0;
                List<(Link Link, Projection Tree)> trees = operation switch
                {
                    Operation.Substitution => [(new Link(operation, sides, level.Label), level.Arguments(sides)[nth])],
                    Operation.Adjunction => level.Adjoined is { } adjoined ? [adjoined] : [],
                    _ => level.Modifiers,
                };
                foreach (var (link, tree) in trees)
                {
                    attached.Add(new Attachment(site, link, tree.Finish()));
                }
            }

            return new LtigDerivation(template, Word, attached);
        }
    }
}
