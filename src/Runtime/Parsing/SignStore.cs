using System.Runtime.InteropServices;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>A structure in a <see cref="SignStore"/>, or one of the two ways to have none.</summary>
internal enum SignId
{
    /// <summary>The unification needed what a seal hides.</summary>
    Undecided = -2,

    /// <summary>The unification failed.</summary>
    None = -1,
}

/// <summary>Interns signs: equal structures get one id, so what is known of one is known wherever it turns up.</summary>
internal sealed class SignStore : IDisposable
{
    private const int FirstSize = 1 << 10;

    private readonly Buffer<Structure> _signs = new();

    // Open addressing. A bucket has half of a sign's hash above its id plus one.
    private ulong[] _buckets = new ulong[FirstSize];

    /// <summary>Holds the signs, and whatever else is to live exactly as long as they do.</summary>
    public Arena Arena { get; } = new();

    public int Count => _signs.Count;

    public long Bytes => Arena.Bytes + _signs.Bytes + (_buckets.Length * (long)sizeof(ulong));

    public Structure this[SignId sign] => _signs[(int)sign];

    public SignId Intern(Structure structure)
    {
        if (structure.IsNull)
        {
            return SignId.None;
        }

        var hash = Bits.Hash(MemoryMarshal.AsBytes(structure.Cells)) << 32;
        var at = Home(hash);
        for (; _buckets[at] is not 0 and var bucket; at = (at + 1) & (_buckets.Length - 1))
        {
            if ((bucket ^ hash) >> 32 == 0 && _signs[(int)bucket - 1].Cells.SequenceEqual(structure.Cells))
            {
                return (SignId)((int)bucket - 1);
            }
        }

        var sign = _signs.Add(Arena.Keep(structure.Cells));
        _buckets[at] = hash | (uint)(sign + 1);
        if (_signs.Count * 2 > _buckets.Length)
        {
            Grow();
        }

        return (SignId)sign;
    }

    public void Clear()
    {
        Arena.Reset();
        _signs.Release();
        _buckets = new ulong[FirstSize];
    }

    public void Dispose() => Arena.Dispose();

    private int Home(ulong bucket) => (int)(bucket >> 32) & (_buckets.Length - 1);

    private void Grow()
    {
        var old = _buckets;
        _buckets = new ulong[old.Length * 2];
        foreach (var bucket in old)
        {
            if (bucket == 0)
            {
                continue;
            }

            var at = Home(bucket);
            while (_buckets[at] != 0)
            {
                at = (at + 1) & (_buckets.Length - 1);
            }

            _buckets[at] = bucket;
        }
    }
}
