using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Ebl;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// The tables of a TAG whose nodes are the rules of an HPSG. Features decide what fits, so all have one category.
/// </summary>
internal sealed class TypedTagCompiler(TagGrammar grammar, CheckedGrammar hpsg, DiagnosticBag diagnostics)
{
    private const int Sign = 0, MaxKept = 64;

    private readonly HpsgSyntax _syntax = grammar.Hpsg;
    private readonly NameInterner _labels = new();
    private readonly Interner<Move> _moves = new();
    private readonly Interner<SchemaStep> _steps = new();
    private readonly Interner<int> _keptRules = new();
    private readonly Interner<ulong> _kept = new();
    private readonly List<TreeNode> _nodes = [];
    private readonly List<int> _rules = [];
    private readonly List<List<int>> _targets = [];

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
        var kept = Changes(trees);
        ElementaryTree[] all =
            [.. trees.Shapes.Select((tree, i) => Compile(tree, kept.TryGetValue(i, out var rules) ? rules : null))];
        RefuseUntypedParts();
        var tables = new TagTables
        {
            Categories = _labels.ToTable(),
            Starts = [new StartSymbol(Sign, 0)],
            Moves = new MoveTable { All = [.. _moves.Items], Admitted = Rows.Of([[0], [1]]) },
            Typed = Typed(trees),

            // The same for the config and for the .tag that was written from it.
            Hash = TextHash.Of(_syntax.Sources.Values),
            Trees = trees.ToTable(all, _nodes, _targets, all.Select(_ => new List<int>())),
        };
        return diagnostics.HasErrors ? null : tables;
    }

    private TypedTables Typed(TreeSet trees) => new()
    {
        Hpsg = hpsg.Tables,
        Selectors = new SelectorTable
        {
            Lists = [.. _syntax.Selectors.Select(Path)],
            Raised = [.. _syntax.Raised.Select(Path)],
            Null = SchemaAnalyzer.NullOf(hpsg),
        },
        RuleOfNode = [.. _rules],
        Steps = [.. _steps.Items],
        Kept = [.. _kept.Items],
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
        var kept = _syntax.Changes.Where(change => change.Tree.Text == tree.Name).SelectMany(change => change.Kept
            .Select(rule => EblWriter.Escape(rule.Text)).OrderBy(rule => rule, StringComparer.Ordinal)
            .Prepend("changes"));
        return string.Join(" ", kept.Prepend(Write(0)));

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

    private int FamilyOf(Name name, TreeSet trees) =>
        trees.Families.FindIndex(family => family.Name == name.Text) is >= 0 and var number
        && Array.TrueForAll(trees.Families[number].Trees, tree => trees.Shapes[tree].Anchor >= 0)
            ? number
            : Refuse(name.Location, name.Text, "is no family of anchored trees");

    private FeatureId[] Path((SourceLocation Location, string[] Path) path)
    {
        var features =
            Array.ConvertAll(path.Path, name => hpsg.Tables.Signature.Features.Find(name.ToUpperInvariant()));
        if (features.Length == 0 || features.Contains(FeatureId.None))
        {
            Refuse(path.Location, string.Join(" ", path.Path), "is no path of the HPSG");
        }

        return features;
    }

    private Dictionary<int, ulong> Changes(TreeSet trees)
    {
        Dictionary<int, ulong> changes = [];
        foreach (var (name, rules) in _syntax.Changes)
        {
            var bits = rules.Select(rule => _keptRules.Add(Rule(rule.Location, rule.Text))).ToList();
            Array.ForEach(trees.Resolve([name]), tree =>
                changes[tree] = bits.Aggregate(0UL, (all, bit) => all | (1UL << bit)));
            if (_keptRules.Items.Count > MaxKept)
            {
                Refuse(name.Location, name.Text, $"brings the rules that trees keep to more than {MaxKept}");
            }
        }

        return changes;
    }

    private int Rule(SourceLocation at, string name) =>
        hpsg.Tables.Rules.Instances.Names.IndexOf(name) is >= 0 and var rule && !hpsg.Tables.Rules[rule].IsLexical
            ? rule
            : Refuse(at, name, "is no phrase-structure rule of the HPSG");

    private ElementaryTree Compile(TreeShape tree, ulong? kept)
    {
        var first = _nodes.Count;
        _rules.AddRange(tree.Nodes.Select(node => node.Kind == NodeKind.Inner ? Rule(node.Location, node.Label) : -1));
        _nodes.AddRange(tree.Nodes.Select((node, i) =>
            new TreeNode(node.Kind, _labels.Add(node.Label), -1, tree.Parents[i], 0, 0)));
        List<(Move Move, int Node)> moves = [.. Site(tree, tree.Anchor)];
        var lowest = tree.Nodes.FindLastIndex(node => node.Kind == NodeKind.Inner);
        var (trunk, parent) = (tree.Anchor, tree.Anchor < 0 ? lowest : tree.Parents[tree.Anchor]);
        for (; parent >= 0
            && Fits(tree, parent, trunk, _rules[first + parent]); (trunk, parent) = (parent, tree.Parents[parent]))
        {
            moves.AddRange([.. Schema(tree, parent, trunk, _rules[first + parent]), .. Site(tree, parent)]);
        }

        var symbol = new Symbol(tree.Foot < 0 ? SymbolKind.Initial : SymbolKind.Auxiliary, Sign);
        var move = new Move(MoveKind.Finish, symbol, _kept.Add(kept ?? 0), kept is null ? 0 : 1, -1, 0, 0);
        foreach (var (earlier, _) in Enumerable.Reverse(moves))
        {
            var (left, right) =
                (earlier.Kind == MoveKind.AttachLeft ? 1 : 0, earlier.Kind == MoveKind.AttachRight ? 1 : 0);
            move = earlier with
            {
                Next = _moves.Add(move),
                WordsLeft = move.WordsLeft + left,
                WordsRight = move.WordsRight + right,
            };
        }

        _targets.Add(moves.ConvertAll(pair => pair.Node));
        return new ElementaryTree(tree.Kind, first, tree.Nodes.Count, tree.Anchor, _moves.Add(move), 0, 0, tree.Cost);
    }

    private bool Fits(TreeShape tree, int node, int trunk, int rule)
    {
        var daughters = tree.Children(node).ToList();
        var fits = rule >= 0 && daughters.Count == hpsg.Tables.Rules[rule].Arity
            && daughters.TrueForAll(d => d == trunk || tree.Nodes[d].Kind is NodeKind.Substitution or NodeKind.Foot);
        return fits || (rule >= 0 && Refuse(
            tree.Nodes[node].Location,
            tree.Nodes[node].Label,
            $"needs {hpsg.Tables.Rules[rule].Arity} daughters, with only substitution nodes and a foot beside the trunk") >= 0);
    }

    private IEnumerable<(Move, int)> Schema(TreeShape tree, int node, int trunk, int rule)
    {
        var daughters = tree.Children(node).ToList();
        List<int> sisters = [.. daughters.Where(d => d > trunk), .. daughters.Where(d => d < trunk).Reverse()];
        var step = new SchemaStep(rule, _keptRules.Find(rule), daughters.IndexOf(trunk), -1, 1);
        return sisters.Count == 0
            ? [(new Move(MoveKind.Project, default, _steps.Add(step), -1, -1, 0, 0), node)]
            : sisters.Select((sister, i) => (new Move(
                sister > trunk ? MoveKind.AttachRight : MoveKind.AttachLeft,
                new Symbol(sister == tree.Foot ? SymbolKind.Foot : SymbolKind.Initial, Sign),
                _steps.Add(step with { Daughter = daughters.IndexOf(sister), IsLast = i == sisters.Count - 1 ? 1 : 0 }),
                -1, -1, 0, 0), sister));
    }

    /// <summary>
    /// An obligatory link takes the trees that change raised features, and an optional one the others.
    /// </summary>
    private static (Move, int)[] Site(TreeShape tree, int node)
    {
        var isOpen = node >= 0 && tree.Nodes[node].Adjunction == Adjunction.Obligatory;
        var kind = isOpen ? MoveKind.MustAdjoin : MoveKind.MayAdjoin;
        return node >= 0 && tree.IsSite(node)
            ? [(new Move(kind, new Symbol(SymbolKind.Auxiliary, Sign), 0, isOpen ? 1 : 0, -1, 0, 0), node)]
            : [];
    }

    private void RefuseUntypedParts()
    {
        IEnumerable<SourceLocation> parts =
        [
            .. grammar.Entries.Select(entry => entry.Location), .. grammar.Forms.Select(form => form.Location),
            .. grammar.Starts.Select(start => start.Location), .. grammar.Tags.Select(tag => tag.Location),
            .. grammar.Trees.SelectMany(tree => tree.Constraints).Select(equation => equation.Location),
        ];
        parts.Take(1).ToList().ForEach(at =>
            Refuse(at, "hpsg", "gives the words, features and roots, so this is out of place"));
    }

    private int Refuse(SourceLocation at, string subject, string fault)
    {
        diagnostics.Report(DiagnosticRules.BadTypedTree, at, subject, $"'{subject}' {fault}.");
        return -1;
    }
}
