using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Ebl;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Tag;

/// <summary>The tables of a TAG whose nodes are the rules of an HPSG.</summary>
internal sealed class TypedTagCompiler(TagGrammar grammar, CheckedGrammar hpsg, DiagnosticBag diagnostics)
{
    /// <summary>A set of kept rules is a word of bits.</summary>
    private const int MaxKept = 64;

    private readonly HpsgSyntax _syntax = grammar.Hpsg;
    private readonly NameInterner _labels = new();
    private readonly Interner<int> _keptRules = new();
    private readonly List<TreeNode> _nodes = [];
    private readonly List<int> _ruleOfNode = [];

    /// <summary>Compiles the HPSG that a TAG carries, and then the TAG. Null if there are errors.</summary>
    public static TagTables? Compile(TagGrammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var config = grammar.Hpsg.Config ?? new Name(new(grammar.Path, 1, 1), "config.tdl");
        var compilation = GrammarCompiler.Compile(config.Text, grammar.Hpsg, cancellation);
        foreach (var error in compilation.Diagnostics.Where(found => found.Rule.Severity == Severity.Error))
        {
            diagnostics.Add(error with
            {
                Location = config.Location,
                Message = $"In the source {error.Location}: {error.Message}",
            });
        }

        return compilation.Grammar is { } hpsg ? new TypedTagCompiler(grammar, hpsg, diagnostics).Compile() : null;
    }

    public TagTables? Compile()
    {
        var trees = new TreeSet(grammar, diagnostics);
        var kept = KeptByTree(trees);
        var planner = new TypedMovePlanner(_keptRules);
        ElementaryTree[] all = [.. trees.Shapes.Select((tree, number) => Compile(tree, kept[number], planner))];
        RefuseUntypedParts();
        var tables = new TagTables
        {
            Categories = _labels.ToTable(),
            Starts = [new StartSymbol(TypedMovePlanner.Sign, 0)],
            Moves = planner.ToTable(),
            Typed = Typed(trees, planner),

            // The same for the config and for the .tag that was written from it.
            Hash = TextHash.Of(_syntax.Sources.Values),
            Trees = trees.ToTable(all, _nodes, planner.Targets, subtrees: all.Select(_ => new List<int>())),
        };
        return diagnostics.HasErrors ? null : tables;
    }

    private TypedTables Typed(TreeSet trees, TypedMovePlanner planner) => new()
    {
        Hpsg = hpsg.Tables,
        Selectors = new SelectorTable
        {
            Lists = [.. _syntax.Selectors.Select(Path)],
            Raised = [.. _syntax.Raised.Select(Path)],
            Null = SchemaAnalyzer.NullOf(hpsg),
        },
        RuleOfNode = [.. _ruleOfNode],
        Steps = planner.Steps,
        Kept = planner.Kept,
        Shapes = string.Join("\n", trees.Shapes.Select(ShapeOf)),
        Skeletons = StringTable.Of(_syntax.Anchors.ConvertAll(anchor => anchor.Skeleton)),
        Families = [.. _syntax.Anchors.Select(anchor => FamilyOf(anchor.Family, trees))],
    };

    /// <summary>
    /// All that makes a tree what it is, in the grammar's own names: the rules, the leaves, the obligatory links and
    /// what the tree keeps. Stored transducers record this text, so its form never changes.
    /// </summary>
    private string ShapeOf(TreeShape tree)
    {
        List<string> parts = [Write(0)];
        foreach (var (_, kept) in _syntax.Changes.Where(change => change.Tree.Text == tree.Name))
        {
            parts.Add("changes");
            var rules = kept.Select(rule => EblWriter.Escape(rule.Text));
            parts.AddRange(rules.OrderBy(rule => rule, StringComparer.Ordinal));
        }

        return string.Join(" ", parts);

        string Write(int node)
        {
            var link = tree.Nodes[node].Adjunction == Adjunction.Obligatory ? "@OA" : "";
            var children = string.Concat(tree.Children(node).Select(child => " " + Write(child)));
            return tree.Nodes[node].Kind switch
            {
                NodeKind.Inner => $"({EblWriter.Escape(tree.Nodes[node].Label)}{link}{children})",
                NodeKind.Anchor => "<>" + link,
                NodeKind.Foot => "*",
                _ => "!",
            };
        }
    }

    private int FamilyOf(Name name, TreeSet trees)
    {
        var family = trees.Families.FindIndex(family => family.Name == name.Text);
        if (family < 0 || Array.Exists(trees.Families[family].Trees, tree => trees.Shapes[tree].Anchor < 0))
        {
            Refuse(name.Location, name.Text, "is no family of anchored trees");
        }

        return family;
    }

    private FeatureId[] Path((SourceLocation Location, string[] Path) path)
    {
        var known = hpsg.Tables.Signature.Features;
        var features = Array.ConvertAll(path.Path, name => known.Find(name.ToUpperInvariant()));
        if (features.Length == 0 || features.Contains(FeatureId.None))
        {
            Refuse(path.Location, string.Join(" ", path.Path), "is no path of the HPSG");
        }

        return features;
    }

    /// <summary>For each tree that changes raised features, the rules that it keeps; null for the others.</summary>
    private ulong?[] KeptByTree(TreeSet trees)
    {
        var kept = new ulong?[trees.Shapes.Count];
        foreach (var (name, rules) in _syntax.Changes)
        {
            var bits = 0UL;
            foreach (var rule in rules)
            {
                bits |= 1UL << _keptRules.Add(Rule(rule.Location, rule.Text));
            }

            Array.ForEach(trees.Resolve([name]), tree => kept[tree] = bits);
            if (_keptRules.Items.Count > MaxKept)
            {
                Refuse(name.Location, name.Text, $"brings the rules that trees keep to more than {MaxKept}");
            }
        }

        return kept;
    }

    /// <summary>-1 after an error.</summary>
    private int Rule(SourceLocation at, string name)
    {
        var rule = hpsg.Tables.Rules.Instances.Names.IndexOf(name);
        if (rule < 0 || hpsg.Tables.Rules[rule].IsLexical)
        {
            Refuse(at, name, "is no phrase-structure rule of the HPSG");
            return -1;
        }

        return rule;
    }

    private ElementaryTree Compile(TreeShape tree, ulong? kept, TypedMovePlanner planner)
    {
        var first = _nodes.Count;
        var rules = tree.Nodes.ConvertAll(node => node.Kind == NodeKind.Inner ? Rule(node.Location, node.Label) : -1);
        _ruleOfNode.AddRange(rules);
        _nodes.AddRange(tree.Nodes.Select((node, i) =>
            new TreeNode(node.Kind, _labels.Add(node.Label), Name: -1, tree.Parents[i], Top: 0, Bottom: 0)));
        var move = planner.Plan(tree, Trunk(tree, rules), kept);
        return new(tree.Kind, first, tree.Nodes.Count, tree.Anchor, move, LiveSides: 0, Equations: 0, tree.Cost);
    }

    /// <summary>The inner nodes from the bottom up, with their rules. After an error it ends early.</summary>
    private List<(int Node, int Rule)> Trunk(TreeShape tree, List<int> rules)
    {
        List<(int, int)> trunk = [];
        var below = tree.Anchor;
        var node = below >= 0 ? tree.Parents[below] : tree.Nodes.FindLastIndex(one => one.Kind == NodeKind.Inner);
        for (; node >= 0 && rules[node] >= 0; node = tree.Parents[node])
        {
            var arity = hpsg.Tables.Rules[rules[node]].Arity;
            var beside = tree.Children(node).Where(child => child != below).Select(child => tree.Nodes[child].Kind);
            if (tree.Children(node).Count() != arity
                || beside.Any(kind => kind is not (NodeKind.Substitution or NodeKind.Foot)))
            {
                var fault = $"needs {arity} daughters, with only substitution nodes and a foot beside the trunk";
                Refuse(tree.Nodes[node].Location, tree.Nodes[node].Label, fault);
                break;
            }

            trunk.Add((node, rules[node]));
            below = node;
        }

        return trunk;
    }

    private void RefuseUntypedParts()
    {
        List<SourceLocation> parts =
        [
            .. grammar.Entries.Select(entry => entry.Location),
            .. grammar.Forms.Select(form => form.Location),
            .. grammar.Starts.Select(start => start.Location),
            .. grammar.Tags.Select(tag => tag.Location),
            .. grammar.Trees.SelectMany(tree => tree.Constraints).Select(equation => equation.Location),
        ];
        if (parts.Count > 0)
        {
            Refuse(parts[0], "hpsg", "gives the words, features and roots, so this is out of place");
        }
    }

    private void Refuse(SourceLocation at, string subject, string fault) =>
        diagnostics.Report(DiagnosticRules.BadTypedTree, at, subject, $"'{subject}' {fault}.");
}
