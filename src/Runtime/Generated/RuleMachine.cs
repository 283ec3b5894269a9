using System.ComponentModel;
using System.Runtime.CompilerServices;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Generated;

/// <summary>
/// The instructions that generated rule routines are made of, after the abstract machines of LiLFeS and AMALIA. They
/// trust their addresses, and are for generated code alone, which is made anew for the runtime that it is built with.
/// </summary>
/// <remarks>
/// Every address lies in the unifier's heap, and is valid until the routine returns. The mother is built above all that
/// the daughters use, in room that <see cref="Mother"/> has reserved; so a node at or above her is already a copy.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe class RuleMachine
{
    private readonly Unifier _unifier;
    private readonly QuickCheck _quickCheck;
    private readonly Copier _copier;
    private int* _mother;

    internal RuleMachine(Unifier unifier, QuickCheck quickCheck, int maxArity)
    {
        _unifier = unifier;
        _quickCheck = quickCheck;
        _copier = new Copier(unifier.Heap);
        Daughters = new Structure[maxArity];
    }

    /// <summary>Whether the routine is to match only the key daughter and then probe the other.</summary>
    public bool IsProbing => !ProbeVector.IsNull;

    internal Copier Copier => _copier;

    internal Structure[] Daughters { get; }

    internal QuickVector ProbeVector { get; set; }

    /// <summary>Fills a slot of the mother with a node that has only its type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(Address slot, TypeId type) =>
        *(int*)(long)slot = ((int)type << Cell.TypeShift) | Cell.LeafKind;

    /// <summary>Fills a slot of the mother with a node that the routine has built before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Share(Address slot, Address node) => *(int*)(long)slot = (int)(node - slot);

    /// <summary>A copy of a daughter to work on. They are numbered from 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Address Daughter(int index) => (Address)Load(index).Address;

    /// <summary>Makes the slots available of a node whose type is known to have them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Open(Address node, out Address open) =>
        (*(int*)(long)(open = Resolve(node)) & Cell.KindMask) == Cell.HeaderKind || (open = OpenLeaf(open)) != 0;

    /// <summary>Refines a node to a type, and opens it. All types from that one to the last are its subtypes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Open(Address node, TypeId type, TypeId last, out Address open) =>
        ((*(int*)(long)(open = Resolve(node)) & Cell.KindMask) == Cell.HeaderKind && IsWithin(open, type, last))
        || (open = OpenAs(open, type)) != 0;

    /// <summary>Refines a node to a type. All types from that one to the last are its subtypes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Refine(Address node, TypeId type, TypeId last) =>
        IsWithin(node = Resolve(node), type, last) || RefineTo(node, type);

    /// <summary>Makes two nodes one.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Unify(Address a, Address b) => _unifier.Unify(NodeAt(a), NodeAt(b), 0);

    /// <summary>
    /// Notes a node that the key daughter has passed to the other, at a step of the quick-check paths.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Probe(Address node, int step) => _quickCheck.Extract(NodeAt(node), step, _unifier, ProbeVector);

    /// <summary>
    /// Starts the mother, given her type and width and the size of all that the routine builds itself. Her nodes are
    /// then built depth-first, and every slot is filled.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Address Mother(TypeId type, int width, int cells)
    {
        _copier.Begin(cells);
        _mother = (int*)_copier.Allocate(Cell.LeafOrHeader(type, width)).Address;
        return (Address)(long)_mother;
    }

    /// <summary>Fills a slot of the mother with a new open node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Address New(Address slot, TypeId type, int width) =>
        Add(slot, ((int)type << Cell.TypeShift) | (width << 2) | Cell.HeaderKind);

    /// <summary>Fills a slot of the mother with a node from a daughter.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Copy(Address slot, Address node) => _copier.Fill(NodeAt(slot), NodeAt(node), 0);

    /// <summary>The same for a node whose type has no features, and no subtype that has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyAtom(Address slot, Address node)
    {
        if ((int*)(long)(node = Resolve(node)) < _mother)
        {
            // The original is left referring to its copy, so that a second path to it shares that.
            *(int*)(long)slot = *(int*)(long)node;
            *(int*)(long)node = (int)(slot - node);
        }
        else
        {
            *(int*)(long)slot = (int)(node - slot);
        }
    }

    internal Node Load(int daughter) => _unifier.Heap.Load(Daughters[daughter].Cells);

    private static Node NodeAt(Address cell) => new((int*)(long)cell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Address Resolve(Address cell)
    {
        while ((*(int*)(long)cell & Cell.KindMask) == 0)
        {
            cell += *(int*)(long)cell;
        }

        return cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWithin(Address node, TypeId first, TypeId last) =>
        (*(uint*)(long)node >> Cell.TypeShift) - (uint)first <= (uint)(last - first);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Address Add(Address slot, int header)
    {
        var node = (Address)_copier.Allocate(header).Address;
        Share(slot, node);
        return node;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Address OpenLeaf(Address node) => (Address)_unifier.Open(NodeAt(node)).Address;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Address OpenAs(Address node, TypeId type) => (Address)_unifier.Open(NodeAt(node), type).Address;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RefineTo(Address node, TypeId type) => _unifier.Refine(NodeAt(node), type);
}
