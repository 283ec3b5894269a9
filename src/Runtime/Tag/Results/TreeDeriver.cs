using System.Runtime.CompilerServices;

namespace GrammarGen.Tag;

/// <summary>
/// Carries out a derivation. Substitution and adjunction identify whole sides of nodes, so those are merged first; the
/// equations are then solved over what is left, when a node's features are first asked for.
/// </summary>
internal sealed class TreeDeriver(TagTables tables, IReadOnlyList<TagToken> tokens, StartSymbol start)
{
    private const string EmptyLabel = "ε";

    private readonly List<(TagDerivation Tree, int FirstSide)> _trees = [];

    // Union-find over the sides of all the trees.
    private readonly List<int> _merged = [];

    // The sides that the derived tree's nodes show.
    private readonly List<int> _shown = [];
    private Dictionary<int, List<KeyValuePair<string, string>>>? _features;

    public DerivedTree Derive(TagDerivation derivation) => Derive(derivation, Reserve(derivation), 0, null);

    private int Reserve(TagDerivation derivation)
    {
        var first = _merged.Count;
        _trees.Add((derivation, first));
        _merged.AddRange(Enumerable.Range(first, tables.Trees.All[derivation.Number].InterfaceSide + 1));
        return first;
    }

    private DerivedTree Derive(TagDerivation derivation, int firstSide, int number, DerivedTree? belowFoot)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var node = derivation.Nodes[number];
        var (top, bottom) = (firstSide + node.Top, firstSide + node.Bottom);
        var own = node.Kind switch
        {
            NodeKind.Foot => belowFoot,
            NodeKind.Substitution => null,
            NodeKind.Word => Word(derivation, number),
            NodeKind.Empty =>
                new DerivedTree(tables.Trees.EmptyLabels[node.Label] is [_, ..] name ? name : EmptyLabel, null),
            NodeKind.Inner => Node(node.Label, bottom, Children(derivation, firstSide, number, belowFoot)),
            _ => Node(node.Label, bottom, [Word(derivation, number)]),
        };
        if (derivation.Combined.Find(child => child.Site == number) is not { } combined)
        {
            Merge(top, bottom);
            return own!;
        }

        var other = Reserve(combined);
        Merge(top, other);
        Merge(bottom, own is null ? other : other + 1);
        return Derive(combined, other, 0, own);
    }

    private List<DerivedTree> Children(TagDerivation derivation, int firstSide, int parent, DerivedTree? belowFoot)
    {
        List<DerivedTree> children = [];
        for (var child = parent + 1; child < derivation.Nodes.Length; child++)
        {
            if (derivation.Nodes[child].Parent == parent)
            {
                children.Add(Derive(derivation, firstSide, child, belowFoot));
            }
        }

        return children;
    }

    /// <summary>A silent anchor has no word.</summary>
    private DerivedTree Word(TagDerivation derivation, int node)
    {
        var leaf = derivation.Leaves.FindIndex(leaf => leaf.Node == node);
        if (leaf < 0)
        {
            return new DerivedTree(EmptyLabel, null);
        }

        var position = derivation.Leaves[leaf].Word.Position;
        return new DerivedTree(tokens[position].Form, position);
    }

    private DerivedTree Node(int category, int side, List<DerivedTree> children)
    {
        _shown.Add(side);
        return new DerivedTree(tables.Categories[category], children, () =>
        {
            lock (_shown)
            {
                return (_features ??= ReadFeatures(Solve()))[side];
            }
        });
    }

    private void Merge(int a, int b) => _merged[Find(a)] = Find(b);

    private int Find(int side)
    {
        while (_merged[side] != side)
        {
            side = _merged[side];
        }

        return side;
    }

    /// <summary>The parser has found that all this holds.</summary>
    private FeatureSolver Solve()
    {
        var solver = new FeatureSolver(tables.Features);
        int[] sides = [.. Enumerable.Range(0, _merged.Count).Select(Find)];
        solver.Begin(sides.Length);
        solver.Impose(tables.Equations, start.Equations, sides[0]);
        foreach (var (derivation, first) in _trees)
        {
            derivation.Use.Candidate.Anchoring.Impose(tables, solver, sides.AsSpan(first));
            foreach (var (node, word) in derivation.Leaves.Where(leaf => leaf.Word.Candidate.Anchoring.Tree < 0))
            {
                var bottom = sides[first + derivation.Nodes[node].Bottom];
                solver.Impose(tables.Equations, word.Candidate.Anchoring.FormEquations, bottom);
            }
        }

        return solver;
    }

    private Dictionary<int, List<KeyValuePair<string, string>>> ReadFeatures(FeatureSolver solver)
    {
        var space = tables.Features;
        List<(int Side, int Feature, int Cell)> cells =
        [
            .. from side in _shown
               from feature in Enumerable.Range(0, space.All.Length)
               let cell = space.Cell(Find(side), feature)
               where feature != FeatureSpace.Lemma && solver.IsTouched(cell)
               select (side, feature, cell),
        ];

        // A feature without values can only co-index nodes. Each class of such cells that is shared gets a number.
        List<int> shared =
        [
            .. from at in cells
               where space.All[at.Feature].Count == 0
               group at by solver.Find(at.Cell) into same
               where same.Count() > 1
               select same.Key,
        ];
        var features = _shown.ToDictionary(side => side, _ => new List<KeyValuePair<string, string>>());
        foreach (var (side, feature, cell) in cells)
        {
            if (solver.ValuesOf(cell) is { } values)
            {
                var atoms = values.Select(value => space.Atoms[space.Sorts[space.All[feature].Sort][value]]);
                features[side].Add(new(space.Paths[feature], string.Join("/", atoms)));
            }
            else if (shared.IndexOf(solver.Find(cell)) is >= 0 and var index)
            {
                features[side].Add(new(space.Paths[feature], $"#{index + 1}"));
            }
        }

        return features;
    }
}
