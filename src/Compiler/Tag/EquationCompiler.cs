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
    public IEnumerable<Equation> Compile(Constraint equation, Func<FeaturePath, int> sideOf)
    {
        switch (equation)
        {
            case ValueEquation { Feature: var at, Values: var atoms }:
                var feature = _paths.Find(SortInference.Key(at.Path));
                return [new Equation(Cell(at, feature), ~_values.Add(Encode(feature, atoms)))];
            case PathEquation { Left: var left, Right: var right } both when !_inference.IsRefused(both):
                return Below(left.Path).Zip(Below(right.Path), (a, b) => new Equation(Cell(left, a), Cell(right, b)));
            default:
                return [];
        }

        int Cell(FeaturePath path, int feature) => Space.Cell(sideOf(path), feature);
    }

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

        if (sort.Features.Count > 0 && path.Length == 2 * SortInference.MaxDepth)
        {
            throw new GrammarLimitException($"a path of more than {2 * SortInference.MaxDepth} features");
        }

        foreach (var feature in sort.Features.OrderBy(feature => feature.Key, StringComparer.Ordinal))
        {
            AddFeatures(feature.Value.Resolved, [.. path, feature.Key]);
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

    /// <summary>The atomic features at and under a path. The hidden lemma is none of them.</summary>
    private int[] Below(string[] path)
    {
        var key = SortInference.Key(path);
        if (!_below.TryGetValue(key, out var features))
        {
            features = _below[key] = [.. Enumerable.Range(1, _paths.Items.Count - 1).Where(IsBelow)];
        }

        return features;

        bool IsBelow(int feature) =>
            key.Length == 0 || (_paths.Items[feature] + ".").StartsWith(key + ".", StringComparison.Ordinal);
    }

    private uint Encode(int feature, string[] atoms)
    {
        int[] values = [.. atoms.Select(_sortOfFeature[feature].Atoms.Find).Distinct().OrderBy(value => value)];
        if (!Space.All[feature].IsLarge)
        {
            return values.Aggregate(0u, (bits, value) => bits | (1u << value));
        }

        return values.Length == 1 ? (uint)values[0] + 1 : FeatureSpace.IsDisjunction + (uint)_disjunctions.Add(values);
    }

    /// <summary>Gives each feature that can clash, and has few values, a run of bits within one word.</summary>
    private FeatureSpace LayOut()
    {
        List<AtomicFeature> features = [new(_sorts.Add(_sortOfFeature[0]), int.MaxValue, -1, 0)];
        List<ulong> high = [], low = [];
        var used = 64;
        foreach (var sort in _sortOfFeature.Skip(1))
        {
            var count = sort.Atoms.Items.Count;
            if (count is < 2 or > AtomicFeature.MaxBits)
            {
                features.Add(new AtomicFeature(_sorts.Add(sort), count, Word: -1, Shift: 0));
                continue;
            }

            if (used + count > 64)
            {
                high.Add(0);
                low.Add(0);
                used = 0;
            }

            var word = high.Count - 1;
            features.Add(new AtomicFeature(_sorts.Add(sort), count, word, used));
            high[word] |= 1UL << (used + count - 1);
            low[word] |= ((1UL << (count - 1)) - 1) << used;
            used += count;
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
