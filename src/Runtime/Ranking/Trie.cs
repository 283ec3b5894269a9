using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Ranking;

/// <summary>
/// Sequences of numbers as a tree whose arcs are in one hash table. Node 0 is the root; -1 is no node.
/// </summary>
internal sealed class Trie : ITable
{
    private Arc[] _arcs = new Arc[1];

    public static Trie Of(IReadOnlyDictionary<(int From, int Symbol), int> arcs)
    {
        var trie = new Trie { _arcs = new Arc[(arcs.Count * 3 / 2) + 1] };
        foreach (var arc in arcs.OrderBy(arc => arc.Value))
        {
            trie.Find(arc.Key.From, arc.Key.Symbol) = new Arc(arc.Key.From, arc.Key.Symbol, arc.Value);
        }

        return trie;
    }

    public int Next(int node, int symbol) => node >= 0 && Find(node, symbol).To is > 0 and var next ? next : -1;

    public void Transfer(TableStream stream) => stream.Array(ref _arcs);

    private ref Arc Find(int from, int symbol)
    {
        var at = (int)((uint)Bits.Mix(Bits.Mix((uint)from) ^ (uint)symbol) % (uint)_arcs.Length);
        while (_arcs[at].To != 0 && (_arcs[at].From != from || _arcs[at].Symbol != symbol))
        {
            at = at + 1 == _arcs.Length ? 0 : at + 1;
        }

        return ref _arcs[at];
    }

    private readonly record struct Arc(int From, int Symbol, int To);
}
