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
    private const string RaisedKey = "tag-raised-features";
    private const int MaxDepth = 8;

    private readonly GrammarTables _tables = grammar.Tables;
    private readonly Unifier _unifier = workspace.Unifier;

    // A walk over a sign takes none of these.
    private readonly HashSet<FeatureId> _closed =
        [grammar.Tables.Lists.First, grammar.Tables.Lists.Rest, .. UnseenFeatures(grammar.Tables)];

    /// <summary>How closely an item of a list is tied to a daughter.</summary>
    private enum Tie
    {
        None,
        SharesNodes,

        /// <summary>The item is that daughter, or a part of her.</summary>
        IsPart,
    }

    /// <summary>The features other than selectors that are raised.</summary>
    public FeatureId[][] Raised { get; private set; } = [];

    /// <summary>The type of the empty list, if the tables have it.</summary>
    public static TypeId NullOf(CheckedGrammar grammar) =>
        grammar.Tables.Signature.Types.Find(grammar.Model.Writer.Special.Null.ToLowerInvariant());

    /// <summary>The features that have no bearing on a sign's trees: daughters, semantics and the restrictor.</summary>
    public static List<FeatureId> UnseenFeatures(GrammarTables tables)
    {
        List<FeatureId> unseen = [.. tables.Packing.Restrictor, .. tables.Rules.DeletedDaughters];
        unseen.Add(tables.Rules.Daughters);
        if (tables.Semantics.Path is [.., var semantics] && semantics != FeatureId.None)
        {
            unseen.Add(semantics);
        }

        return unseen;
    }

    public List<Schema> Analyze()
    {
        Raised = RaisedFeatures();
        var features = Paths(FeaturesKey);
        var daughters = DeclaredDaughters();
        var rules = Enumerable.Range(0, grammar.Model.Instances.SyntacticRuleCount);
        return [.. rules.Select(rule => Analyze(rule, features, daughters))];
    }

    /// <summary>Unless the config says which, that is HEAD, where a sign has such a feature.</summary>
    private FeatureId[][] RaisedFeatures()
    {
        if (grammar.Sources.Config.Find(RaisedKey) is not null || grammar.Model.Instances.SyntacticRuleCount == 0)
        {
            return Paths(RaisedKey);
        }

        var head = _tables.Signature.Features.Find("HEAD");
        var paths = Nodes(Shape(0)[0], opensLeaves: true).Select(at => at.Path);
        return [.. paths.Where(path => path is [.., var last] && last == head).Take(1)];
    }

    private FeatureId[][] Paths(string key) => settings.Values(key)
        .Select(value => settings.Path(key, value, _tables.Signature.Features))
        .Where(path => path.Length > 0 && !path.Contains(FeatureId.None))
        .ToArray();

    private Dictionary<int, int> DeclaredDaughters()
    {
        var values = settings.Values(DaughtersKey);
        var rules = grammar.Model.Instances.Rules;
        Dictionary<int, int> declared = [];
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

    /// <summary>A rule in an emptied heap. Its first node is the mother, and her daughters follow.</summary>
    private Node Shape(int rule)
    {
        workspace.Shapes.Begin(isRestricted: false);
        return _unifier.Heap.Load(workspace.Shapes.Rule(rule, isRestricted: false).Cells);
    }

    private Schema Analyze(int rule, FeatureId[][] features, Dictionary<int, int> declared)
    {
        var shape = Shape(rule);
        var arity = _tables.Rules[rule].Arity;
        int[] daughters = declared.TryGetValue(rule, out var only) ? [only] : [.. Enumerable.Range(0, arity)];
        var selections = Selections(rule, shape, daughters, features);
        if (selections.Find(selection => selection.IsReduced).Schema is { } schema)
        {
            if (arity == 1)
            {
                var text = $"reduces {Name(schema)} and selects nothing; it is a unary step of projections";
                Report(DiagnosticRules.UnarySchema, rule, text);
            }

            return schema with { IsSelectorTheHead = IsHead(shape, schema.SelectorDaughter, arity) };
        }

        var reason = selections switch
        {
            _ when arity == 1 => "reduces no list of its daughter",
            [var first, ..] => $"selects by {Name(first.Schema)}, but does not reduce it",
            _ => "has no daughter that selects another by an item of a list",
        };
        Report(DiagnosticRules.UnanchoredSchema, rule, $"{reason}; it becomes an auxiliary tree without an anchor");
        var foot = daughters.OrderByDescending(daughter => Shared(shape[0], shape[1 + daughter])).First();
        return new Schema(rule, foot, null);
    }

    /// <summary>The lists in some daughters with an item that is tied to a sister, the closest ties first.</summary>
    private List<(Schema Schema, bool IsReduced)> Selections(
        int rule, Node shape, int[] daughters, FeatureId[][] features)
    {
        var arity = _tables.Rules[rule].Arity;
        var selections =
            from daughter in daughters
            from list in Nodes(shape[1 + daughter], opensLeaves: false).ToList()
            where features.Length == 0 || features.Any(list.Path.SequenceEqual)
            from item in _tables.Lists.Items(_unifier, list.Node)
            let tie = ClosestTie(item, daughter)
            where tie != Tie.None
            orderby tie descending
            let isReduced = IsReduced(item, _unifier.Find(shape[0], list.Path), list.Node, arity)
            select (new Schema(rule, daughter, list.Path), isReduced);
        return [.. selections];

        // In a unary rule there is no sister to select, and any item will do.
        Tie ClosestTie(Node item, int daughter) => arity == 1
            ? Tie.SharesNodes
            : Enumerable.Range(0, arity).Where(other => other != daughter).Max(other => TieOf(item, shape[1 + other]));
    }

    private Tie TieOf(Node item, Node daughter)
    {
        if (Nodes(daughter, opensLeaves: false).Any(at => at.Node.Is(item.Resolved)))
        {
            return Tie.IsPart;
        }

        return Shared(item, daughter) > 0 ? Tie.SharesNodes : Tie.None;
    }

    private int Shared(Node a, Node b) => Addresses(a).Intersect(Addresses(b)).Count();

    private IEnumerable<nint> Addresses(Node sign) => Nodes(sign, opensLeaves: false).Select(at => at.Node.Address);

    /// <summary>
    /// A unary rule must say that the item is gone. With a sister to show for it, not to keep it is enough.
    /// </summary>
    private bool IsReduced(Node item, Node mothers, Node daughters, int arity)
    {
        if (arity > 1)
        {
            return !_tables.Lists.Items(_unifier, mothers).Exists(kept => kept.Resolved.Is(item.Resolved));
        }

        if (mothers.IsNull)
        {
            return false;
        }

        var empty = NullOf(grammar);
        var isEmpty = empty != TypeId.None && _tables.Signature.Types.Subsumes(empty, mothers.Type);
        return isEmpty || _unifier.Find(daughters, _tables.Lists.Rest).Is(mothers.Resolved);
    }

    /// <summary>A daughter counts as the head unless the mother has a raised feature from another.</summary>
    private bool IsHead(Node shape, int daughter, int arity)
    {
        return !Enumerable.Range(0, arity).Any(other => other != daughter && Raised.Any(path => Gives(other, path)));

        bool Gives(int other, FeatureId[] path) =>
            _unifier.Find(shape[0], path) is { IsNull: false } value && _unifier.Find(shape[1 + other], path).Is(value);
    }

    /// <summary>
    /// The nodes of a sign by their shortest paths, apart from its semantics, daughters and list items.
    /// </summary>
    private IEnumerable<(FeatureId[] Path, Node Node)> Nodes(Node sign, bool opensLeaves)
    {
        HashSet<nint> seen = [];
        var open = new Queue<(FeatureId[] Path, Node Node)>([([], sign)]);
        while (open.Count > 0)
        {
            var (path, node) = open.Dequeue();
            node = node.Resolved;
            if (!seen.Add(node.Address))
            {
                continue;
            }

            yield return (path, node);
            if (path.Length < MaxDepth && (opensLeaves || !node.Resolved.IsLeaf))
            {
                foreach (var feature in _tables.Signature.FeaturesOf(node.Resolved.Type).Except(_closed))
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
