using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Analysis;

/// <summary>A restricted sign or daughter, with its vectors for the lexical and the syntactic quick check.</summary>
internal sealed record Outline(Structure Structure, QuickVector Lexical, QuickVector Syntactic);

/// <summary>
/// The entries, mothers and daughters of a grammar, without the packing restrictor and the deleted daughters, and with
/// one string for all that only entries mention. Where two outlines do not fit, no signs that they stand for do. Unlike
/// the chart's signs they keep all of their top, which lexical rules look at. Ids are those of the tables.
/// </summary>
internal sealed class Outlines : IDisposable
{
    /// <summary>After so many cells have been unified, all is taken to fit. The ERG needs a fiftieth.</summary>
    private const long MaxWork = 200_000_000;

    private readonly SignMemory _memory = new();
    private readonly Constraints _constraints;
    private readonly Outline[]?[] _rules;
    private readonly Outline?[] _entries;
    private long _work;

    public Outlines(GrammarTables tables, CancellationToken cancellation)
    {
        Tables = tables;
        Cancellation = cancellation;
        Classes = EntryClasses.Of(tables, cancellation);
        Workspace = new Workspace(tables, null, _memory);
        Workspace.BeginCompiling(cancellation);
        Copier = new Copier(Unifier.Heap);
        var erased = new FeatureSet(tables.Signature, [.. tables.Packing.Restrictor, .. tables.Rules.DeletedDaughters]);
        Restrictor = new Restrictor(Unifier, erased, (TypeId)int.MaxValue);
        _constraints = new RestrictedConstraints(Unifier, Restrictor, Workspace.Arena);
        _rules = new Outline[tables.Rules.Count][];
        _entries = new Outline[Classes.Count];
    }

    public GrammarTables Tables { get; }

    public CancellationToken Cancellation { get; }

    public Workspace Workspace { get; }

    public Unifier Unifier => Workspace.Unifier;

    public Copier Copier { get; }

    public Restrictor Restrictor { get; }

    /// <summary>The entries of each class. The first stands for all.</summary>
    public List<List<int>> Classes { get; }

    /// <summary>Whether <see cref="Fits"/> has given up, and says yes to all.</summary>
    public bool IsExhausted => _work > MaxWork;

    /// <summary>Clears the heap for work on whole signs.</summary>
    public void Begin()
    {
        Cancellation.ThrowIfCancellationRequested();
        Workspace.Shapes.Begin(isRestricted: false);
    }

    /// <summary>The whole sign of a class's first entry, in the heap.</summary>
    public Node BuildEntry(int entryClass) =>
        Unifier.Open(Unifier.Build(Tables.Lexicon.Entries.Descriptions[Classes[entryClass][0]]));

    /// <summary>A whole rule: its slots are the mother and then the daughters.</summary>
    public Structure Shape(int rule) => Workspace.Shapes.Rule(rule, isRestricted: false);

    public Outline Entry(int entryClass)
    {
        if (_entries[entryClass] is { } known)
        {
            return known;
        }

        Begin();
        return _entries[entryClass] = Keep(BuildEntry(entryClass));
    }

    public Outline Mother(int rule) => Parts(rule)[0];

    public Outline Daughter(int rule, int index) => Parts(rule)[1 + index];

    public Outline Root(int root)
    {
        Begin();
        return Keep(Unifier.Heap.Load(Workspace.Shapes.Root(root, isRestricted: false).Cells));
    }

    /// <summary>The outline of one slot of a shape.</summary>
    public Outline Of(ReadOnlySpan<int> shape, int slot)
    {
        Begin();
        return Keep(Unifier.Heap.Load(shape)[slot]);
    }

    /// <summary>False only if no sign of the one outline unifies with any of the other. It clears the heap.</summary>
    public bool Fits(Outline sign, Outline place)
    {
        if (++_work <= MaxWork && !(sign.Lexical.MayUnify(place.Lexical) && sign.Syntactic.MayUnify(place.Syntactic)))
        {
            return false;
        }

        Begin();
        Unifier.Constraints = _constraints;
        _work += sign.Structure.Length + place.Structure.Length;
        try
        {
            var heap = Unifier.Heap;
            return IsExhausted || Unifier.Unify(heap.Load(place.Structure.Cells), heap.Load(sign.Structure.Cells));
        }
        catch (StructureLimitException)
        {
            return true;
        }
    }

    public void Dispose()
    {
        Workspace.Dispose();
        _memory.Dispose();
    }

    private Outline[] Parts(int rule) => _rules[rule] ??=
        [.. Enumerable.Range(0, 1 + Tables.Rules[rule].Arity).Select(slot => Of(Shape(rule).Cells, slot))];

    private Outline Keep(Node node)
    {
        var structure = Workspace.Arena.Keep(Restrictor.Restrict(node).Cells);
        var inert = Tables.Packing.FirstInertString;
        foreach (ref var cell in structure.Root.Span(structure.Length))
        {
            if (!Cell.IsReference(cell) && Cell.Type(cell) > inert)
            {
                cell = Cell.Leaf(inert);
            }
        }

        Unifier.Constraints = _constraints;
        return new Outline(structure, Vector(Tables.Filters.Lexical), Vector(Tables.Filters.Syntactic));

        QuickVector Vector(QuickCheck check) =>
            check.Extract(structure.Root, Unifier, new QuickVector(Workspace.Arena.Allocate(QuickVector.Lanes)));
    }
}
