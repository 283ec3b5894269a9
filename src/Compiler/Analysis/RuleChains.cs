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
    private readonly Restrictor _withoutEnds = WithoutEnds(outlines);
    private long _work;

    public bool IsExhausted => _work > MaxWork || outlines.IsExhausted;

    public int[] Start(int rule) => outlines.Shape(rule).Cells.ToArray();

    /// <summary>The chain of no rules, whose mother is an entry.</summary>
    public int[] StartAtEntry(int entryClass)
    {
        outlines.Begin();
        return StartAt(outlines.BuildEntry(entryClass));
    }

    public int[] StartAtMother(int rule)
    {
        outlines.Begin();
        return StartAt(_unifier.Heap.Load(outlines.Shape(rule).Cells)[0]);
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
    /// Whether a longer chain asks more of its first daughter than a shorter, as one that uses up a list does. Adding
    /// to a list makes her grow too, but only behind the end of a difference list, or, if types do the appending, in a
    /// restricted part that the mother still has.
    /// </summary>
    public bool AsksMore(int[] longer, int[] shorter) => Differ(longer, shorter, _withoutEnds)
        && (CellsLeftBehind(longer) != CellsLeftBehind(shorter) || Differ(longer, shorter, outlines.Restrictor));

    /// <summary>Drops the ends of difference lists, and no strings.</summary>
    private static Restrictor WithoutEnds(Outlines outlines)
    {
        var signature = outlines.Tables.Signature;
        var last = signature.Features.Find("LAST");
        var ends = new FeatureSet(signature, last == FeatureId.None ? [] : [last]);
        return new Restrictor(outlines.Unifier, ends, (TypeId)int.MaxValue);
    }

    /// <summary>The cells of the first daughter that the last mother does not have.</summary>
    private int CellsLeftBehind(int[] chain)
    {
        outlines.Begin();
        return chain.Length - outlines.Copier.Copy(_unifier.Heap.Load(chain)[0]).Length;
    }

    private bool Differ(int[] longer, int[] shorter, Restrictor restrictor)
    {
        outlines.Begin();
        var demand = restrictor.Restrict(_unifier.Heap.Load(longer)[1]);
        return !demand.Cells.SequenceEqual(restrictor.Restrict(_unifier.Heap.Load(shorter)[1]).Cells);
    }

    private int[] StartAt(Node sign)
    {
        var chain = _unifier.Heap.New(Cell.Header(TypeId.Top, 2));
        chain[0].ReferTo(sign);
        return outlines.Copier.Copy(chain).Cells.ToArray();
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
