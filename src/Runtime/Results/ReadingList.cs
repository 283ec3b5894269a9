using System.Collections;
using GrammarGen.Parsing;
using GrammarGen.Unpacking;

namespace GrammarGen;

/// <summary>
/// The readings of a sentence. Counting them does not list them, and taking the first few does not find the rest.
/// Either may throw a <see cref="ParseLimitException"/>.
/// </summary>
public sealed class ReadingList : IReadOnlyList<Reading>
{
    private readonly ParseJob _job;
    private Forest _forest;
    private List<Analysis> _found = [];
    private bool _isComplete;
    private long? _count;

    internal ReadingList(ParseJob job, Forest forest) =>
        (_job, _forest, _count) = (job, forest, forest.Roots.Length == 0 ? 0 : null);

    /// <summary>The exact number of readings. See <see cref="LongCount"/> for very ambiguous sentences.</summary>
    public int Count => (int)Below(int.MaxValue);

    /// <summary>The exact number of readings.</summary>
    public long LongCount => Below(long.MaxValue);

    private Precision FirstPrecision =>
        _job.Options is { Packing: true, Seals: true } ? Precision.Sealed : Precision.Exact;

    /// <summary>
    /// A reading. The best by the grammar's ranking model come first, and the order is the same on every run, and in
    /// the tool and in generated code.
    /// </summary>
    /// <param name="index">Its position, from 0.</param>
    public Reading this[int index] =>
        (index >= 0 ? Find(index) : null) ?? throw new ArgumentOutOfRangeException(nameof(index));

    /// <inheritdoc/>
    public IEnumerator<Reading> GetEnumerator()
    {
        for (var index = 0; Find(index) is { } reading; index++)
        {
            yield return reading;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The readings that have the rules and entries of a derivation. The others are not looked at.</summary>
    internal List<Reading> Matching(Derivation derivation)
    {
        lock (_job)
        {
            return _job.Run(Phase.Unpacking, workspace => new DerivationSearch(_forest, workspace).Find(derivation))
                .ConvertAll(analysis => new Reading(_job, analysis));
        }
    }

    private long Below(long limit)
    {
        lock (_job)
        {
            _count ??= _job.Run(Phase.Unpacking, Total);
            return _count < limit
                ? _count.Value
                : throw new ParseLimitException(ParseErrorKind.TooManyReadings, $"there are {limit} readings or more");
        }
    }

    private long Total(Workspace workspace)
    {
        if (Acyclic(workspace).EndlessRule is { } rule)
        {
            var name = _job.Tables.Rules.Instances.Names[rule];
            throw new ParseLimitException(
                ParseErrorKind.TooManyReadings, $"there are endless readings, since {name} can apply again and again");
        }

        return _isComplete ? _found.Count : workspace.Idioms.Count(_forest, FirstPrecision);
    }

    private Forest Acyclic(Workspace workspace) =>
        _forest = _forest.IsCyclic ? ForestValidator.Validate(_forest, FirstPrecision, workspace) : _forest;

    private Reading? Find(int index)
    {
        lock (_job)
        {
            if (index >= _found.Count && !_isComplete && index < (_count ?? long.MaxValue))
            {
                // A search keeps nothing, so each goes further than the last; together they cost little more than one.
                var wanted = (int)Math.Min(int.MaxValue, Math.Max(index + 1L, 4L * _found.Count));
                _found = _job.Run(
                    Phase.Unpacking,
                    workspace => ReadingSearch.First(wanted, Acyclic(workspace), FirstPrecision, workspace));
                _isComplete = _found.Count < wanted;
            }

            return index < _found.Count ? new Reading(_job, _found[index]) : null;
        }
    }
}
