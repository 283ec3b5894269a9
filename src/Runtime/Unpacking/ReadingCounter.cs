using GrammarGen.Parsing;

namespace GrammarGen.Unpacking;

/// <summary>Validates and counts all readings of a forest without listing them.</summary>
internal sealed class ReadingCounter
{
    private readonly Workspace _workspace;
    private readonly ClassTable _exact;
    private readonly ClassTable _sealed;

    public ReadingCounter(Workspace workspace)
    {
        _workspace = workspace;
        _exact = new ClassTable(workspace, null);
        _sealed = new ClassTable(workspace, _exact);
    }

    public long Bytes => _exact.Bytes + _sealed.Bytes;

    /// <summary>Whether the last count took in derivations that have yet to pass the idiom check.</summary>
    public bool HasSuspects { get; private set; }

    public void Release() => Reset(Forest.Empty);

    /// <summary>
    /// The readings of a forest without cycles, or <see cref="long.MaxValue"/> if they are at least so many.
    /// </summary>
    public long Count(Forest forest, Precision precision)
    {
        Reset(forest);
        HasSuspects = false;
        return forest.Roots.Aggregate(0L, (sum, root) =>
            Counts.Sum(sum, CountAt(root, precision) ?? CountAt(root, Precision.Exact)!.Value));
    }

    private void Reset(Forest forest)
    {
        _exact.Reset(forest);
        _sealed.Reset(forest);
    }

    /// <summary>Null if a root condition needs what a seal hides.</summary>
    private long? CountAt(int root, Precision precision)
    {
        var count = 0L;
        foreach (var (sign, derivations) in (precision == Precision.Exact ? _exact : _sealed).Of(root))
        {
            if (_workspace.Applier.IsRoot(sign, precision) is not { } isRoot)
            {
                return null;
            }

            if (isRoot)
            {
                count = Counts.Sum(count, derivations);
                HasSuspects |= _workspace.Idioms.IsSuspect(sign);
            }
        }

        return count;
    }
}
