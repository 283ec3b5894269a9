using System.Runtime.CompilerServices;
using GrammarGen.Generated;
using GrammarGen.Lexicon;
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
    private readonly RuleRoutine?[] _routines;
    private readonly Unifier _unifier;
    private readonly Shapes _shapes;
    private readonly SignStore _store;
    private readonly Memo _memo;
    private readonly Budget _budget;
    private readonly RuleMachine _machine;
    private readonly Sealer _sealer;
    private readonly Subsumption _subsumption;
    private readonly Node _daughterVectors;
    private readonly Buffer<QuickVector> _probes = new();

    public RuleApplier(Workspace workspace, RuleRoutine?[]? routines)
    {
        _workspace = workspace;
        (_tables, _unifier, _shapes) = (workspace.Tables, workspace.Unifier, workspace.Shapes);
        (_store, _memo, _budget) = (workspace.Store, workspace.Memo, workspace.Budget);
        _routines = routines ?? new RuleRoutine[2 * _tables.Rules.Count];
        var maxArity = _tables.Rules.All.Aggregate(2, (most, rule) => Math.Max(most, rule.Arity));
        _machine = new RuleMachine(_unifier, _tables.Filters.Syntactic, maxArity);
        _sealer = new Sealer(_unifier, _shapes.Restricted);
        _subsumption = new Subsumption(_unifier);
        _daughterVectors = workspace.Arena.Keep(_tables.Filters.DaughterVectors).Root;
    }

    public QuickVector DaughterVector(int position) => new(_daughterVectors.Plus(position * QuickVector.Lanes));

    public void Clear() => _probes.Release();

    /// <summary>The mother that a rule makes of one or two daughters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SignId Apply(int rule, Precision precision, SignId first, SignId second = 0)
    {
        var key = new Memo.Key(Operation.Apply + (int)precision, rule, first, second);
        if (_memo.TryGet(key, out var mother))
        {
            _budget.Statistics.TasksRemembered++;
            return (SignId)mother;
        }

        (_machine.Daughters[0], _machine.Daughters[1]) = (_store[first], _store[second]);
        return Compute(key, rule, precision);
    }

    public SignId Apply(int rule, Precision precision, ReadOnlySpan<SignId> daughters)
    {
        if (daughters.Length <= 2)
        {
            return Apply(rule, precision, daughters[0], daughters.Length == 2 ? daughters[1] : 0);
        }

        // All but the last daughter are folded into one number.
        var tuple = daughters[0];
        for (var i = 1; i < daughters.Length - 1; i++)
        {
            var pair = new Memo.Key(Operation.Tuple, i, tuple, daughters[i]);
            tuple = (SignId)(_memo.TryGet(pair, out var known) ? known : _memo.Add(pair, _memo.Count));
        }

        var key = new Memo.Key(Operation.Apply + (int)precision, rule, tuple, daughters[daughters.Length - 1]);
        for (var i = 0; i < daughters.Length; i++)
        {
            _machine.Daughters[i] = _store[daughters[i]];
        }

        return _memo.TryGet(key, out var mother) ? (SignId)mother : Compute(key, rule, precision);
    }

    /// <summary>
    /// The quick-check vector of the other daughter of a binary rule, given the key daughter; null if she does not fit.
    /// It takes the place of an active edge, whose structure is never stored.
    /// </summary>
    public QuickVector Probe(int rule, Precision precision, SignId keyDaughter)
    {
        var key = new Memo.Key(Operation.Probe, rule, keyDaughter, (SignId)precision);
        if (!_memo.TryGet(key, out var probe))
        {
            probe = _memo.Add(key, _probes.Add(ComputeProbe(rule, precision == Precision.Restricted, keyDaughter)));
        }

        return _probes[probe];
    }

    /// <summary>Whether a sign satisfies a root condition; null if that is behind a seal.</summary>
    public bool? Satisfies(SignId sign, int root, Precision precision)
    {
        var isRestricted = precision == Precision.Restricted;
        var key = new Memo.Key(Operation.Root, root, sign, isRestricted ? 0 : (SignId)1);
        if (!_memo.TryGet(key, out var answer))
        {
            var shape = _shapes.Root(root, isRestricted);
            _shapes.Begin(isRestricted);
            var holds = _unifier.Unify(_unifier.Heap.Load(shape.Cells), _unifier.Heap.Load(_store[sign].Cells));
            answer = _memo.Add(key, holds ? 1 : _unifier.NeededSealedContent ? -1 : 0);
        }

        return answer < 0 ? null : answer == 1;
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
        if (!_memo.TryGet(key, out var sign))
        {
            _shapes.Begin(isRestricted: false);
            var root = _unifier.Open(_unifier.Build(_tables.Lexicon.Entries.Descriptions[entry]));
            sign = _memo.Add(key, (int)_store.Intern(_machine.Copier.Copy(root)));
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
        if (!_memo.TryGet(key, out var sign))
        {
            _shapes.Begin(isRestricted: false);
            var root = _unifier.Heap.Load(_store[exact].Cells);
            sign = (int)(precision == Precision.Restricted ? _store.Intern(_shapes.Restrict(root)) : Seal(root, precision));
            _memo.Add(key, sign);
        }

        return (SignId)sign;
    }

    public bool Subsumes(SignId general, SignId specific)
    {
        var key = new Memo.Key(Operation.Subsumes, 0, general, specific);
        if (!_memo.TryGet(key, out var answer))
        {
            answer = _memo.Add(key, _subsumption.Subsumes(_store[general], _store[specific]) ? 1 : 0);
        }

        return answer == 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SignId Compute(Memo.Key key, int rule, Precision precision)
    {
        _budget.Spend();
        _budget.Statistics.TasksTried++;
        var mother = BuildMother(rule, precision == Precision.Restricted);
        _budget.Statistics.TasksSucceeded += mother.IsNull ? 0 : 1;
        var sign = mother.IsNull ? (_unifier.NeededSealedContent ? SignId.Undecided : SignId.None)
            : precision is Precision.Restricted or Precision.Exact ? _store.Intern(mother)
            : Seal(mother.Root, precision);
        return (SignId)_memo.Add(key, (int)sign);
    }

    private Structure BuildMother(int rule, bool isRestricted)
    {
        if (_routines[(2 * rule) + (isRestricted ? 1 : 0)] is { } routine)
        {
            _shapes.Begin(isRestricted);
            _machine.ProbeVector = default;
            return routine(_machine) ? _machine.Copier.End() : default;
        }

        var (arity, _, key, _, _, _) = _tables.Rules[rule];
        var shape = MatchKey(rule, isRestricted);
        for (var i = 0; i < arity && !shape.IsNull; i++)
        {
            shape = i == key || _unifier.Unify(shape[1 + i], _machine.Daughter(i)) ? shape : default;
        }

        return shape.IsNull ? default : _machine.Copier.Copy(shape[0]);
    }

    /// <summary>The rule's shape with its key daughter unified in, or null.</summary>
    private Node MatchKey(int rule, bool isRestricted)
    {
        _shapes.Begin(isRestricted);
        var (shape, key) = (_unifier.Heap.Load(_shapes.Rule(rule, isRestricted).Cells), _tables.Rules[rule].Key);
        return _unifier.Unify(shape[1 + key], _machine.Daughter(key)) ? shape : default;
    }

    private QuickVector ComputeProbe(int rule, bool isRestricted, SignId keyDaughter)
    {
        _budget.Spend();
        _budget.Statistics.Probes++;
        var (_, firstPosition, key, _, _, _) = _tables.Rules[rule];
        _machine.Daughters[key] = _store[keyDaughter];
        if (isRestricted && _routines[(2 * rule) + 1] is { } routine)
        {
            _shapes.Begin(isRestricted);
            _machine.ProbeVector = new QuickVector(_unifier.Heap.Load(DaughterVector(firstPosition + 1 - key).Masks));
            return routine(_machine) ? new QuickVector(_store.Arena.Keep(_machine.ProbeVector.Masks).Root) : default;
        }

        return MatchKey(rule, isRestricted) is { IsNull: false } shape
            ? _tables.Filters.Syntactic.Extract(shape[2 - key], _unifier, new(_store.Arena.Allocate(QuickVector.Lanes)))
            : default;
    }

    private SignId Seal(Node root, Precision precision)
    {
        var structure = _sealer.Seal(root, precision == Precision.Sealed ? 1 : 4);
        return _unifier.NeededSealedContent ? SignId.Undecided : _store.Intern(structure);
    }
}
