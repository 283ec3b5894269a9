using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Lays out the features of a TAG, and turns its equations into ones between cells.</summary>
internal sealed class EquationCompiler
{
    public const int MaxFeatures = 1024;

    private readonly SortInference _inference;
    private readonly NameInterner _paths = new();
    private readonly List<Sort> _sortOfFeature = [];
    private readonly Interner<Sort> _sorts = new();
    private readonly Dictionary<string, int[]> _below = [];
    private readonly Interner<uint> _values = new();
    private readonly RowInterner _rows = new(), _disjunctions = new();

    /// <param name="equations">All of the grammar's, with templates spelt out.</param>
    /// <param name="diagnostics">Gets those that no finite structure satisfies.</param>
    /// <exception cref="GrammarLimitException">There are too many features.</exception>
    public EquationCompiler(IReadOnlyList<Constraint> equations, DiagnosticBag diagnostics)
    {
        _inference = new SortInference(equations, diagnostics);
        _rows.Add([]);
        AddFeature("(lemma)", new Sort());
        AddFeatures(_inference.Root.Resolved, []);
        Space = LayOut();
    }

    public FeatureSpace Space { get; }

    /// <summary>An equation between structures is one for each of their atomic features.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="sideOf">The side that a path starts from.</param>
    public IEnumerable<Equation> Compile(Constraint equation, Func<FeaturePath, int> sideOf) => equation switch
    {
        ValueEquation { Feature: var at, Values: var atoms }
            when _paths.Find(SortInference.Key(at.Path)) is var feature =>
            [new Equation(Space.Cell(sideOf(at), feature), ~_values.Add(Encode(feature, atoms)))],
        PathEquation { Left: var left, Right: var right } both when !_inference.IsRefused(both) =>
            Below(left.Path).Zip(
                Below(right.Path), (a, b) => new Equation(Space.Cell(sideOf(left), a), Space.Cell(sideOf(right), b))),
        _ => [],
    };

    public int AddRow(IEnumerable<Equation> equations) =>
        _rows.Add([.. equations.Distinct().SelectMany(equation => (int[])[equation.Cell, equation.Other])]);

    /// <summary>Brings the tables up to date with the rows so far.</summary>
    public EquationTable Complete()
    {
        Space.Disjunctions = _disjunctions.ToRows();
        return new EquationTable { Rows = _rows.ToRows(), Values = [.. _values.Items] };
    }

    /// <summary>A sort with features has a cell of its own only if it has atoms as well.</summary>
    private void AddFeatures(Sort sort, string[] path)
    {
        if (sort.Atoms.Items.Count > 0 || (sort.Features.Count == 0 && path.Length > 0))
        {
            AddFeature(SortInference.Key(path), sort);
        }

        foreach (var feature in sort.Features.OrderBy(feature => feature.Key, StringComparer.Ordinal))
        {
            AddFeatures(feature.Value.Resolved, path.Length < 2 * SortInference.MaxDepth
                ? [.. path, feature.Key]
                : throw new GrammarLimitException($"a path of more than {2 * SortInference.MaxDepth} features"));
        }
    }

    private void AddFeature(string path, Sort sort)
    {
        if (_paths.Add(path) >= MaxFeatures || _paths.Items.Count == _sortOfFeature.Count)
        {
            throw new GrammarLimitException($"more than {MaxFeatures} paths to atomic values, or two spelt '{path}'");
        }

        _sortOfFeature.Add(sort);
    }

    private int[] Below(string[] path)
    {
        var key = SortInference.Key(path);
        return _below.TryGetValue(key, out var known) ? known : _below[key] =
        [
            .. Enumerable.Range(1, _paths.Items.Count - 1).Where(feature =>
                key.Length == 0 || (_paths.Items[feature] + ".").StartsWith(key + ".", StringComparison.Ordinal)),
        ];
    }

    private uint Encode(int feature, string[] atoms)
    {
        int[] values = [.. atoms.Select(_sortOfFeature[feature].Atoms.Find).Distinct().OrderBy(value => value)];
        return !Space.All[feature].IsLarge ? values.Aggregate(0u, (bits, value) => bits | (1u << value))
            : values.Length == 1 ? (uint)values[0] + 1
            : FeatureSpace.IsDisjunction + (uint)_disjunctions.Add(values);
    }

    private FeatureSpace LayOut()
    {
        List<AtomicFeature> features = [new(_sorts.Add(_sortOfFeature[0]), int.MaxValue, -1, 0)];
        List<ulong> high = [], low = [];
        var used = 64;
        foreach (var sort in _sortOfFeature.Skip(1))
        {
            var count = sort.Atoms.Items.Count;
            var hasBits = count is > 1 and <= AtomicFeature.MaxBits;
            if (hasBits && used + count > 64)
            {
                (high, low, used) = ([.. high, 0], [.. low, 0], 0);
            }

            features.Add(new AtomicFeature(_sorts.Add(sort), count, hasBits ? high.Count - 1 : -1, hasBits ? used : 0));
            if (hasBits)
            {
                high[high.Count - 1] |= 1UL << (used + count - 1);
                low[low.Count - 1] |= ((1UL << (count - 1)) - 1) << used;
                used += count;
            }
        }

        var atoms = new NameInterner();
        var sorts = Rows.Of(_sorts.Items.Select(sort => sort.Atoms.Items.Select(atoms.Add)));
        return new FeatureSpace
        {
            Paths = _paths.ToTable(),
            All = [.. features],
            Sorts = sorts,
            Atoms = atoms.ToTable(),
            HighBits = [.. high],
            LowBits = [.. low],
            SideShift = Enumerable.Range(6, 5).First(shift => features.Count <= 1 << shift),
        };
    }
}
