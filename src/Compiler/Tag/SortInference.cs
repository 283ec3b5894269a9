using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;

namespace GrammarGen.Compiler.Tag;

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
        if (_paths.Count > EquationCompiler.MaxFeatures)
        {
            throw new GrammarLimitException($"more than {EquationCompiler.MaxFeatures} paths to atomic values");
        }

        Root = Rebuild();
        foreach (var equation in equations.OfType<PathEquation>())
        {
            Merge(equation);
            if (IsRefused(equation))
            {
                var (left, right) = (Key(equation.Left.Path), Key(equation.Right.Path));
                var message = $"This equation is ignored: with it, '{left}' and '{right}' "
                    + $"would contain themselves, or be over {MaxDepth} features deep.";
                diagnostics.Report(DiagnosticRules.ContradictoryEquation, equation.Location, left, message);
            }
        }

        foreach (var equation in values)
        {
            var sort = Root.At(equation.Feature.Path);
            Array.ForEach(equation.Values, atom => sort.Atoms.Add(atom));
        }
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

    /// <summary>A merge cannot be undone, so after a refused one the sorts are made anew from the others.</summary>
    private Sort Rebuild()
    {
        var root = new Sort();
        _paths.ForEach(path => root.At(path));
        _merges.ForEach(merge => root.At(merge.Left).MergeWith(root.At(merge.Right)));
        return root;
    }
}
