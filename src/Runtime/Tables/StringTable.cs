using System.Text;
using GrammarGen.Types;

namespace GrammarGen.Tables;

/// <summary>Numbered strings with a stored hash index. They stay UTF-8 until one is asked for.</summary>
internal sealed class StringTable : ITable
{
    private byte[] _text = [];
    private int[] _starts = [0];

    // Open addressing; a bucket holds a string's number plus one.
    private int[] _buckets = [0];
    private string?[]? _decoded;

    public int Count => _starts.Length - 1;

    /// <summary>The strings in the order of their numbers.</summary>
    public IEnumerable<string> All => Enumerable.Range(0, Count).Select(index => this[index]);

    // Threads that race here store equal strings.
    public string this[int index] => (_decoded ??= new string[Count])[index] ??=
        Encoding.UTF8.GetString(_text, _starts[index], _starts[index + 1] - _starts[index]);

    public static StringTable Of(IReadOnlyList<string> strings)
    {
        var table = new StringTable
        {
            _text = new byte[strings.Sum(Encoding.UTF8.GetByteCount)],
            _starts = new int[strings.Count + 1],
            _buckets = new int[(strings.Count * 3 / 2) + 1],
        };
        for (var i = 0; i < strings.Count; i++)
        {
            var start = table._starts[i];
            table._starts[i + 1] = start + Encoding.UTF8.GetBytes(strings[i], 0, strings[i].Length, table._text, start);
            table.Bucket(table.Bytes(i)) = i + 1;
        }

        return table;
    }

    /// <summary>The number of a string, or -1.</summary>
    public int IndexOf(string value) => Bucket(Encoding.UTF8.GetBytes(value)) - 1;

    public void Transfer(TableStream stream)
    {
        stream.Array(ref _text);
        stream.Array(ref _starts);
        stream.Array(ref _buckets);
    }

    private ReadOnlySpan<byte> Bytes(int index) => _text.AsSpan(_starts[index], _starts[index + 1] - _starts[index]);

    private ref int Bucket(ReadOnlySpan<byte> value)
    {
        var at = (int)((uint)Bits.Hash(value) % (uint)_buckets.Length);
        while (_buckets[at] != 0 && !Bytes(_buckets[at] - 1).SequenceEqual(value))
        {
            at = at + 1 == _buckets.Length ? 0 : at + 1;
        }

        return ref _buckets[at];
    }
}
