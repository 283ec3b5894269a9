using GrammarGen.Host.Semantics;
using GrammarGen.Mrs;
using GrammarGen.Text;

namespace GrammarGen.Host.Profiles;

/// <summary>
/// An MRS with all taken away that does not count in a comparison: variables that have only a label, and a bag of
/// facts about them. A fact is the top, the index, a predication or a constraint.
/// </summary>
internal sealed class MrsGraph
{
    private readonly Dictionary<(string Sort, int Id), int> _numbers = [];
    private readonly List<string> _variables = [];
    private readonly List<Fact> _facts = [];

    public MrsGraph(MrsStructure mrs)
    {
        Add("top", mrs.Top);
        Add("index", mrs.Index);
        foreach (var predication in mrs.Relations)
        {
            var arguments = predication.Arguments.OrderBy(a => a.Role, StringComparer.OrdinalIgnoreCase).ToList();
            Add(
                $"rel\0{predication.Name}\0{string.Join('\0', arguments.Select(Describe))}",
                [predication.Label, .. arguments.Select(a => a.Variable)]);
        }

        Add("hcons", mrs.HandleConstraints);
        Add("icons", mrs.IndividualConstraints);
    }

    /// <summary>Each variable's sort and properties.</summary>
    public IReadOnlyList<string> Variables => _variables;

    public IReadOnlyList<Fact> Facts => _facts;

    private static string Describe(MrsArgument argument) =>
        argument.Role.ToUpperInvariant() + (argument.Variable is null ? "=" + argument.Constant : "");

    // A VPM can give a property twice, and ACE then prints it twice; so properties are a set.
    private static string Describe(MrsVariable variable) => string.Join(
        '\0',
        variable.Properties.Select(p => NormalForm.Lower($"{p.Key}:{p.Value}"))
            .Distinct().Order(StringComparer.Ordinal).Prepend(variable.Sort.ToLowerInvariant()));

    private void Add(string kind, IReadOnlyList<MrsConstraint> constraints)
    {
        foreach (var constraint in constraints)
        {
            Add($"{kind}\0{constraint.Relation.ToLowerInvariant()}", constraint.Left, constraint.Right);
        }
    }

    private void Add(string label, params MrsVariable?[] variables) =>
        _facts.Add(new Fact(label, [.. variables.OfType<MrsVariable>().Select(NumberOf)]));

    private int NumberOf(MrsVariable variable)
    {
        if (_numbers.TryAdd((variable.Sort, variable.Id), _variables.Count))
        {
            _variables.Add(Describe(variable));
        }

        return _numbers[(variable.Sort, variable.Id)];
    }

    internal readonly record struct Fact(string Label, int[] Variables);
}
