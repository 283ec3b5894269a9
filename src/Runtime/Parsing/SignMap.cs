using System.Runtime.CompilerServices;

namespace GrammarGen.Parsing;

/// <summary>A table from signs to numbers that is emptied in constant time.</summary>
internal sealed class SignMap
{
    private (long Round, int Value)[] _entries = new (long, int)[1024];
    private long _round = 1;

    public void Clear() => _round++;

    /// <summary>The number of a sign, or -1. The reference is valid until the next call.</summary>
    public ref int this[SignId sign]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((int)sign >= _entries.Length)
            {
                Array.Resize(ref _entries, 2 * (int)sign);
            }

            ref var entry = ref _entries[(int)sign];
            if (entry.Round != _round)
            {
                entry = (_round, -1);
            }

            return ref entry.Value;
        }
    }
}
