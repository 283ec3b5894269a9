using System.Runtime.CompilerServices;
using GrammarGen.Generated;
using GrammarGen.Lexicon;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>
/// The operations on interned signs, each done once and then remembered. This is where the two engines differ: a rule
/// is applied by its generated routine if there is one, and else by unifying the daughters into its shape.
/// </summary>
internal sealed class RuleApplier
{
    private readonly Workspace _workspace;
    private readonly GrammarTables _tables;

    // For each rule, its exact routine and then its restricted one.
    private readonly RuleRoutine?[] _routines;
    private readonly Unifier _unifier;
    private readonly Shapes _shapes;
    private readonly SignStore _store;
    private readonly Budget _budget;
    private readonly RuleMachine _machine;
    private readonly Sealer _sealer;
    private readonly Node _daughterVectors;

    public RuleApplier(Workspace workspace, RuleRoutine?[]? routines)
    {
        _workspace = workspace;
        _tables = workspace.Tables;
        _unifier = workspace.Unifier;
        _shapes = workspace.Shapes;
        _store = workspace.Store;
        _budget = workspace.Budget;
        _routines = routines ?? new RuleRoutine[2 * _tables.Rules.Count];
        var maxArity = _tables.Rules.All.Aggregate(2, (most, rule) => Math.Max(most, rule.Arity));
        _machine = new RuleMachine(_unifier, _tables.Filters.Syntactic, maxArity);
        _sealer = new Sealer(_unifier, new FeatureSet(_tables.Signature, _tables.Packing.Restrictor));
        _daughterVectors = workspace.Arena.Keep(_tables.Filters.DaughterVectors).Root;
    }

    public QuickVector DaughterVector(int position) => new(_daughterVectors.Plus(position * QuickVector.Lanes));

    /// <summary>Says that a rule will soon be applied, so that its line of the memo can be on its way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Announce(int rule, Precision precision, SignId first, SignId second) =>
        _store.Memo.Prefetch(new Memo.Key(Operation.Apply + (int)precision, rule, first, second));

    /// <summary>The mother that a rule makes of one or two daughters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SignId Apply(int rule, Precision precision, SignId first, SignId second = SignId.Absent)
    {
        var key = new Memo.Key(Operation.Apply + (int)precision, rule, first, second);
        if (_store.Memo.TryGet(key, out var mother))
        {
            _budget.Statistics.TasksRemembered++;
            return (SignId)mother;
        }

        return (SignId)_store.Memo.Add(key, (int)ApplyOnce(rule, precision, first, second));
    }

    public SignId Apply(int rule, Precision precision, ReadOnlySpan<SignId> daughters)
    {
        if (daughters.Length <= 2)
        {
            return Apply(rule, precision, daughters[0], daughters.Length == 2 ? daughters[1] : SignId.Absent);
        }

        // All but the last daughter are folded into one number.
        var tuple = daughters[0];
        for (var i = 1; i < daughters.Length - 1; i++)
        {
            var pair = new Memo.Key(Operation.Tuple, i, tuple, daughters[i]);
            if (!_store.Memo.TryGet(pair, out var number))
            {
                number = _store.Memo.Add(pair, _store.Memo.NewNumber());
            }

            tuple = (SignId)number;
        }

        var key = new Memo.Key(Operation.Apply + (int)precision, rule, tuple, daughters[daughters.Length - 1]);
        if (!_store.Memo.TryGet(key, out var mother))
        {
            mother = _store.Memo.Add(key, (int)Compute(rule, precision, daughters));
        }

        return (SignId)mother;
    }

    /// <summary>The mother that a rule makes of one or two daughters, past the memo.</summary>
    public SignId ApplyOnce(int rule, Precision precision, SignId first, SignId second = SignId.Absent)
    {
        ReadOnlySpan<SignId> daughters = [first, second];
        return Compute(rule, precision, daughters.Slice(0, second == SignId.Absent ? 1 : 2));
    }

    /// <summary>
    /// The handle of the quick-check vector of a binary rule's other daughter, given the key daughter; -1 if she does
    /// not fit. It takes the place of an active edge, whose structure is never stored.
    /// </summary>
    public int Probe(int rule, Precision precision, SignId keyDaughter)
    {
        _budget.Spend();
        _budget.Statistics.Probes++;
        var key = _tables.Rules[rule].Key;
        var isRestricted = precision == Precision.Restricted;
        keyDaughter = Daughter(rule, key, keyDaughter, precision);
        if (keyDaughter < 0)
        {
            return -1;
        }

        _machine.Daughters[key] = _store[keyDaughter];
        if (isRestricted && _routines[(2 * rule) + 1] is { } routine)
        {
            _shapes.Begin(isRestricted);
            var known = DaughterVector(_tables.Rules[rule].FirstPosition + 1 - key);
            _machine.ProbeVector = new QuickVector(_unifier.Heap.Load(known.Masks));
            return routine(_machine) ? _store.Keep(_machine.ProbeVector.Masks) : -1;
        }

        if (MatchKey(rule, isRestricted) is not { IsNull: false } shape)
        {
            return -1;
        }

        var vector = new QuickVector(_unifier.Heap.Allocate(QuickVector.Lanes));
        return _store.Keep(_tables.Filters.Syntactic.Extract(shape[2 - key], _unifier, vector).Masks);
    }

    /// <summary>Whether a sign satisfies a root condition; null if that is behind a seal.</summary>
    public bool? Satisfies(SignId sign, int root, Precision precision)
    {
        const int Yes = 1, No = 0, BehindSeal = -1;
        var isRestricted = precision == Precision.Restricted;
        var key = new Memo.Key(Operation.Root, root, sign, isRestricted ? 0 : (SignId)1);
        if (!_store.Memo.TryGet(key, out var answer))
        {
            _shapes.Begin(isRestricted);
            var shape = _shapes.Root(root, isRestricted);
            var holds = _unifier.Unify(_unifier.Heap.Load(shape.Cells), _unifier.Heap.Load(_store[sign].Cells));
            answer = _store.Memo.Add(key, holds ? Yes : _unifier.NeededSealedContent ? BehindSeal : No);
        }

        return answer == BehindSeal ? null : answer == Yes;
    }

    /// <summary>Whether a sign satisfies some root condition; null if that is behind a seal.</summary>
    public bool? IsRoot(SignId sign, Precision precision)
    {
        bool? isRoot = false;
        for (var root = 0; root < _tables.Roots.Count && isRoot != true; root++)
        {
            isRoot |= Satisfies(sign, root, precision);
        }

        return isRoot;
    }

    /// <summary>The exact sign of a lexical entry.</summary>
    public SignId Entry(int entry)
    {
        var key = new Memo.Key(Operation.Entry, 0, (SignId)entry);
        if (!_store.Memo.TryGet(key, out var sign))
        {
            _shapes.Begin(isRestricted: false);
            var root = _unifier.Open(_unifier.Build(_tables.Lexicon.Entries.Descriptions[entry]));
            sign = _store.Memo.Add(key, (int)_store.Intern(_machine.Copier.Copy(root)));
        }

        return (SignId)sign;
    }

    public SignId SignOf(Word word, Precision precision)
    {
        var sign = word.Input is { } input ? _workspace.Lattices.SignOf(word.Entry, input) : Entry(word.Entry);
        foreach (var rule in word.Rules)
        {
            sign = Apply(rule, Precision.Exact, sign);
        }

        return Approximate(sign, precision);
    }

    /// <summary>An exact sign at a lower precision.</summary>
    public SignId Approximate(SignId exact, Precision precision)
    {
        if (precision == Precision.Exact)
        {
            return exact;
        }

        var key = new Memo.Key(Operation.Approximate, (int)precision, exact);
        if (!_store.Memo.TryGet(key, out var sign))
        {
            _shapes.Begin(isRestricted: false);
            var root = _unifier.Heap.Load(_store[exact].Cells);
            var less = precision == Precision.Restricted ? _store.Intern(_shapes.Restrict(root)) : Seal(root);
            sign = _store.Memo.Add(key, (int)(less == SignId.Undecided ? exact : less));
        }

        return (SignId)sign;
    }

    /// <summary>
    /// A sign as a rule takes it. Only the top of a sign may lack what its type says; all else relies on that. So a
    /// daughter that ends up inside another structure is made whole first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SignId Daughter(int rule, int index, SignId sign, Precision precision) =>
        _tables.Rules[rule].Keeps(index) ? Restore(sign, precision) : sign;

    private SignId Restore(SignId sign, Precision precision)
    {
        var key = new Memo.Key(Operation.Restore, (int)precision, sign);
        if (!_store.Memo.TryGet(key, out var whole))
        {
            _shapes.Begin(precision == Precision.Restricted);
            var root = _unifier.Heap.Load(_store[sign].Cells);
            var restored = precision == Precision.Sealed && IsWhole(root) ? sign
                : _unifier.Restore(root) ? _store.Intern(_machine.Copier.Copy(root))
                : SignId.Undecided;
            whole = _store.Memo.Add(key, (int)restored);
        }

        return (SignId)whole;
    }

    /// <summary>
    /// Whether a sign still has the features that a mother loses. An entry does, and its type often describes its
    /// relations: restoring it would look behind its seals, and every phrase over it would be counted on exact signs.
    /// </summary>
    private bool IsWhole(Node sign) => Array.TrueForAll(
        _tables.Rules.DeletedDaughters,
        feature => _unifier.Find(sign, feature) is var value && (value.IsNull || value.Value != Cell.Empty));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SignId Compute(int rule, Precision precision, ReadOnlySpan<SignId> daughters)
    {
        _budget.Spend();
        _budget.Statistics.TasksTried++;
        for (var i = 0; i < daughters.Length; i++)
        {
            var daughter = Daughter(rule, i, daughters[i], precision);
            if (daughter < 0)
            {
                return daughter;
            }

            _machine.Daughters[i] = _store[daughter];
        }

        var mother = BuildMother(rule, precision == Precision.Restricted);
        if (mother.IsNull)
        {
            return _unifier.NeededSealedContent ? SignId.Undecided : SignId.None;
        }

        _budget.Statistics.TasksSucceeded++;
        return precision == Precision.Sealed ? Seal(mother.Root) : _store.Intern(mother);
    }

    private Structure BuildMother(int rule, bool isRestricted)
    {
        if (_routines[(2 * rule) + (isRestricted ? 1 : 0)] is { } routine)
        {
            _shapes.Begin(isRestricted);
            _machine.ProbeVector = default;
            return routine(_machine) ? _machine.Copier.End() : default;
        }

        var arity = _tables.Rules[rule].Arity;
        var key = _tables.Rules[rule].Key;
        var shape = MatchKey(rule, isRestricted);
        if (shape.IsNull)
        {
            return default;
        }

        for (var i = 0; i < arity; i++)
        {
            if (i != key && !_unifier.Unify(shape[1 + i], _machine.Load(i)))
            {
                return default;
            }
        }

        return _machine.Copier.Copy(shape[0]);
    }

    /// <summary>The rule's shape with its key daughter unified in, or null.</summary>
    private Node MatchKey(int rule, bool isRestricted)
    {
        _shapes.Begin(isRestricted);
        var shape = _unifier.Heap.Load(_shapes.Rule(rule, isRestricted).Cells);
        var key = _tables.Rules[rule].Key;
        return _unifier.Unify(shape[1 + key], _machine.Load(key)) ? shape : default;
    }

    private SignId Seal(Node root) =>
        _sealer.Seal(root) is { IsNull: false } sign ? _store.Intern(sign) : SignId.Undecided;
}
