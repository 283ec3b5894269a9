using GrammarGen.Mrs;

namespace GrammarGen.Host.Semantics;

/// <summary>
/// Which predication a variable stands for, when an MRS becomes a dependency graph. Predications are given by their
/// positions. Where the papers leave a choice, it is made as PyDelphin makes it, so that the graphs are the same.
/// </summary>
internal sealed class Scopes
{
    private readonly IReadOnlyList<Predication> _relations;
    private readonly ILookup<MrsVariable, int> _members;
    private readonly ILookup<MrsVariable?, int> _owners;
    private readonly Dictionary<MrsVariable, MrsVariable> _labelOfHole = [];
    private readonly OrderedDictionary<MrsVariable, List<int>> _representatives = [];

    public Scopes(MrsStructure mrs)
    {
        _relations = mrs.Relations;
        var all = Enumerable.Range(0, _relations.Count);
        _members = all.ToLookup(i => _relations[i].Label);
        _owners = all.Where(i => _relations[i].Described is not null).ToLookup(i => _relations[i].Described);
        foreach (var constraint in mrs.HandleConstraints)
        {
            _labelOfHole[constraint.Left] = constraint.Right;
        }

        foreach (var scope in _members)
        {
            _representatives[scope.Key] = [.. scope.Where(i => !DependsOnOthers(i, scope)).OrderBy(Rank)];
        }
    }

    /// <summary>For each label, the predications that modify no other one under it, the most head-like first.</summary>
    public IEnumerable<List<int>> Representatives => _representatives.Values;

    public bool IsHole(MrsVariable variable) => _labelOfHole.ContainsKey(variable);

    /// <summary>The predications whose intrinsic variable this is. A well-formed MRS has one at most.</summary>
    public IEnumerable<int> Owners(MrsVariable? variable) => _owners[variable];

    /// <summary>The predication that a label, or the label under a hole, stands for.</summary>
    public int? Head(MrsVariable? handle) =>
        handle is not null && _representatives.GetValueOrDefault(Label(handle)) is [var first, ..] ? first : null;

    /// <summary>The same, but where all under the label are each other's arguments, the most head-like.</summary>
    public int? AnyHead(MrsVariable? handle) => handle is null
        ? null
        : Head(handle) ?? _members[Label(handle)].OrderBy(Rank).Select(i => (int?)i).FirstOrDefault();

    private MrsVariable Label(MrsVariable handle) => _labelOfHole.GetValueOrDefault(handle, handle);

    private bool DependsOnOthers(int member, IEnumerable<int> scope)
    {
        HashSet<int> below = [];
        foreach (int other in scope.Where(other => other != member))
        {
            AddWithDescendants(other, below);
        }

        return _relations[member].Outgoing.Any(argument => Owners(argument.Value).Take(1).Any(below.Contains));
    }

    private void AddWithDescendants(int relation, HashSet<int> found)
    {
        if (!found.Add(relation))
        {
            return;
        }

        foreach (var (_, value) in _relations[relation].Outgoing)
        {
            foreach (int lower in _members[_members.Contains(value) ? value : Label(value)])
            {
                AddWithDescendants(lower, found);
            }
        }
    }

    private int Rank(int relation) => _relations[relation] switch
    {
        { IsQuantifier: true } or { Intrinsic.Sort: "x" } => 0,
        { Intrinsic: { Sort: "e" } e } =>
            e.NormalProperties().Exists(property => property is ("TENSE", not "untensed")) ? 1 : 2,
        _ => 3,
    };
}
