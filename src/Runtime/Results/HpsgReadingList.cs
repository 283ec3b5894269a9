using GrammarGen.Parsing;
using GrammarGen.Unpacking;

namespace GrammarGen;

/// <summary>The readings in a forest of restricted signs, by falling score.</summary>
internal sealed class HpsgReadingList : ReadingList<Reading>
{
    private readonly ParseJob _job;
    private Forest _forest;
    private List<Analysis> _found = [];
    private bool _isComplete;
    private long? _count;

    public HpsgReadingList(ParseJob job, Forest forest)
    {
        _job = job;
        _forest = forest;
        _count = forest.Roots.Length == 0 ? 0 : null;
    }

    private Precision FirstPrecision =>
        _job.Options is { Packing: true, Seals: true } ? Precision.Sealed : Precision.Exact;

    /// <summary>The readings that have the rules and entries of a derivation. The others are not looked at.</summary>
    public List<Reading> Matching(Derivation derivation)
    {
        lock (_job)
        {
            return _job.Run(Phase.Unpacking, workspace => new DerivationSearch(_forest, workspace).Find(derivation))
                .ConvertAll(analysis => new Reading(_job, analysis));
        }
    }

    private protected override long Total()
    {
        lock (_job)
        {
            return _count ??= _job.Run(Phase.Unpacking, Total);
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

    private protected override Reading? Find(int index)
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
