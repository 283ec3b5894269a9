using GrammarGen.Lexicon;
using GrammarGen.Parsing;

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

    // If a valid forest is wanted: the alternatives of each class.
    private List<List<int>>? _alternatives;

    public long Bytes => _classes.Bytes;

    public static SignId SignOf(Word word, Precision precision, RuleApplier applier)
    {
        var sign = applier.Entry(word.Entry);
        foreach (var rule in word.Rules)
        {
            sign = applier.Apply(rule, Precision.Exact, sign);
        }

        return applier.Approximate(sign, precision);
    }

    public void Release()
    {
        _classes.Release();
        _classStarts.Release();
        (_forest, _alternatives) = (Forest.Empty, null);
    }

    /// <summary>The number of readings, or <see cref="long.MaxValue"/> if there are at least so many.</summary>
    public long Count(Forest forest, Precision precision) =>
        Classify(forest, precision, keepsAlternatives: false).Aggregate(0L, (sum, root) => Sum(sum, _classes[root].Count));

    /// <summary>A forest with the same readings, in which every derivation below a root is one.</summary>
    public Forest Validate(Forest forest, Precision precision)
    {
        var roots = Classify(forest, precision, keepsAlternatives: true);
        List<ForestNode> nodes = [];
        List<int> alternatives = [];
        for (var node = 0; node < forest.Nodes.Length; node++)
        {
            for (var at = _classStarts[node]; at < _classStarts[node + 1]; at++)
            {
                alternatives.AddRange(_alternatives![at]);
                nodes.Add(forest.Nodes[node] with { AlternativesEnd = alternatives.Count });
            }
        }

        return new Forest([.. nodes], [.. alternatives], forest.Words, [.. roots]);
    }

    private static long Sum(long a, long b) => a > long.MaxValue - b ? long.MaxValue : a + b;

    private static long Product(long a, long b) => (a | b) > int.MaxValue && a > long.MaxValue / b ? long.MaxValue : a * b;

    /// <summary>Returns the classes that are readings.</summary>
    private List<int> Classify(Forest forest, Precision precision, bool keepsAlternatives)
    {
        for (_precision = precision; ; _precision++)
        {
            Release();
            (_forest, _isUndecided, _alternatives) = (forest, false, keepsAlternatives ? [] : null);
            _classStarts.Add(0);
            for (var node = 0; node < forest.Nodes.Length && !_isUndecided; node++)
            {
                AddClasses(node);
            }

            var roots = _isUndecided ? [] : Roots();
            if (!_isUndecided)
            {
                return roots;
            }
        }
    }

    private List<int> Roots()
    {
        List<int> roots = [];
        foreach (var node in _forest.Roots)
        {
            for (var at = _classStarts[node]; at < _classStarts[node + 1]; at++)
            {
                var isRoot = workspace.Applier.IsRoot(_classes[at].Sign, _precision);
                _isUndecided |= isRoot is null;
                if (isRoot == true)
                {
                    roots.Add(at);
                }
            }
        }

        return roots;
    }

    private void AddClasses(int node)
    {
        _classOfSign.Clear();
        Span<int> chosen = stackalloc int[Rule.MaxArity];
        Span<SignId> signs = stackalloc SignId[Rule.MaxArity];
        for (var at = _forest.AlternativesStart(node); at < _forest.Nodes[node].AlternativesEnd;)
        {
            var rule = _forest.Alternatives[at];
            var operands = _forest.Operands(at, _rules);
            if (rule == Forest.Word)
            {
                Add(SignOf(_forest.Words[operands[0]].Word, _precision, workspace.Applier), 1, rule, operands);
            }
            else
            {
                Combine(rule, operands, chosen.Slice(0, operands.Length), signs.Slice(0, operands.Length), 0, 1);
            }

            at += 1 + operands.Length;
        }

        _classStarts.Add(_classes.Count);
    }

    /// <summary>Tries every class of the daughters from a given one on.</summary>
    private void Combine(int rule, ReadOnlySpan<int> daughters, Span<int> chosen, Span<SignId> signs, int next, long count)
    {
        workspace.Budget.Spend();
        for (int at = _classStarts[daughters[next]], end = _classStarts[daughters[next] + 1]; at < end; at++)
        {
            (chosen[next], signs[next]) = (at, _classes[at].Sign);
            var product = Product(count, _classes[at].Count);
            if (next + 1 < daughters.Length)
            {
                Combine(rule, daughters, chosen, signs, next + 1, product);
            }
            else
            {
                Add(workspace.Applier.Apply(rule, _precision, signs), product, rule, chosen);
            }
        }
    }

    private void Add(SignId sign, long count, int rule, ReadOnlySpan<int> operands)
    {
        _isUndecided |= sign == SignId.Undecided;
        if (sign < 0)
        {
            return;
        }

        ref var at = ref _classOfSign[sign];
        if (at < 0)
        {
            at = _classes.Add((sign, 0));
            _alternatives?.Add([]);
        }

        _classes[at].Count = Sum(_classes[at].Count, count);
        if (_alternatives is not null)
        {
            _alternatives[at].AddRange([rule, .. operands]);
            workspace.Budget.OtherBytes += 3 * sizeof(int) * (1 + operands.Length);
        }
    }
}
