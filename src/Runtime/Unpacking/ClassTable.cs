using System.Runtime.CompilerServices;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Unpacking;

/// <summary>
/// For the nodes of a forest without cycles, the signs that their valid derivations have, each with the number of those
/// derivations. Seals keep the signs few. An alternative that needs what they hide takes its daughters from a second
/// table, of exact signs.
/// </summary>
internal sealed class ClassTable(Workspace workspace, ClassTable? exact)
{
    private readonly RuleTable _rules = workspace.Tables.Rules;
    private readonly Precision _precision = exact is null ? Precision.Exact : Precision.Sealed;
    private readonly Buffer<(SignId Sign, long Count)> _classes = new();
    private readonly Buffer<(SignId Sign, long Count)> _mothers = new();
    private readonly Buffer<(int Start, int Count, bool IsKnown)> _ranges = new();
    private readonly SignMap _classOfSign = new();
    private readonly SignId[] _daughters = new SignId[Rule.MaxArity];
    private Forest _forest = Forest.Empty;

    public long Bytes => _classes.Bytes + _mothers.Bytes;

    public void Reset(Forest forest)
    {
        _classes.Release();
        _mothers.Release();
        _ranges.Release();
        _ranges.Extend(forest.Nodes.Length);
        _forest = forest;
    }

    /// <summary>Valid until the next call.</summary>
    public Span<(SignId Sign, long Count)> Of(int node)
    {
        if (!_ranges[node].IsKnown)
        {
            Fill(node);
        }

        return _classes.Slice(_ranges[node].Start, _ranges[node].Count);
    }

    private void Fill(int node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();

        // All daughters come first, so that this node's classes lie together.
        foreach (var (rule, operands) in _forest.AlternativesOf(node, _rules))
        {
            if (rule != Forest.Word)
            {
                FillAll(operands.Span);
            }
        }

        var start = _classes.Count;
        _classOfSign.Clear();
        foreach (var (rule, operands) in _forest.AlternativesOf(node, _rules))
        {
            if (rule == Forest.Word)
            {
                Add(workspace.Applier.SignOf(_forest.Words[operands.Span[0]].Word, _precision), 1);
                continue;
            }

            var table = FindMothers(rule, operands.Span) ? this : exact!;
            if (table != this)
            {
                table.FindMothers(rule, operands.Span);
            }

            foreach (var (sign, count) in table._mothers.AsSpan())
            {
                Add(table == this ? sign : workspace.Applier.Approximate(sign, _precision), count);
            }
        }

        _ranges[node] = (start, _classes.Count - start, true);
    }

    private void FillAll(ReadOnlySpan<int> nodes)
    {
        foreach (var node in nodes)
        {
            Of(node);
        }
    }

    /// <summary>Lists what one alternative makes; false if a seal is in the way.</summary>
    private bool FindMothers(int rule, ReadOnlySpan<int> daughters)
    {
        FillAll(daughters);
        _mothers.Clear();
        return Combine(rule, daughters, 0, 1);
    }

    /// <summary>Tries every class of the daughters from a given one on.</summary>
    private bool Combine(int rule, ReadOnlySpan<int> daughters, int next, long count)
    {
        workspace.Budget.Spend();
        foreach (var (sign, derivations) in Of(daughters[next]))
        {
            _daughters[next] = sign;
            if (next + 1 < daughters.Length)
            {
                if (!Combine(rule, daughters, next + 1, Counts.Product(count, derivations)))
                {
                    return false;
                }

                continue;
            }

            var mother = workspace.Applier.Apply(rule, _precision, _daughters.AsSpan(0, daughters.Length));
            if (mother == SignId.Undecided)
            {
                return false;
            }

            if (mother != SignId.None)
            {
                _mothers.Add((mother, Counts.Product(count, derivations)));
            }
        }

        return true;
    }

    private void Add(SignId sign, long count)
    {
        ref var at = ref _classOfSign[sign];
        if (at < 0)
        {
            at = _classes.Add((sign, 0));
        }

        _classes[at].Count = Counts.Sum(_classes[at].Count, count);
    }
}
