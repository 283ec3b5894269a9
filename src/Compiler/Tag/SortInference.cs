using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;

namespace GrammarGen.Compiler.Tag;

/// <summary>What can stand at some paths: atoms, and features with sorts of their own.</summary>
internal sealed class Sort
{
    private Sort? _mergedInto;

    public NameInterner Atoms { get; } = new();

    public Dictionary<string, Sort> Features { get; } = [];

    public Sort Resolved
    {
        get
        {
            var sort = this;
            while (sort._mergedInto is { } other)
            {
                sort = other;
            }

            return sort;
        }
    }

    public Sort At(IEnumerable<string> path) => path.Aggregate(Resolved, (sort, feature) =>
        (sort.Features.TryGetValue(feature, out var value) ? value : sort.Features[feature] = new Sort()).Resolved);

    public void MergeWith(Sort other)
    {
        for (var pairs = new Stack<(Sort, Sort)>([(this, other)]); pairs.Count > 0;)
        {
            var (first, second) = pairs.Pop();
            if ((first = first.Resolved) != (second = second.Resolved))
            {
                second._mergedInto = first;
                foreach (var feature in second.Features)
                {
                    // No sort is made here, or a path that is equated with its own start would grow for ever.
                    if (first.Features.TryGetValue(feature.Key, out var own))
                    {
                        pairs.Push((own, feature.Value));
                    }
                    else
                    {
                        first.Features[feature.Key] = feature.Value;
                    }
                }
            }
        }
    }

    /// <summary>Whether all paths end, within a depth.</summary>
    public bool IsFinite(int depth, Dictionary<Sort, int> passed)
    {
        if (passed.TryGetValue(this, out var room) && room <= depth)
        {
            return true;
        }

        var isFinite = depth >= 0 && Features.Values.All(value => value.Resolved.IsFinite(depth - 1, passed));
        passed[this] = isFinite ? depth : int.MaxValue;
        return isFinite;
    }
}

/// <summary>
/// A TAG declares no features, so their shapes are worked out from its equations: paths that are equated have one sort.
/// </summary>
internal sealed class SortInference
{
    public const int MaxDepth = 16;

    /// <summary>After each pair, all sorts are checked.</summary>
    private const int MaxPairs = 4000;

    private readonly List<(string[] Left, string[] Right)> _merges = [];
    private readonly HashSet<(string, string)> _tried = [];
    private readonly HashSet<(string, string)> _refused = [];
    private readonly List<string[]> _paths;

    public SortInference(IReadOnlyList<Constraint> equations, DiagnosticBag diagnostics)
    {
        var values = equations.OfType<ValueEquation>().ToList();
        _paths = [.. values.Select(equation => equation.Feature.Path).GroupBy(Key).Select(same => same.First())];
        Root = _paths.Count <= EquationCompiler.MaxFeatures
            ? Rebuild()
            : throw new GrammarLimitException($"more than {EquationCompiler.MaxFeatures} paths to atomic values");
        foreach (var equation in equations.OfType<PathEquation>())
        {
            Merge(equation);
            if (IsRefused(equation))
            {
                diagnostics.Report(
                    DiagnosticRules.ContradictoryEquation,
                    equation.Location,
                    Key(equation.Left.Path),
                    $"This equation is ignored: with it, '{Key(equation.Left.Path)}' and '{Key(equation.Right.Path)}' "
                    + $"would contain themselves, or be over {MaxDepth} features deep.");
            }
        }

        values.ForEach(equation =>
            Array.ForEach(equation.Values, atom => Root.At(equation.Feature.Path).Atoms.Add(atom)));
    }

    /// <summary>The sort of a node.</summary>
    public Sort Root { get; private set; }

    public static string Key(string[] path) => string.Join(".", path);

    public bool IsRefused(PathEquation equation) =>
        _refused.Contains((Key(equation.Left.Path), Key(equation.Right.Path)));

    private void Merge(PathEquation equation)
    {
        var (left, right) = (equation.Left.Path, equation.Right.Path);
        if (_tried.Add((Key(left), Key(right))))
        {
            if (_tried.Count > MaxPairs)
            {
                throw new GrammarLimitException($"equations between more than {MaxPairs} different pairs of paths");
            }

            Root.At(left).MergeWith(Root.At(right));
            if (Root.Resolved.IsFinite(MaxDepth, []))
            {
                _merges.Add((left, right));
            }
            else
            {
                _refused.Add((Key(left), Key(right)));
                Root = Rebuild();
            }
        }
    }

    private Sort Rebuild()
    {
        var root = new Sort();
        _paths.ForEach(path => root.At(path));
        _merges.ForEach(merge => root.At(merge.Left).MergeWith(root.At(merge.Right)));
        return root;
    }
}
