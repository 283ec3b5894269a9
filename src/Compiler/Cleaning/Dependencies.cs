using GrammarGen.Compiler.Types;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Cleaning;

/// <summary>
/// What each type needs of others, as a graph with two facts for each type. It <em>exists</em> if a reduced grammar
/// has it with the same supertypes, and is <em>intact</em> if its expanded constraint is the same too. A type above a
/// reachable one need not be intact: whatever it expands to subsumes that one's constraint, and so holds. Any other
/// must be, or the reduced grammar might not load.
/// </summary>
internal sealed class Dependencies
{
    private readonly GrammarModel _model;
    private readonly Reachability _reachable;
    private readonly bool[] _isAboveReachable;
    private readonly List<int>[] _children;

    public Dependencies(GrammarModel model, Reachability reachable)
    {
        _model = model;
        _reachable = reachable;
        _isAboveReachable = reachable.Ancestry();
        var parents = Enumerable.Range(0, Count).Select(type => model.Signature.Types.Parents[type].ToArray());
        _children = Graphs.Reversed([.. parents], Count);
    }

    public int Count => _model.Types.Length;

    public static int Exists(TypeId type) => 2 * (int)type;

    public static int IsIntact(TypeId type) => (2 * (int)type) + 1;

    public static TypeId TypeOf(int fact) => (TypeId)(fact / 2);

    /// <summary>
    /// The facts without which one cannot hold. A generated type needs <see cref="IsJoinOf"/> as well.
    /// </summary>
    public IEnumerable<(int Fact, Reason Reason)> Of(int fact)
    {
        var type = TypeOf(fact);
        if (fact == IsIntact(type))
        {
            var reason = new Reason(Role.Expanded, _model.Signature.Name(type)) { Of = type };
            return _model.Contents[(int)type].Where(inner => !_reachable.Contains(inner))
                .Select(inner => (IsIntact(inner), reason))
                .Prepend((Exists(type), default));
        }

        var mentions = Mentions.OfType(_model, type).Select(use => (Exists(use.Type), use.Reason));
        return _isAboveReachable[(int)type] || _model.IsGenerated(type)
            ? mentions
            : mentions.Append((IsIntact(type), default));
    }

    public IReadOnlyList<int> Children(TypeId type) => _children[(int)type];

    /// <summary>The authored types below a generated one that are reached through generated types alone.</summary>
    public List<TypeId> Bounds(TypeId generated)
    {
        List<TypeId> found = [generated];
        HashSet<int> seen = [];
        for (var i = 0; i < found.Count; i++)
        {
            if (_model.IsGenerated(found[i]))
            {
                found.AddRange(_children[(int)found[i]].Where(seen.Add).Select(child => (TypeId)child));
            }
        }

        found.RemoveAll(_model.IsGenerated);
        return found;
    }

    /// <summary>
    /// Whether some of a generated type's bounds would have it generated again. If they all lie below one of its
    /// children, that child or a lower type takes its place, and brings constraints that it did not have.
    /// </summary>
    public bool IsJoinOf(TypeId generated, IEnumerable<TypeId> bounds)
    {
        var types = _model.Signature.Types;
        return _children[(int)generated].TrueForAll(child =>
            bounds.Any(bound => !types.Subsumes((TypeId)child, bound)));
    }
}
