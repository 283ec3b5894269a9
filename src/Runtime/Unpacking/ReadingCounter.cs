using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Unpacking;

/// <summary>
/// Validates and counts all readings of a forest without listing them. Bottom-up, each node gets the exact signs that
/// its derivations have, with the number of derivations of each. Seals keep those signs few.
/// </summary>
internal sealed class ReadingCounter(Workspace workspace)
{
    private readonly RuleTable _rules = workspace.Tables.Rules;
    private readonly Buffer<(SignId Sign, long Count)> _classes = new();
    private readonly Buffer<int> _classStarts = new();
    private readonly SignMap _classOfSign = new();
    private Forest _forest = Forest.Empty;
    private Precision _precision;
    private bool _isUndecided;

    public long Bytes => _classes.Bytes;

    /// <summary>Whether the last count took in derivations that have yet to pass the idiom check.</summary>
    public bool HasSuspects { get; private set; }

    public void Release()
    {
        _classes.Release();
        _classStarts.Release();
        _forest = Forest.Empty;
    }

    /// <summary>The readings of a forest without cycles, or <see cref="long.MaxValue"/> if there are at least so many.</summary>
    public long Count(Forest forest, Precision precision)
    {
        for (_precision = precision; ; _precision++)
        {
            Release();
            (_forest, _isUndecided, HasSuspects) = (forest, false, false);
            _classStarts.Add(0);
            for (var node = 0; node < forest.Nodes.Length && !_isUndecided; node++)
            {
                AddClasses(node);
            }

            var count = _isUndecided ? 0 : CountAtRoots();
            if (!_isUndecided)
            {
                return count;
            }
        }
    }

    private static long Sum(long a, long b) => a > long.MaxValue - b ? long.MaxValue : a + b;

    private static long Product(long a, long b) => (a | b) > int.MaxValue && a > long.MaxValue / b ? long.MaxValue : a * b;

    private long CountAtRoots()
    {
        var count = 0L;
        foreach (var node in _forest.Roots)
        {
            for (var at = _classStarts[node]; at < _classStarts[node + 1]; at++)
            {
                var isRoot = workspace.Applier.IsRoot(_classes[at].Sign, _precision);
                _isUndecided |= isRoot is null;
                HasSuspects |= isRoot == true && workspace.Idioms.IsSuspect(_classes[at].Sign);
                count = isRoot == true ? Sum(count, _classes[at].Count) : count;
            }
        }

        return count;
    }

    private void AddClasses(int node)
    {
        _classOfSign.Clear();
        Span<SignId> signs = stackalloc SignId[Rule.MaxArity];
        for (var at = _forest.AlternativesStart(node); at < _forest.Nodes[node].AlternativesEnd;)
        {
            var rule = _forest.Alternatives[at];
            var operands = _forest.Operands(at, _rules);
            if (rule == Forest.Word)
            {
                Add(workspace.Applier.SignOf(_forest.Words[operands[0]].Word, _precision), 1);
            }
            else
            {
                Combine(rule, operands, signs.Slice(0, operands.Length), 0, 1);
            }

            at += 1 + operands.Length;
        }

        _classStarts.Add(_classes.Count);
    }

    /// <summary>Tries every class of the daughters from a given one on.</summary>
    private void Combine(int rule, ReadOnlySpan<int> daughters, Span<SignId> signs, int next, long count)
    {
        workspace.Budget.Spend();
        for (int at = _classStarts[daughters[next]], end = _classStarts[daughters[next] + 1]; at < end; at++)
        {
            signs[next] = _classes[at].Sign;
            var product = Product(count, _classes[at].Count);
            if (next + 1 < daughters.Length)
            {
                Combine(rule, daughters, signs, next + 1, product);
            }
            else
            {
                Add(workspace.Applier.Apply(rule, _precision, signs), product);
            }
        }
    }

    private void Add(SignId sign, long count)
    {
        _isUndecided |= sign == SignId.Undecided;
        if (sign >= 0)
        {
            ref var at = ref _classOfSign[sign];
            at = at < 0 ? _classes.Add((sign, 0)) : at;
            _classes[at].Count = Sum(_classes[at].Count, count);
        }
    }
}
