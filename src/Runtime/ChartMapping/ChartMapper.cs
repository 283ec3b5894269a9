using GrammarGen.Parsing;

namespace GrammarGen.ChartMapping;

/// <summary>
/// Runs rules over a lattice, in their order. A rule applies to the oldest edges that it changes something for, again
/// and again until there are none.
/// </summary>
internal abstract class ChartMapper<T>(Workspace workspace, Lattice<T> lattice)
{
    // These end a rule set that does not end by itself. A step is one look at an edge.
    private const long MaxSteps = 200_000_000;
    private const int StepsPerMatch = 200;
    private const int ApplicationsPerEdge = 1000, GrowthPerEdge = 200;

    private readonly int _edgesAtFirst = lattice.Count;
    private List<LatticeEdge<T>>[] _candidates = [];
    private long _steps;
    private int _applications;

    protected Workspace Workspace { get; } = workspace;

    protected Lattice<T> Lattice { get; } = lattice;

    /// <summary>The edge for each input and context of the rule that is being tried.</summary>
    protected LatticeEdge<T>[] Match { get; private set; } = [];

    /// <exception cref="ParseLimitException">The rules do not come to an end.</exception>
    protected void Run(MappingRule[] rules)
    {
        var arity = rules.Aggregate(0, (most, rule) => Math.Max(most, rule.Arity));
        (Match, _candidates) = (new LatticeEdge<T>[arity], new List<LatticeEdge<T>>[arity]);
        for (var next = 0; next < rules.Length;)
        {
            var rule = rules[next];
            var hasApplied = FindCandidates(rule) && ApplyEverywhere(rule);
            next = hasApplied && rule.Jump != MappingRule.NoJump ? rule.Jump : next + 1;
        }
    }

    /// <summary>False only if an edge cannot be an item of a rule. If true, the item's patterns match.</summary>
    protected abstract bool Admits(MappingRule rule, int item, T content);

    /// <summary>Applies a rule to the <see cref="Match"/>, if they unify. Whether the lattice has changed.</summary>
    protected abstract bool Apply(MappingRule rule);

    /// <summary>Adds the output of a rule, which the rule may then apply to.</summary>
    protected void Add(MappingRule rule, int from, int to, T content)
    {
        var edge = Lattice.Add(from, to, content);
        for (var item = 0; item < rule.Arity; item++)
        {
            if (Admits(rule, item, content))
            {
                _candidates[item].Add(edge);
            }
        }
    }

    protected static ParseLimitException Endless(MappingRule rule) =>
        new(ParseErrorKind.MemoryLimit, $"mapping rule {rule.Name} applies without end");

    private bool FindCandidates(MappingRule rule)
    {
        var edges = Lattice.Edges();
        for (var item = 0; item < rule.Arity; item++)
        {
            Spend(rule, edges.Count);
            var candidates = _candidates[item] ??= [];
            candidates.Clear();
            foreach (var edge in edges)
            {
                if (Admits(rule, item, edge.Content))
                {
                    candidates.Add(edge);
                }
            }

            if (candidates.Count == 0)
            {
                return false;
            }
        }

        return true;
    }

    private bool ApplyEverywhere(MappingRule rule)
    {
        var firsts = _candidates[0];
        var applicationsBefore = _applications;
        for (var i = 0; i < firsts.Count; i++)
        {
            if (!Try(rule, 0, firsts[i]))
            {
                continue;
            }

            _applications++;
            if (_applications > ApplicationsPerEdge * _edgesAtFirst || Lattice.Count > GrowthPerEdge * _edgesAtFirst)
            {
                throw Endless(rule);
            }

            if (rule.Jump != MappingRule.NoJump)
            {
                break;
            }

            // Only a new edge can complete a match for an edge that has been passed.
            i = rule.OutputCount > 0 && rule.Arity > 1 ? -1 : i - 1;
        }

        return _applications > applicationsBefore;
    }

    /// <summary>Takes an edge for an item, and tries all the ways to go on until one changes the lattice.</summary>
    private bool Try(MappingRule rule, int item, LatticeEdge<T> edge)
    {
        Match[item] = edge;
        if (edge.IsRemoved || !IsInPlace(rule, item))
        {
            return false;
        }

        if (item == rule.Arity - 1)
        {
            Spend(rule, StepsPerMatch);
            return Apply(rule);
        }

        var candidates = _candidates[item + 1];
        Spend(rule, candidates.Count);
        for (var i = 0; i < candidates.Count; i++)
        {
            if (Try(rule, item + 1, candidates[i]))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsInPlace(MappingRule rule, int item)
    {
        foreach (var condition in rule.Conditions)
        {
            if (Math.Max(condition.Left, condition.Right) == item && !Holds(condition))
            {
                return false;
            }
        }

        for (var earlier = 0; earlier < item; earlier++)
        {
            if (Match[earlier] == Match[item])
            {
                return false;
            }
        }

        return true;
    }

    private bool Holds(Position condition)
    {
        var (left, relation, right) = condition;
        var leftEnd = left == Position.Start ? 0 : Match[left].To;
        var rightStart = right == Position.End ? Lattice.End : Match[right].From;
        return relation switch
        {
            Relation.Meets => leftEnd == rightStart,
            Relation.Precedes => Lattice.Leads(leftEnd, rightStart),
            _ => Lattice.Leads(Match[left].From, rightStart) && Lattice.Leads(Match[right].To, leftEnd),
        };
    }

    private void Spend(MappingRule rule, int steps)
    {
        Workspace.Budget.Spend();
        _steps += steps;
        if (_steps + Lattice.Steps > MaxSteps)
        {
            throw new ParseLimitException(
                ParseErrorKind.TimeLimit, $"mapping rule {rule.Name} has too many ways to match");
        }
    }
}
