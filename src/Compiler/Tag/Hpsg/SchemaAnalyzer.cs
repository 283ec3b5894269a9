using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Tag;

/// <summary>A phrase-structure rule, as the compiler to TAG sees it.</summary>
/// <param name="Rule">Its number.</param>
/// <param name="SelectorDaughter">The daughter on the trunk; if the rule has no selector feature, the foot.</param>
/// <param name="SelectorFeature">The path to the list that it reduces, or null.</param>
internal sealed record Schema(int Rule, int SelectorDaughter, FeatureId[]? SelectorFeature)
{
    /// <summary>
    /// Whether that daughter, rather than another, gives the mother her raised features, as a head does.
    /// </summary>
    public bool IsSelectorTheHead { get; init; } = true;
}

/// <summary>
/// Finds each rule's selector daughter and selector feature (Kasper et al. 1995, section 3.1): a list in one daughter
/// with an item that constrains another daughter, and that the mother no longer has.
/// </summary>
internal sealed class SchemaAnalyzer(
    CheckedGrammar grammar, Workspace workspace, Settings settings, DiagnosticBag diagnostics)
{
    private const string FeaturesKey = "tag-selector-features", DaughtersKey = "tag-selector-daughters";
    private const int MaxDepth = 8;

    private readonly GrammarTables _tables = grammar.Tables;
    private readonly Unifier _unifier = workspace.Unifier;

    /// <summary>The features other than selectors that are raised.</summary>
    public FeatureId[][] Raised { get; private set; } = [];

    /// <summary>The type of the empty list, if the tables have it.</summary>
    public static TypeId NullOf(CheckedGrammar grammar) =>
        grammar.Tables.Signature.Types.Find(grammar.Model.Writer.Special.Null.ToLowerInvariant());

    public List<Schema> Analyze()
    {
        Raised = RaisedFeatures();
        var (features, daughters) = (Paths(FeaturesKey), DeclaredDaughters());
        return [.. Enumerable.Range(0, grammar.Model.Instances.SyntacticRuleCount)
            .Select(rule => Analyze(rule, features, daughters))];
    }

    /// <summary>Unless the config says which, that is HEAD, where a sign has such a feature.</summary>
    private FeatureId[][] RaisedFeatures()
    {
        const string Key = "tag-raised-features";
        if (grammar.Sources.Config.Find(Key) is not null || grammar.Model.Instances.SyntacticRuleCount == 0)
        {
            return Paths(Key);
        }

        var head = _tables.Signature.Features.Find("HEAD");
        return [.. Nodes(Shape(0)[0], opensLeaves: true).Select(at => at.Path)
            .Where(path => path is [.., var last] && last == head).Take(1)];
    }

    private FeatureId[][] Paths(string key) => [.. settings.Values(key)
        .Select(value => settings.Path(key, value, _tables.Signature.Features))
        .Where(path => path.Length > 0 && !path.Contains(FeatureId.None))];

    private Dictionary<int, int> DeclaredDaughters()
    {
        var (values, rules, declared) =
            (settings.Values(DaughtersKey), grammar.Model.Instances.Rules, new Dictionary<int, int>());
        for (var i = 0; i < values.Length; i += 2)
        {
            var rule = rules.FindIndex(known => known.Name.Equals(values[i].Text, StringComparison.OrdinalIgnoreCase));
            if (rule >= 0 && i + 1 < values.Length && int.TryParse(values[i + 1].Text, out var daughter)
                && daughter >= 1 && daughter <= _tables.Rules[rule].Arity)
            {
                declared[rule] = daughter - 1;
            }
            else
            {
                var message = $"{DaughtersKey} takes pairs of a rule and the number of a daughter, from 1; "
                    + $"see '{values[i].Text}'.";
                settings.Refuse(DaughtersKey, message, 0);
            }
        }

        return declared;
    }

    private Node Shape(int rule)
    {
        workspace.Shapes.Begin(isRestricted: false);
        return _unifier.Heap.Load(workspace.Shapes.Rule(rule, isRestricted: false).Cells);
    }

    private Schema Analyze(int rule, FeatureId[][] features, Dictionary<int, int> declared)
    {
        var (shape, arity) = (Shape(rule), _tables.Rules[rule].Arity);
        int[] daughters = declared.TryGetValue(rule, out var only) ? [only] : [.. Enumerable.Range(0, arity)];
        var selections = (
            from daughter in daughters
            from list in Nodes(shape[1 + daughter], opensLeaves: false).ToList()
            where features.Length == 0 || features.Any(list.Path.SequenceEqual)
            from item in _tables.Lists.Items(_unifier, list.Node)
            let strength = arity == 1
                ? 1
                : Enumerable.Range(0, arity).Where(d => d != daughter).Max(d => Selects(item, shape[1 + d]))
            where strength > 0
            orderby strength descending
            select (Schema: new Schema(rule, daughter, list.Path),
                IsReduced: IsReduced(item, _unifier.Find(shape[0], list.Path), list.Node, arity))
        ).ToList();
        if (selections.Find(selection => selection.IsReduced).Schema is { } schema)
        {
            if (arity == 1)
            {
                Report(DiagnosticRules.UnarySchema, rule,
                    $"reduces {Name(schema)} and selects nothing; it is a unary step of projections");
            }

            return schema with { IsSelectorTheHead = IsHead(shape, schema.SelectorDaughter, arity) };
        }

        var reason = arity == 1 ? "reduces no list of its daughter"
            : selections.Count > 0 ? $"selects by {Name(selections[0].Schema)}, but does not reduce it"
            : "has no daughter that selects another by an item of a list";
        Report(DiagnosticRules.UnanchoredSchema, rule, $"{reason}; it becomes an auxiliary tree without an anchor");
        return new Schema(rule, daughters.OrderByDescending(d => Shared(shape[0], shape[1 + d])).First(), null);
    }

    /// <summary>2 if an item is a daughter or a part of her, 1 if it only shares nodes with her, else 0.</summary>
    private int Selects(Node item, Node daughter) =>
        Nodes(daughter, opensLeaves: false).Any(at => at.Node.Is(item.Resolved))
            ? 2
            : Math.Sign(Shared(item, daughter));

    private int Shared(Node a, Node b) =>
        Nodes(a, opensLeaves: false).Select(at => at.Node.Address)
            .Intersect(Nodes(b, opensLeaves: false).Select(at => at.Node.Address)).Count();

    /// <summary>
    /// A unary rule must say that the item is gone. With a sister to show for it, not to keep it is enough.
    /// </summary>
    private bool IsReduced(Node item, Node mothers, Node daughters, int arity)
    {
        var (lists, empty) = (_tables.Lists, NullOf(grammar));
        var isEmpty = !mothers.IsNull && empty != TypeId.None && _tables.Signature.Types.Subsumes(empty, mothers.Type);
        return arity > 1
            ? !lists.Items(_unifier, mothers).Exists(kept => kept.Resolved.Is(item.Resolved))
            : isEmpty || (!mothers.IsNull && _unifier.Find(daughters, lists.Rest).Is(mothers.Resolved));
    }

    private bool IsHead(Node shape, int daughter, int arity) => !Enumerable.Range(0, arity).Any(other =>
        other != daughter && Raised.Any(path =>
            _unifier.Find(shape[0], path) is { IsNull: false } value
                && _unifier.Find(shape[1 + other], path).Is(value)));

    /// <summary>
    /// The nodes of a sign by their shortest paths, apart from its semantics, daughters and list items.
    /// </summary>
    private IEnumerable<(FeatureId[] Path, Node Node)> Nodes(Node sign, bool opensLeaves)
    {
        HashSet<FeatureId> closed =
        [
            _tables.Lists.First, _tables.Lists.Rest, _tables.Rules.Daughters, .. _tables.Rules.DeletedDaughters,
            .. _tables.Packing.Restrictor, .. _tables.Semantics.Path.AsEnumerable().Reverse().Take(1),
        ];
        HashSet<nint> seen = [];
        for (var open = new Queue<(FeatureId[] Path, Node Node)>([([], sign)]); open.Count > 0;)
        {
            var (path, node) = open.Dequeue();
            if (seen.Add((node = node.Resolved).Address))
            {
                yield return (path, node);
                var isEntered = path.Length < MaxDepth && (opensLeaves || !node.Resolved.IsLeaf);
                foreach (var feature in isEntered
                    ? _tables.Signature.FeaturesOf(node.Resolved.Type).Except(closed)
                    : [])
                {
                    open.Enqueue(([.. path, feature], _unifier.Find(node, feature)));
                }
            }
        }
    }

    private string Name(Schema schema) =>
        string.Join(".", schema.SelectorFeature!.Select(_tables.Signature.Features.Name));

    private void Report(DiagnosticRule kind, int rule, string text)
    {
        var definition = grammar.Model.Instances.Rules[rule];
        diagnostics.Report(kind, definition.Location, definition.Name, $"The rule '{definition.Name}' {text}.");
    }
}
