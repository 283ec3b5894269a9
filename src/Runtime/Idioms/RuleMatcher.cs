using System.Runtime.CompilerServices;
using GrammarGen.Mrs;
using GrammarGen.Parsing;

namespace GrammarGen.Idioms;

/// <summary>
/// Finds every way to lay a rule over what is left of an MRS. The parts of an MRS are its relations and then its handle
/// constraints; each is matched at most once.
/// </summary>
internal sealed class RuleMatcher(MrsStructure mrs, VariableTypes types, bool bridgesQeqs, Budget budget)
{
    private readonly List<(MrsVariable Pattern, MrsVariable Value)> _bindings = [];
    private readonly List<MrsVariable> _missing = [];
    private bool[] _isTaken = [];

    public int PartCount => mrs.Relations.Count + mrs.HandleConstraints.Count;

    /// <summary>For each match, the parts that are gone after it.</summary>
    public List<bool[]> Apply(IdiomRule rule, bool[] isGone)
    {
        List<bool[]> results = [];
        _isTaken = [.. isGone];
        Undo(0, 0);
        var filter = rule.Input.Relations.Count + rule.Context.Relations.Count;
        var hasFilter = rule.Filter.Relations.Count + rule.Filter.HandleConstraints.Count > 0;
        if (BindHook(rule.Input) && BindHook(rule.Context))
        {
            Match(rule, rule.Input, 0, 0, NoteInput);
        }

        return results;

        // It accepts no match, so that the search goes through all of them.
        bool NoteInput()
        {
            bool[] result = [.. _isTaken];
            if (Match(rule, rule.Context, rule.Input.Relations.Count, 0, Holds))
            {
                results.Add(result);
            }

            return false;
        }

        bool Holds() => MeetsFlags(rule) && !(hasFilter && Match(rule, rule.Filter, filter, 0, () => true));
    }

    /// <summary>Matches the parts of a pattern from one on, until <paramref name="accept"/> takes a match.</summary>
    private bool Match(IdiomRule rule, MrsStructure pattern, int firstRelation, int next, Func<bool> accept)
    {
        var relations = mrs.Relations.Count;
        var constraint = next - pattern.Relations.Count;
        if (constraint == pattern.HandleConstraints.Count)
        {
            return accept();
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var bound = _bindings.Count;
        var missing = _missing.Count;
        var isAccepted = false;
        var (start, end) = constraint < 0 ? (0, relations) : (relations, PartCount);
        for (var part = start; part < end && !isAccepted; part++)
        {
            budget.Spend();
            if (!_isTaken[part] && Binds(part))
            {
                _isTaken[part] = true;
                isAccepted = Match(rule, pattern, firstRelation, next + 1, accept);
                _isTaken[part] = false;
            }

            Undo(bound, missing);
        }

        return isAccepted;

        bool Binds(int part) => constraint < 0
            ? Bind(pattern.Relations[next], rule.Predicates[firstRelation + next], mrs.Relations[part])
            : Bind(pattern.HandleConstraints[constraint], mrs.HandleConstraints[part - relations]);
    }

    private void Undo(int bound, int missing)
    {
        _bindings.RemoveRange(bound, _bindings.Count - bound);
        _missing.RemoveRange(missing, _missing.Count - missing);
    }

    private bool BindHook(MrsStructure pattern) =>
        (pattern.Top is null || mrs.Top is null || Bind(pattern.Top, mrs.Top))
        && (pattern.Index is null || mrs.Index is null || Bind(pattern.Index, mrs.Index));

    private bool Bind(MrsConstraint pattern, MrsConstraint constraint) =>
        pattern.Relation == constraint.Relation
        && Bind(pattern.Left, constraint.Left)
        && Bind(pattern.Right, constraint.Right);

    private bool Bind(Predication pattern, HashSet<string>? predicates, Predication relation) =>
        predicates?.Contains(relation.Predicate) != false
        && Bind(pattern.Label, relation.Label)
        && pattern.Arguments.All(role => Bind(role, relation.Arguments.FirstOrDefault(own => own.Role == role.Role)))
        && types.AreCompatible(pattern, relation);

    // As in unification, a relation that lacks a role is compatible with any value of it.
    private bool Bind(MrsArgument pattern, MrsArgument? argument)
    {
        if (pattern.Variable is not { } variable)
        {
            return !pattern.IsQuoted || argument is not { IsQuoted: true } || pattern.Constant == argument.Constant;
        }

        if (argument?.Variable is { } value)
        {
            return Bind(variable, value);
        }

        _missing.Add(variable);
        return true;
    }

    private bool Bind(MrsVariable pattern, MrsVariable value)
    {
        if (ValueOf(pattern) is { } known)
        {
            return known == value || (bridgesQeqs && (IsQeq(known, value) || IsQeq(value, known)));
        }

        _bindings.Add((pattern, value));
        return types.AreCompatible(pattern, value);
    }

    private MrsVariable? ValueOf(MrsVariable pattern) => _bindings.Find(binding => binding.Pattern == pattern).Value;

    private bool IsQeq(MrsVariable hole, MrsVariable label) =>
        mrs.HandleConstraints.Any(c => c.Left == hole && c.Right == label && c.Relation == "qeq");

    private bool MeetsFlags(IdiomRule rule) =>
        rule.Equal.All(pattern => !_missing.Contains(pattern) && ValueOf(pattern)?.Sort == pattern.Sort)
        && rule.Subsume.All(pattern =>
            !_missing.Contains(pattern) && ValueOf(pattern) is { } value && types.Subsumes(pattern, value));
}
