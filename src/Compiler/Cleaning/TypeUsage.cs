using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Types;
using GrammarGen.Unification;
using static GrammarGen.Compiler.Cleaning.Dependencies;

namespace GrammarGen.Compiler.Cleaning;

/// <summary>
/// Spring cleaning (Fokkens, Zhang and Bender 2011, section 3): which authored types a grammar needs, and why. First
/// comes what definitions and settings need outright. A generated type needs only some of the types below it, so each
/// remaining type is then taken out on trial, the last defined first, with all that cannot stand without it. What is
/// left is minimal, which is why a second cleaning finds nothing.
/// </summary>
internal sealed class TypeUsage
{
    private readonly GrammarModel _model;
    private readonly CancellationToken _cancellation;
    private readonly Dependencies _dependencies;

    // For each fact: whether it must hold and why, whether it is given up, and what else is in doubt if it is.
    private readonly bool[] _isNeeded;
    private readonly Reason[] _reasons;
    private readonly bool[] _isLost;
    private readonly List<int>?[] _dependents;
    private readonly Dictionary<TypeId, List<TypeId>> _bounds = [];

    /// <param name="grammar">The grammar.</param>
    /// <param name="keepsSilenced">Whether a type for which GG2001 is silenced counts as needed.</param>
    /// <param name="cancellation">Stops the work.</param>
    public TypeUsage(CheckedGrammar grammar, bool keepsSilenced, CancellationToken cancellation)
    {
        _model = grammar.Model;
        _cancellation = cancellation;
        using var arena = new Arena();
        Reachable = Reachability.Of(grammar, new Unifier(_model.Signature, arena), cancellation);
        _dependencies = new Dependencies(_model, Reachable);
        var facts = 2 * _dependencies.Count;
        _isNeeded = new bool[facts];
        _reasons = new Reason[facts];
        _isLost = new bool[facts];
        _dependents = new List<int>?[facts];
        RequireOutright(grammar, keepsSilenced);
        LinkTheRest();

        var candidates = NotYetNeeded(grammar.Sources.Tdl);
        for (var i = candidates.Count - 1; i >= 0; i--)
        {
            TryWithout(candidates[i]);
        }

        Unused = candidates.FindAll(type => !IsNeeded(type));
    }

    public Reachability Reachable { get; }

    /// <summary>In the order of their definitions.</summary>
    public IReadOnlyList<TypeId> Unused { get; }

    private IEnumerable<TypeId> AllTypes => Enumerable.Range(0, _dependencies.Count).Select(type => (TypeId)type);

    public bool IsNeeded(TypeId type) => _isNeeded[Exists(type)];

    public Reason ReasonFor(TypeId type) => _reasons[Exists(type)];

    /// <summary>Some unused types, and the others that cannot stand without them.</summary>
    public IEnumerable<TypeId> FallingWith(IEnumerable<TypeId> types)
    {
        Array.Clear(_isLost, 0, _isLost.Length);
        foreach (var type in types.Where(type => !IsNeeded(type)))
        {
            Lose(Exists(type), []);
        }

        return [.. Unused.Where(type => _isLost[Exists(type)])];
    }

    /// <summary>The authored types that nothing has required so far, in the order of the text.</summary>
    private List<TypeId> NotYetNeeded(TdlDocument tdl)
    {
        var positions = tdl.Definitions.Select((definition, position) => (definition.Location, Position: position))
            .ToLookup(pair => pair.Location, pair => pair.Position);
        var types = AllTypes.Where(type => _model.Types[(int)type] is not null && !IsNeeded(type));
        return [.. types.OrderBy(type => positions[_model.Types[(int)type]!.Location].Last())];
    }

    /// <summary>The most direct reasons come first, as a type keeps the first that it gets.</summary>
    private void RequireOutright(CheckedGrammar grammar, bool keepsSilenced)
    {
        var names = new OutsideNames(grammar.Sources, _model);
        Require(_model.Instances.All.SelectMany(instance =>
            Mentions.OfInstance(_model, instance).TakeWhile(use => use.Reason.Role == Role.Instantiated)));
        Require(_model.Instances.All.SelectMany(instance => Mentions.OfInstance(_model, instance)));
        Require(AllTypes.Where(Reachable.Contains).Select(type => new Use(type, Reachable.ReasonFor(type))));
        Require(names.Consulted().Concat(names.InSemi()));

        // One text may be read both as a type and as an instance, and then cannot go.
        var instances = _model.Instances.All.Select(instance => instance.Location).ToLookup(at => at);
        Require(
            from type in AllTypes
            let definition = _model.Types[(int)type]
            where definition is not null && !IsNeeded(type)
            let isSilenced = keepsSilenced
                && grammar.Sources.Silences.Covers(DiagnosticRules.UnusedType, definition.Location)
            where isSilenced || instances.Contains(definition.Location)
            select new Use(
                type, new(isSilenced ? Role.Silenced : Role.Instantiated, definition.Name, definition.Location)));
    }

    private void Require(IEnumerable<Use> uses)
    {
        Queue<int> added = [];
        foreach (var (type, reason) in uses)
        {
            Add(Exists(type), reason);
        }

        while (added.Count > 0)
        {
            var fact = added.Dequeue();
            foreach (var (needed, reason) in _dependencies.Of(fact))
            {
                Add(needed, reason.Role == Role.None ? _reasons[fact] : reason);
            }
        }

        void Add(int fact, Reason reason)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (!_isNeeded[fact])
            {
                (_isNeeded[fact], _reasons[fact]) = (true, reason);
                added.Enqueue(fact);
            }
        }
    }

    /// <summary>
    /// Gives each fact that may be lost its dependents. Generated types count only if something needs them.
    /// </summary>
    private void LinkTheRest()
    {
        var isLinked = new bool[_isNeeded.Length];
        Stack<int> open = new(AllTypes.Where(type => !_model.IsGenerated(type) && !IsNeeded(type)).Select(Exists));
        while (open.Count > 0)
        {
            _cancellation.ThrowIfCancellationRequested();
            var fact = open.Pop();
            if (!isLinked[fact])
            {
                isLinked[fact] = true;
                foreach (var (needed, _) in _dependencies.Of(fact).Where(other => !_isNeeded[other.Fact]))
                {
                    (_dependents[needed] ??= []).Add(fact);
                    open.Push(needed);
                }
            }
        }

        LinkBounds(isLinked);
    }

    /// <summary>Makes a generated type depend on its bounds, unless two of its children are sure to stay.</summary>
    private void LinkBounds(bool[] isLinked)
    {
        var isSure = new bool[_dependencies.Count];
        foreach (var type in AllTypes.Reverse())
        {
            _cancellation.ThrowIfCancellationRequested();
            var isGenerated = _model.IsGenerated(type);
            isSure[(int)type] = isGenerated
                ? _dependencies.Children(type).Count(child => isSure[child]) > 1
                : IsNeeded(type);
            if (isGenerated && !isSure[(int)type] && (IsNeeded(type) || isLinked[Exists(type)]))
            {
                _bounds[type] = _dependencies.Bounds(type);
                foreach (var bound in _bounds[type])
                {
                    (_dependents[Exists(bound)] ??= []).Add(Exists(type));
                }
            }
        }
    }

    private void TryWithout(TypeId type)
    {
        if (IsNeeded(type))
        {
            return;
        }

        List<int> lost = [];
        var victim = Lose(Exists(type), lost);
        if (victim != TypeId.None)
        {
            lost.ForEach(fact => _isLost[fact] = false);
            Require([new Use(type, new Reason(Role.LowerBound) { Of = victim })]);
        }
    }

    /// <summary>
    /// Gives up a fact and what follows from it, until that is something needed, whose type it returns.
    /// </summary>
    private TypeId Lose(int first, List<int> lost)
    {
        _isLost[first] = true;
        lost.Add(first);
        for (var i = 0; i < lost.Count; i++)
        {
            _cancellation.ThrowIfCancellationRequested();
            foreach (var fact in _dependents[lost[i]] ?? [])
            {
                if (_isLost[fact] || IsStillGenerated(fact))
                {
                    continue;
                }

                if (_isNeeded[fact])
                {
                    return TypeOf(fact);
                }

                _isLost[fact] = true;
                lost.Add(fact);
            }
        }

        return TypeId.None;
    }

    private bool IsStillGenerated(int fact)
    {
        var type = TypeOf(fact);
        return fact == Exists(type)
            && _bounds.TryGetValue(type, out var bounds)
            && _dependencies.IsJoinOf(type, bounds.Where(bound => !_isLost[Exists(bound)]));
    }
}
