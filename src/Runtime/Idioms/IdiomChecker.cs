using GrammarGen.Mrs;
using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Unification;
using GrammarGen.Unpacking;

namespace GrammarGen.Idioms;

/// <summary>
/// Rejects the analyses in which an idiomatic word occurs without the rest of its idiom. Only a suspect, whose sign
/// fails the grammar's non-idiom root, has its MRS read.
/// </summary>
internal sealed class IdiomChecker(Workspace workspace)
{
    private const int BytesPerState = 100;

    private readonly IdiomTable _table = workspace.Tables.Idioms;

    private IdiomRule[] Rules =>
        field ??= [.. Enumerable.Range(0, _table.Rules.Count).Select(rule => IdiomRule.Read(rule, workspace))];

    private VariableTypes Types => field ??= new VariableTypes(workspace.Tables);

    public static bool IsIdiomatic(string predicate) => PredicateNames.Normalize(predicate) is [.., '_' or '-', 'i'];

    /// <summary>Whether a sign fails the non-idiom root, or may do so behind a seal.</summary>
    public bool IsSuspect(SignId sign)
    {
        if (!_table.IsPresent)
        {
            return false;
        }

        var key = new Memo.Key(Operation.NonIdiomRoot, 0, sign);
        if (!workspace.Store.Memo.TryGet(key, out var answer))
        {
            workspace.Shapes.Begin(isRestricted: false);
            var isPlain = IsPlain(workspace.Unifier.Heap.Load(workspace.Store[sign].Cells));
            answer = workspace.Store.Memo.Add(key, isPlain ? 1 : 0);
        }

        return answer == 0;
    }

    /// <summary>Whether an analysis that satisfies a root is a reading.</summary>
    public bool Accepts(Analysis analysis)
    {
        if (!IsSuspect(analysis.Sign))
        {
            return true;
        }

        workspace.Budget.Check();
        var sign = new Replay(workspace, analysis).Sign;
        var mrs = new MrsReader(workspace) { IsInternal = true }.Read(sign);
        return IsPlain(sign) || Accepts(mrs);
    }

    /// <summary>Whether the rules, each applied in turn while it can be, may leave nothing idiomatic.</summary>
    public bool Accepts(MrsStructure mrs)
    {
        var relations = mrs.Relations;
        int[] idiomatic = [.. Enumerable.Range(0, relations.Count).Where(i => IsIdiomatic(relations[i].Predicate))];
        if (idiomatic.Length == 0)
        {
            return true;
        }

        HashSet<string> predicates = [.. relations.Select(relation => relation.Predicate)];
        var matcher = new RuleMatcher(mrs, Types, _table.BridgesQeqs, workspace.Budget);
        List<bool[]> states = [new bool[matcher.PartCount]];
        foreach (var rule in Rules.Where(rule => rule.MayApply(predicates)))
        {
            states = Exhaust(rule, states, matcher);
        }

        return states.Exists(isGone => Array.TrueForAll(idiomatic, relation => isGone[relation]));
    }

    /// <summary>The readings of a forest without cycles. The suspects are listed, and no others.</summary>
    public long Count(Forest forest, Precision precision)
    {
        var count = workspace.Counter.Count(forest, precision);
        if (!workspace.Counter.HasSuspects || count == long.MaxValue)
        {
            return count;
        }

        var suspects = ForestValidator.Validate(forest, precision, workspace, IsSuspect);
        return count
            - workspace.Counter.Count(suspects, precision)
            + ReadingSearch.First(int.MaxValue, suspects, precision, workspace).Count;
    }

    private static string Key(bool[] state) => new(Array.ConvertAll(state, isGone => isGone ? '1' : '0'));

    private bool IsPlain(Node sign) =>
        workspace.Unifier.Unify(workspace.Unifier.Build(_table.NonIdiomRoot.Descriptions[0]), sign);

    private List<bool[]> Exhaust(IdiomRule rule, List<bool[]> states, RuleMatcher matcher)
    {
        List<bool[]> results = [];
        HashSet<string> seen = [.. states.Select(Key)];
        var bytesBefore = workspace.Budget.OtherBytes;
        for (var i = 0; i < states.Count; i++)
        {
            // A rule that removes nothing would apply for ever.
            var next = matcher.Apply(rule, states[i]).FindAll(state => !state.SequenceEqual(states[i]));
            if (next.Count == 0 || rule.IsOptional)
            {
                results.Add(states[i]);
            }

            states.AddRange(next.FindAll(state => seen.Add(Key(state))));
            workspace.Budget.OtherBytes = bytesBefore + (states.Count * (BytesPerState + (3L * matcher.PartCount)));
        }

        workspace.Budget.OtherBytes = bytesBefore;
        return results;
    }
}
