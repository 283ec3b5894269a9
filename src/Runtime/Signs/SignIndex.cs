namespace GrammarGen.Signs;

/// <summary>A hash table from the cells of a structure to its sign.</summary>
internal sealed class SignIndex
{
    private readonly object _lock = new();

    // Open addressing. A bucket has a sign's hash above its id.
    private ulong[] _buckets = new ulong[64];
    private int _count;

    /// <summary>Finds a sign, or has the store add it.</summary>
    public SignId Intern(ReadOnlySpan<int> cells, uint hash, SignStore store)
    {
        lock (_lock)
        {
            var at = (int)hash & (_buckets.Length - 1);
            for (; _buckets[at] is not 0 and var bucket; at = (at + 1) & (_buckets.Length - 1))
            {
                if (bucket >> 32 == hash && store[(SignId)bucket].Cells.SequenceEqual(cells))
                {
                    return (SignId)bucket;
                }
            }

            var sign = store.Add(cells);
            _buckets[at] = ((ulong)hash << 32) | (uint)sign;
            if (++_count * 2 > _buckets.Length)
            {
                Grow();
            }

            return sign;
        }
    }

    private void Grow()
    {
        var buckets = new ulong[_buckets.Length * 4];
        foreach (var bucket in _buckets)
        {
            var at = (int)(bucket >> 32) & (buckets.Length - 1);
            while (bucket != 0 && buckets[at] != 0)
            {
                at = (at + 1) & (buckets.Length - 1);
            }

            buckets[at] |= bucket;
        }

        _buckets = buckets;
    }
}
