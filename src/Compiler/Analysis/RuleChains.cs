using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Analysis;

/// <summary>
/// Applies unary rules to whole signs, as the parser does. A chain has the shape of a unary rule: its first slot is the
/// last mother, and its second is the first daughter, with all that the rules since have asked of her.
/// </summary>
internal sealed class RuleChains(Outlines outlines)
{
    /// <summary>The cells that may be copied for all chains together.</summary>
    private const long MaxWork = 40_000_000;

    private readonly Unifier _unifier = outlines.Unifier;
    private long _work;

    public bool IsExhausted => _work > MaxWork || outlines.IsExhausted;

    public int[] Start(int rule) => outlines.Shape(rule).Cells.ToArray();

    /// <summary>The chain of no rules, whose mother is an entry.</summary>
    public int[] StartAtEntry(int entryClass)
    {
        outlines.Begin();
        var chain = _unifier.Heap.New(Cell.Header(TypeId.Top, 2));
        chain[0].ReferTo(outlines.BuildEntry(entryClass));
        return outlines.Copier.Copy(chain).Cells.ToArray();
    }

    /// <summary>Null if some rule does not apply, or a limit is met.</summary>
    public int[]? Extend(int[]? chain, int[] rules, int rounds = 1)
    {
        for (var step = 0; chain is not null && step < rounds * rules.Length; step++)
        {
            chain = Extend(chain, rules[step % rules.Length]);
        }

        return chain;
    }

    /// <summary>
    /// Whether a longer chain asks more of its first daughter than a shorter, as one that uses up a list does. A list
    /// that is only added to grows in her too, but the mother still has it, or it is a restricted one.
    /// </summary>
    public bool AsksMore(int[] longer, int[] shorter) =>
        CellsLeftBehind(longer) != CellsLeftBehind(shorter) || !Demand(longer).AsSpan().SequenceEqual(Demand(shorter));

    /// <summary>The cells of the last mother.</summary>
    public int[] Mother(int[] chain)
    {
        outlines.Begin();
        return outlines.Copier.Copy(_unifier.Heap.Load(chain)[0]).Cells.ToArray();
    }

    private int CellsLeftBehind(int[] chain) => chain.Length - Mother(chain).Length;

    private int[] Demand(int[] chain)
    {
        outlines.Begin();
        return outlines.Restrict(_unifier.Heap.Load(chain)[1]).Cells.ToArray();
    }

    private int[]? Extend(int[] chain, int rule)
    {
        outlines.Begin();
        var shape = outlines.Shape(rule);
        _work += chain.Length + shape.Length;
        try
        {
            Node before = _unifier.Heap.Load(chain), next = _unifier.Heap.Load(shape.Cells);
            if (IsExhausted
                || (outlines.Tables.Rules[rule].Keeps(0) && !_unifier.Restore(before[0]))
                || !_unifier.Unify(next[1], before[0]))
            {
                return null;
            }

            var joined = _unifier.Heap.New(before.Value);
            joined[0].ReferTo(next[0]);
            joined[1].ReferTo(before[1]);
            return outlines.Copier.Copy(joined) is { IsNull: false } copy ? copy.Cells.ToArray() : null;
        }
        catch (StructureLimitException)
        {
            _work += MaxWork / 20;
            return null;
        }
    }
}
