using System.Globalization;
using Antlr4.Runtime;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Statements;
using GrammarGen.Tag;
using static GrammarGen.Compiler.Tag.TagTextParser;

namespace GrammarGen.Compiler.Tag;

/// <summary>Adds the parsed statements of one file to a grammar.</summary>
internal sealed class TagStatements(TagGrammar grammar, string file)
{
    public SourceLocation At(IToken token) => new(file, token.Line, token.Column + 1);

    /// <exception cref="StatementException">It says something that has no meaning.</exception>
    public void Add(StatementContext statement)
    {
        var at = At(statement.Start);
        switch (statement)
        {
            case StartSymbolContext start:
                grammar.Starts.Add(new(at, Text(start.id), Block(start.body)));
                break;
            case ElementaryContext tree:
                grammar.Trees.Add(new(at, Text(tree.id), Node(tree.root), Block(tree.body))
                {
                    Cost = tree.cost is null ? 0 : Number(tree.cost),
                    IsPredicative = tree.role is null ? null : tree.role.Type == PREDICATIVE,
                });
                break;
            case FamilyContext family:
                grammar.Families.Add(new(at, Text(family.id), Placed(family.members)));
                break;
            case TemplateContext template:
                grammar.Templates.Add(new(at, Text(template.id), Block(template.body)));
                break;
            case EntryContext entry:
                var anchors = Map(entry._anchors, anchor => new AnchorSyntax(Text(anchor.word), Text(anchor.place)));
                grammar.Entries.Add(new(at, anchors, Placed(entry.selects), Block(entry.body)));
                break;
            case DefaultEntryContext entry:
                grammar.Entries.Add(new(at, [new(null, Text(entry.id))], Placed(entry.selects), Block(entry.body)));
                break;
            case FormContext { analysis: var lemma } form:
                grammar.Forms.Add(new(at, Text(form.id), Text(lemma.word), Text(lemma.place), Block(form.body)));
                break;
            case PartOfSpeechContext tag:
                grammar.Tags.Add(new(at, Text(tag.id), Map(tag.categories._items, Text)));
                break;
            case UnknownWordsContext unknown:
                grammar.UnknownTags.AddRange(Placed(unknown.tags));
                break;
            default:
                Add(statement, at, grammar.Hpsg);
                break;
        }
    }

    private void Add(StatementContext statement, SourceLocation at, HpsgSyntax hpsg)
    {
        switch (statement)
        {
            case HpsgConfigContext config:
                hpsg.Config = new Name(at, Text(config.id));
                break;
            case RaisedFeatureContext raised:
                var paths = raised.kind.Type == SELECTOR ? hpsg.Selectors : hpsg.Raised;
                paths.Add((at, Path(raised.feature)));
                break;
            case AnchorClassContext anchor:
                hpsg.Anchors.Add((Text(anchor.skeleton), Placed(anchor.id)));
                break;
            case ChangingTreeContext tree:
                hpsg.Changes.Add((Placed(tree.id), tree.rules is null ? [] : Placed(tree.rules)));
                break;
            case SourceFileContext source:
                hpsg.Sources[Text(source.id)] = string.Join("\n", source._lines.Select(line => line.Text.Substring(1)));
                break;
        }
    }

    private static TResult[] Map<T, TResult>(IList<T> items, Func<T, TResult> map) => [.. items.Select(map)];

    private static string Text(NameContext name) => TagNames.Read(name.Start);

    private static double Number(IToken token) =>
        double.TryParse(token.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && !double.IsNaN(number) && !double.IsInfinity(number)
            ? number
            : throw new StatementException(token, $"A cost is a number, such as 0.5, and '{token.Text}' is none.");

    private static NodeKind KindOf(NodeContext node) => node.mark?.Type switch
    {
        BANG => NodeKind.Substitution,
        STAR => NodeKind.Foot,
        DIAMOND => NodeKind.Anchor,
        CO_ANCHOR => NodeKind.CoAnchor,
        TILDE => NodeKind.Empty,
        _ when node.Start.Type == OPEN => NodeKind.Inner,
        _ when node.Start.Type == QUOTED => node.Start.Text == "\"\"" ? NodeKind.Empty : NodeKind.Word,
        _ => throw new StatementException(node.Start, $"The leaf {node.Start.Text} needs a mark: ! for substitution, "
            + "* for the foot, <> for the anchor, <+> for a co-anchor or ~ if it is empty. A word needs quotes."),
    };

    private static Adjunction AdjunctionOf(AdjunctionContext? site, NodeKind node) => site switch
    {
        null => Adjunction.Optional,
        { kind.Text: "NA" } => Adjunction.Null,
        _ when node is not (NodeKind.Inner or NodeKind.Anchor or NodeKind.CoAnchor) =>
            throw new StatementException(site.Start, "Trees adjoin only at inner nodes, anchors and co-anchors."),
        { opener.Type: SELECTIVE } => Adjunction.Optional,
        { opener.Type: OBLIGATORY } or { kind.Text: "OA" } => Adjunction.Obligatory,
        _ => throw new StatementException(site.Start, "Expected @NA, @OA, @OA(trees) or @SA(trees)."),
    };

    private static FeaturePath Feature(NameContext? node, SideContext? side, PathContext path) => new(
        node is null ? null : Text(node),
        node is null || side?.Start.Type == BOTTOM ? Side.Bottom : Side.Top,
        Path(path));

    private static string[] Path(PathContext path) => path.features is null ? [] : Map(path.features._items, Text);

    private Name Placed(NameContext name) => new(At(name.Start), Text(name));

    private Name[] Placed(NamesContext names) => [.. names._items.Select(Placed)];

    private NodeSyntax Node(NodeContext node)
    {
        var kind = KindOf(node);
        var text = Text(node.head.category);
        var label = node.head.Start.Type == QUOTED || node.head.id is not null ? text : TagNames.CategoryOf(text);
        var usualName = kind == NodeKind.Word ? "" : text;
        var name = node.head.id is { } id ? Text(id) : usualName;
        return new(At(node.Start), kind, label, name, Map(node._daughters, Node))
        {
            Adjunction = AdjunctionOf(node.site, kind),
            Allowed = node.site?.allowed is { } allowed ? Placed(allowed) : null,
        };
    }

    private Constraint[] Block(BlockContext? block) => block is null ? [] : Map(block._items, Item);

    private Constraint Item(ConstraintContext item)
    {
        if (item.used is not null)
        {
            return new TemplateUse(At(item.Start), Text(item.used));
        }

        var (left, right) = (Feature(item.owner, item.leftSide, item.left), item.right);
        if (right.rightPath is { } path)
        {
            var other = Feature(right._atoms.FirstOrDefault(), right.rightSide, path);
            return new PathEquation(At(item.Start), left, other);
        }

        return left.Path.Length > 0
            ? new ValueEquation(At(item.Start), left, Map(right._atoms, Text))
            : throw new StatementException(item.left.Start, "An atom is the value of a feature, not of a whole node.");
    }
}
