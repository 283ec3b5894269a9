using GrammarGen.Unification;

namespace GrammarGen.Compiler.Filters;

/// <summary>
/// Chooses quick-check paths: greedily, those that catch the most failures that the chosen ones let pass.
/// </summary>
internal sealed class PathLearner(int[] masks, Unifier unifier)
{
    private const int MaxPathLength = 12;

    /// <summary>Paths that are compared in two structures. Shared nodes can make them exponentially many.</summary>
    private const int MaxPaths = 20_000;

    private readonly PathNode _root = new();
    private readonly List<List<PathNode>> _failures = [];
    private readonly List<int> _slots = [];
    private int _lanes, _paths;

    public QuickCheck Check { get; private set; } = new() { Masks = masks };

    public int FailureCount => _failures.Count;

    /// <summary>Notes all paths at which the masks of two structures clash, and says whether there are any.</summary>
    public bool Observe(Node a, Node b)
    {
        List<PathNode> clashes = [];
        _paths = 0;
        Compare(a, b, clashes);
        if (clashes.Count > 0)
        {
            _failures.Add(clashes);
        }

        return clashes.Count > 0;
    }

    /// <summary>Fills lanes, up to a number, from the failures that were observed since the last call.</summary>
    public void Choose(int lanes)
    {
        for (; _lanes < lanes && _failures.Count > 0; _lanes++)
        {
            _failures.ForEach(failure => failure.ForEach(path => path.Count = 0));
            var best = _failures[0][0];
            foreach (var path in _failures.SelectMany(failure => failure))
            {
                if (++path.Count > best.Count)
                {
                    best = path;
                }
            }

            best.Lane = _lanes;
            _failures.RemoveAll(failure => failure.Contains(best));
        }

        _failures.Clear();
        List<QuickStep> steps = [];
        AddSteps(_root, 0, steps);
        Check = new QuickCheck { Masks = masks, Steps = [.. steps] };
    }

    private static void AddSteps(PathNode path, int slot, List<QuickStep> steps)
    {
        var at = steps.Count;
        steps.Add(default);
        foreach (var child in path.Children)
        {
            AddSteps(child.Value, child.Key, steps);
        }

        steps[at] = new QuickStep(slot, path.Lane, steps.Count);
        if (at > 0 && path.Lane < 0 && steps.Count == at + 1)
        {
            steps.RemoveAt(at);
        }
    }

    private void Compare(Node a, Node b, List<PathNode> clashes)
    {
        a = a.Resolved;
        b = b.Resolved;
        if ((Check.Mask(a.Type) & Check.Mask(b.Type)) == 0)
        {
            clashes.Add(_slots.Aggregate(_root, (path, slot) => path.Child(slot)));
        }

        // A leaf has only its type's constraint, which any compatible node satisfies or comes close to.
        if ((a.IsLeaf && b.IsLeaf) || _slots.Count == MaxPathLength || (a.Type == b.Type && (a.IsLeaf || b.IsLeaf)))
        {
            return;
        }

        (a, b) = (Opened(a), Opened(b));
        for (var slot = 0; slot < Math.Min(a.Width, b.Width) && ++_paths <= MaxPaths; slot++)
        {
            _slots.Add(slot);
            Compare(a[slot], b[slot], clashes);
            _slots.RemoveAt(_slots.Count - 1);
        }
    }

    private Node Opened(Node node) =>
        node.IsLeaf && unifier.Signature.Features.Width(node.Type) > 0 ? unifier.Constraints[node.Type].Root : node;

    private sealed class PathNode
    {
        public SortedList<int, PathNode> Children { get; } = [];

        public int Lane { get; set; } = -1;

        public int Count { get; set; }

        public PathNode Child(int slot) => Children.TryGetValue(slot, out var child) ? child : Children[slot] = new();
    }
}
