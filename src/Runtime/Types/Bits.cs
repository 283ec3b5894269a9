using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GrammarGen.Types;

/// <summary>Bit sets in 64-bit words, and hashing.</summary>
internal static class Bits
{
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>The position of the lowest set bit of a word that is not zero.</summary>
    public static int Lowest(ulong word)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(word);
#else
        var position = 0;
        for (; (word & 1) == 0; word >>= 1)
        {
            position++;
        }

        return position;
#endif
    }

    public static int WordsFor(int bits) => (bits + 63) >> 6;

    /// <summary>A hash that is the same in every process, so that tables can store it.</summary>
    public static ulong Hash(ReadOnlySpan<byte> bytes)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(bytes);
        ulong a = (ulong)bytes.Length, b = 1, c = 2, d = 3;

        // Four chains, so that one multiplication need not wait for the last.
        for (; words.Length >= 4; words = words.Slice(4))
        {
            (a, b, c, d) = (Mix(a ^ words[0]), Mix(b ^ words[1]), Mix(c ^ words[2]), Mix(d ^ words[3]));
        }

        foreach (var word in words)
        {
            a = Mix(a ^ word);
        }

        foreach (var value in bytes.Slice(bytes.Length & ~7))
        {
            b = Mix(b ^ value);
        }

        return Mix(Mix(Mix(Mix(a) ^ b) ^ c) ^ d);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value *= GoldenRatio;
        return (value << 32) | (value >> 32);
    }
}
