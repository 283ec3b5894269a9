using System.Runtime.CompilerServices;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Unpacking;

/// <summary>
/// Splits each node of a forest by the exact signs of its derivations. In the forest that results every derivation is
/// a reading. A cycle that is left stands for endless readings; it is cut, and the forest says so.
/// </summary>
internal sealed class ForestValidator(Forest forest, Precision precision, Workspace workspace, long maxSteps)
{
    private const int BytesPerAlternative = 100;

    private readonly RuleTable _rules = workspace.Tables.Rules;
    private readonly List<Class> _classes = [];
    private readonly Dictionary<(int Node, SignId Sign), Class> _classOfSign = [];
    private readonly List<Class>[] _classesOfNode = [.. forest.Nodes.Select(_ => new List<Class>())];
    private readonly List<ForestNode> _nodes = [];
    private readonly List<int> _alternatives = [];
    private bool _isUndecided;
    private long _steps;
    private int? _endlessRule;

    private bool IsStopped => _isUndecided || _steps > maxSteps;

    /// <summary>The forest of all readings, or of those whose signs <paramref name="keeps"/> chooses.</summary>
    public static Forest Validate(
        Forest forest, Precision precision, Workspace workspace, Func<SignId, bool>? keeps = null) =>
        TryValidate(forest, precision, workspace, long.MaxValue, keeps)!;

    /// <summary>The same, or null if it takes more than so many unifications.</summary>
    public static Forest? TryValidate(
        Forest forest, Precision precision, Workspace workspace, long maxSteps, Func<SignId, bool>? keeps = null)
    {
        var validator = new ForestValidator(forest, precision, workspace, maxSteps);
        return validator.Run(keeps)
            ?? (validator._isUndecided ? TryValidate(forest, Precision.Exact, workspace, maxSteps, keeps) : null);
    }

    private Forest? Run(Func<SignId, bool>? keeps)
    {
        var cells = Enumerable.Range(0, forest.Nodes.Length)
            .GroupBy(node => (forest.Nodes[node].From, forest.Nodes[node].To));
        foreach (var cell in cells.OrderBy(cell => cell.Key.To - cell.Key.From).TakeWhile(_ => !IsStopped))
        {
            Fill(cell);
        }

        var answers = forest.Roots.SelectMany(node => _classesOfNode[node])
            .ToLookup(root => workspace.Applier.IsRoot(root.Sign, precision));
        _isUndecided |= answers.Contains(null);
        if (IsStopped)
        {
            return null;
        }

        var roots = answers[true].Where(root => keeps?.Invoke(root.Sign) != false).Select(Emit).ToArray();
        return new Forest([.. _nodes], [.. _alternatives], forest.Words, roots) { EndlessRule = _endlessRule };
    }

    private void Fill(IEnumerable<int> cell)
    {
        var first = _classes.Count;
        List<(int Daughter, int Rule, int Mother)> unary = [];
        foreach (var node in cell)
        {
            foreach (var (rule, memory) in forest.AlternativesOf(node, _rules))
            {
                var operands = memory.ToArray();
                if (rule == Forest.Word)
                {
                    var sign = workspace.Applier.SignOf(forest.Words[operands[0]].Word, precision);
                    Add(node, sign, new Origin(rule, [], operands[0]));
                }
                else if (operands.Length == 1)
                {
                    unary.Add((operands[0], rule, node));
                }
                else
                {
                    Combine(node, rule, operands, []);
                }
            }
        }

        var mothers = unary.ToLookup(alternative => alternative.Daughter);
        for (var next = first; next < _classes.Count && !IsStopped; next++)
        {
            foreach (var (_, rule, mother) in mothers[_classes[next].Node])
            {
                Apply(mother, rule, [_classes[next]]);
            }
        }
    }

    private void Combine(int node, int rule, int[] daughters, Class[] chosen)
    {
        if (chosen.Length == daughters.Length)
        {
            Apply(node, rule, chosen);
            return;
        }

        foreach (var next in _classesOfNode[daughters[chosen.Length]].TakeWhile(_ => !IsStopped))
        {
            Combine(node, rule, daughters, [.. chosen, next]);
        }
    }

    private void Apply(int node, int rule, Class[] daughters)
    {
        var sign = workspace.Applier.Apply(rule, precision, Array.ConvertAll(daughters, daughter => daughter.Sign));
        Add(node, sign, new Origin(rule, daughters));
    }

    private void Add(int node, SignId sign, Origin alternative)
    {
        workspace.Budget.Spend();
        _steps++;
        _isUndecided |= sign == SignId.Undecided;
        if (sign < 0)
        {
            return;
        }

        if (!_classOfSign.TryGetValue((node, sign), out var found))
        {
            found = _classOfSign[(node, sign)] = new Class(_classes.Count, node, sign);
            _classes.Add(found);
            _classesOfNode[node].Add(found);
        }

        found.Alternatives.Add(alternative);
        workspace.Budget.OtherBytes += BytesPerAlternative;
    }

    private int Emit(Class mother)
    {
        if (mother.NewNode >= 0)
        {
            return mother.NewNode;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        List<int> alternatives = [];
        foreach (var (rule, daughters, word) in mother.Alternatives)
        {
            // Every cycle has a daughter that is no older than her mother, and no class is first made from one.
            if (daughters is [var only] && only.Age >= mother.Age && only.Dominates(mother, []))
            {
                _endlessRule ??= rule;
                continue;
            }

            alternatives.Add(rule);
            alternatives.AddRange(rule == Forest.Word ? [word] : daughters.Select(Emit));
        }

        _alternatives.AddRange(alternatives);
        _nodes.Add(forest.Nodes[mother.Node] with { AlternativesEnd = _alternatives.Count });
        return mother.NewNode = _nodes.Count - 1;
    }

    /// <summary>An alternative of a class: a rule and the classes of its daughters, or a word.</summary>
    private readonly record struct Origin(int Rule, Class[] Daughters, int Word = 0);

    /// <summary>The derivations of a node that have one sign.</summary>
    private sealed class Class(int age, int node, SignId sign)
    {
        public int Age { get; } = age;

        public int Node { get; } = node;

        public SignId Sign { get; } = sign;

        public List<Origin> Alternatives { get; } = [];

        public int NewNode { get; set; } = -1;

        /// <summary>Whether this is another class, or is made from it by unary rules alone.</summary>
        public bool Dominates(Class other, HashSet<Class> seen)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return this == other
                || (seen.Add(this)
                    && Alternatives.Exists(a => a.Daughters is [var only] && only.Dominates(other, seen)));
        }
    }
}
