using System.ComponentModel;
using System.Runtime.CompilerServices;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Generated;

/// <summary>A rule as code: it matches the daughters and builds the mother, or returns false.</summary>
/// <param name="machine">The machine that holds the daughters.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool RuleRoutine(RuleMachine machine);

/// <summary>
/// The instructions that generated rule routines are made of, after the abstract machines of LiLFeS and AMALIA. They
/// are for generated code alone, which is always made anew for the runtime that it is built with.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleMachine
{
    private readonly Unifier _unifier;
    private readonly QuickCheck _quickCheck;

    internal RuleMachine(Unifier unifier, QuickCheck quickCheck, int maxArity)
    {
        (_unifier, _quickCheck) = (unifier, quickCheck);
        Copier = new Copier(unifier.Heap);
        Daughters = new Structure[maxArity];
    }

    /// <summary>Whether the routine is to match only the key daughter and then probe the other.</summary>
    public bool IsProbing => !ProbeVector.IsNull;

    internal Copier Copier { get; }

    internal Structure[] Daughters { get; }

    internal QuickVector ProbeVector { get; set; }

    /// <summary>A copy of a daughter to work on.</summary>
    /// <param name="index">Her position, from 0.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Node Daughter(int index) => _unifier.Heap.Load(Daughters[index].Cells);

    /// <summary>Makes the slots of a node available.</summary>
    /// <param name="node">A node whose type is known to have them.</param>
    /// <param name="open">The open node.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Open(Node node, out Node open)
    {
        open = node.Resolved;
        return (open.Value & Cell.KindMask) == Cell.HeaderKind || !(open = _unifier.Open(open)).IsNull;
    }

    /// <summary>Refines a node to a type, and makes its slots available.</summary>
    /// <param name="node">The node.</param>
    /// <param name="type">A type with features.</param>
    /// <param name="last">The types from <paramref name="type"/> to this one are all its subtypes.</param>
    /// <param name="open">The open node.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Open(Node node, TypeId type, TypeId last, out Node open)
    {
        open = node.Resolved;
        return (IsWithin(open, type, last) && (open.Value & Cell.KindMask) == Cell.HeaderKind)
            || !(open = _unifier.Open(open, type)).IsNull;
    }

    /// <summary>Refines a node to a type.</summary>
    /// <param name="node">The node.</param>
    /// <param name="type">The type.</param>
    /// <param name="last">The types from <paramref name="type"/> to this one are all its subtypes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Refine(Node node, TypeId type, TypeId last) =>
        IsWithin(node = node.Resolved, type, last) || _unifier.Refine(node, type);

    /// <summary>Makes two nodes one.</summary>
    /// <param name="a">One node.</param>
    /// <param name="b">The other.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Unify(Node a, Node b) => _unifier.Unify(a, b);

    /// <summary>Notes what the key daughter has passed to the other daughter at some quick-check paths.</summary>
    /// <param name="node">The node that the two share.</param>
    /// <param name="step">The step of the paths that leads to it in the other daughter.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Probe(Node node, int step) => _quickCheck.Extract(node, step, _unifier, ProbeVector);

    /// <summary>Starts the mother. Her nodes are then built depth-first, and every slot is filled.</summary>
    /// <param name="type">Her type.</param>
    /// <param name="width">The number of her slots.</param>
    /// <param name="cells">The size of all that the routine builds itself.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Node Mother(TypeId type, int width, int cells)
    {
        Copier.Begin(cells);
        return Copier.Allocate(width == 0 ? Cell.Leaf(type) : Cell.Header(type, width));
    }

    /// <summary>Fills a slot of the mother with a new open node.</summary>
    /// <param name="slot">The slot.</param>
    /// <param name="type">The node's type.</param>
    /// <param name="width">The number of its slots.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node New(Node slot, TypeId type, int width)
    {
        var node = Copier.Allocate(Cell.Header(type, width));
        slot.ReferTo(node);
        return node;
    }

    /// <summary>Fills a slot of the mother with a node from a daughter.</summary>
    /// <param name="slot">The slot.</param>
    /// <param name="node">The node.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Copy(Node slot, Node node) => Copier.Fill(slot, node, 0);

    /// <summary>Fills a slot of the mother with a node that has only its type.</summary>
    /// <param name="slot">The slot.</param>
    /// <param name="type">The type.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(Node slot, TypeId type) => slot.Value = Cell.Leaf(type);

    /// <summary>Fills a slot of the mother with a node that the routine has built before.</summary>
    /// <param name="slot">The slot.</param>
    /// <param name="node">The node.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Share(Node slot, Node node) => slot.ReferTo(node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWithin(Node node, TypeId first, TypeId last) => (uint)(node.Type - first) <= (uint)(last - first);
}
