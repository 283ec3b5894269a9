using System.Runtime.CompilerServices;

namespace GrammarGen.Compiler.Tdl;

/// <summary>Gives one string for each spelling, without making a string in order to look it up.</summary>
internal sealed class NameTable
{
    private string?[] _slots = new string?[1024];
    private int _count;

    [MethodImpl(TdlLexer.Hot)]
    public string Intern(string text, int start, int length)
    {
        int slot = Find(_slots, text, start, length);
        if (_slots[slot] is { } known)
        {
            return known;
        }

        string name = _slots[slot] = text.Substring(start, length);
        if (++_count * 2 > _slots.Length)
        {
            Grow();
        }

        return name;
    }

    [MethodImpl(TdlLexer.Hot)]
    private static int Find(string?[] slots, string text, int start, int length)
    {
        uint hash = 2166136261; // FNV-1a
        for (int i = start; i < start + length; i++)
        {
            hash = (hash ^ text[i]) * 16777619;
        }

        int slot = (int)(hash ^ (hash >> 16)) & (slots.Length - 1);
        while (slots[slot] is { } name
            && (name.Length != length || string.CompareOrdinal(name, 0, text, start, length) != 0))
        {
            slot = (slot + 1) & (slots.Length - 1);
        }

        return slot;
    }

    private void Grow()
    {
        var slots = new string?[_slots.Length * 4];
        foreach (string? name in _slots)
        {
            if (name != null)
            {
                slots[Find(slots, name, 0, name.Length)] = name;
            }
        }

        _slots = slots;
    }
}
