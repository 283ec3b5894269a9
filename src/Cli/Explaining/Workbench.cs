using GrammarGen.Compiler;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Cli.Explaining;

/// <summary>Tries unifications on exact signs. It uses the parser's unifier, and so gives its verdicts.</summary>
internal sealed class Workbench : IDisposable
{
    /// <summary>A clash of two atoms, as in agreement, counts 1; one of lists or other structures is worse.</summary>
    private const int StructuralClash = 3;

    private readonly Arena _arena = new();
    private readonly Shapes _shapes;

    public Workbench(CheckedGrammar grammar)
    {
        Grammar = grammar;
        Unifier = new Unifier(Tables.Signature, _arena) { Strings = Strings = new SentenceStrings(Tables.Signature) };
        _shapes = new Shapes(Tables, Unifier, _arena);
    }

    public CheckedGrammar Grammar { get; }

    public GrammarTables Tables => Grammar.Tables;

    public Unifier Unifier { get; }

    /// <summary>The strings of all texts, so that signs from several can meet.</summary>
    public SentenceStrings Strings { get; }

    public void Dispose() => _arena.Dispose();

    public string RuleName(int rule) => Tables.Rules.Instances.Names[rule];

    public string PathName(IEnumerable<FeatureId> path) =>
        string.Join('.', path.Select(Tables.Signature.Features.Name));

    public Constituent OfType(TypeId type) => new(Unifier.Name(type), [Cell.Leaf(type)]) { Type = type };

    public Constituent OfInstance(NamedDefinition instance, string? text = null)
    {
        Unifier.Heap.Clear();
        var sign = Unifier.Open(Unifier.Build(Grammar.Model.Table([instance]).Descriptions[0]));
        return new Constituent(instance.Name, Copy(sign)!) { Instance = instance, Text = text };
    }

    public Constituent OfRule(int rule) => new(RuleName(rule), Copy(Begin(rule)[0])!) { Rule = rule };

    /// <summary>The daughters of a rule in the order in which the parser unifies them.</summary>
    public IEnumerable<int> Order(int rule) =>
        Enumerable.Range(0, Tables.Rules[rule].Arity).OrderBy(daughter => daughter != Tables.Rules[rule].Key);

    public bool Fits(int rule, int index, Constituent daughter) => Add(Begin(rule), rule, index, daughter);

    public Attempt Apply(int rule, Constituent[] daughters, string? text = null)
    {
        var (attempt, shape) = (new Attempt(rule, daughters), Begin(rule));
        foreach (int index in Order(rule))
        {
            if (Fail(index, () => Add(shape, rule, index, daughters[index])) is { } failure)
            {
                return attempt with { Failure = failure, Distance = Distance(rule, daughters) };
            }
        }

        return Copy(shape[0]) is { } sign
            ? attempt with { Result = new(RuleName(rule), sign) { Rule = rule, Daughters = daughters, Text = text } }
            : attempt with { Failure = Failure.Cycle, Distance = StructuralClash };
    }

    /// <param name="first">A sign, or a root.</param>
    /// <param name="second">Another sign.</param>
    /// <param name="allowsCycles">The parser copies nothing after the test of a root, and so sees no cycle.</param>
    public Attempt Unify(Constituent first, Constituent second, bool allowsCycles = false)
    {
        Unifier.Heap.Clear();
        Node a = Load(first), b = Load(second);
        var attempt = new Attempt(null, [first, second]) { Distance = Distance(a, b, []) };
        if (Fail(0, () => Unifier.Unify(a, b)) is { } failure)
        {
            return attempt with { Failure = failure };
        }

        string name = Unifier.Name(a.Resolved.Type);
        return (Copy(a) ?? (allowsCycles ? second.Sign : null)) is { } sign
            ? attempt with { Result = new Constituent(name, sign) }
            : attempt with { Failure = Failure.Cycle };
    }

    /// <summary>The weight of the clashes between the first daughter that fails and her place in the rule.</summary>
    private int Distance(int rule, Constituent[] daughters)
    {
        var shape = Begin(rule);
        foreach (int index in Order(rule))
        {
            int distance = Distance(shape[1 + index], Load(daughters[index]), []);
            if (distance > 0 || !Add(shape, rule, index, daughters[index]))
            {
                // A clash that only coreferences bring about is not seen by comparing path with path.
                return distance > 0 ? distance : StructuralClash;
            }
        }

        return 0;
    }

    private int Distance(Node a, Node b, HashSet<(nint, nint)> seen)
    {
        (a, b) = (a.Resolved, b.Resolved);
        var features = Tables.Signature.Features;
        int widthA = features.Width(a.Type), widthB = features.Width(b.Type), distance = 0;
        if (Unifier.Meet(a.Type, b.Type) == TypeId.None)
        {
            return !seen.Add((a.Address, b.Address)) ? 0 : widthA + widthB == 0 ? 1 : StructuralClash;
        }

        if (widthA == 0 || widthB == 0 || (a.IsLeaf && b.IsLeaf) || !seen.Add((a.Address, b.Address)))
        {
            return 0;
        }

        a = a.IsLeaf ? Unifier.FullConstraints[a.Type].Root : a;
        b = b.IsLeaf ? Unifier.FullConstraints[b.Type].Root : b;
        for (int slot = 0; slot < Math.Min(widthA, widthB); slot++)
        {
            distance += Distance(a[slot], b[slot], seen);
        }

        return distance;
    }

    private Failure? Fail(int daughter, Func<bool> unify)
    {
        var clash = Unifier.Clash = new Clash();
        bool holds = unify();
        Unifier.Clash = null;
        return holds ? null : new Failure(daughter, PathName(clash.Path), clash.First, clash.Second);
    }

    private Node Begin(int rule)
    {
        Unifier.Heap.Clear();
        return Unifier.Heap.Load(_shapes.Rule(rule, isRestricted: false).Cells);
    }

    private bool Add(Node shape, int rule, int index, Constituent daughter)
    {
        var sign = Load(daughter);
        return (!Tables.Rules[rule].Keeps(index) || Unifier.Restore(sign)) && Unifier.Unify(shape[1 + index], sign);
    }

    private Node Load(Constituent constituent) => Unifier.Heap.Load(constituent.Sign);

    private int[]? Copy(Node node) =>
        new Copier(Unifier.Heap).Copy(node) is { IsNull: false } copy ? copy.Cells.ToArray() : null;
}
