using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Sfg;
using static GrammarGen.Compiler.Sfg.SfgTextParser;

namespace GrammarGen.Compiler.Sfg;

/// <summary>A graph as it is written.</summary>
/// <param name="At">Where it starts.</param>
/// <param name="Rule">The name of the rule that it is in, if any.</param>
/// <param name="Graph">Its arcs are labelled with <see cref="Features"/>.</param>
/// <param name="Places">Where each of its labels stands.</param>
internal sealed record RuleGraph(IToken At, string? Rule, Graph Graph, List<(int Feature, IToken At)> Places)
{
    public const int MaxArcs = 500;

    /// <summary>Reports what is wrong with it, after which its graph is of no use.</summary>
    public static RuleGraph Read(GraphContext syntax, string? rule, Features features, SfgContext context) =>
        new Builder(features, context).Read(syntax, rule);

    /// <summary>The precedence statements of a chain, each with the place of its first label.</summary>
    public static IEnumerable<(int Feature, IToken At)> ReadChain(IEnumerable<LabelContext> chain, Features features)
    {
        var labels = chain.Select(label => (Label: features.Signs.Read(label), label.Start)).ToList();
        return labels.Zip(
            labels.Skip(1), (a, b) => (features.Add(new Feature(FeatureKind.Precedence, a.Label, b.Label)), a.Start));
    }

    private sealed class Builder(Features features, SfgContext context)
    {
        private const string AnchorTag = "<>";

        private readonly List<(int Value, List<Arc> Arcs)> _nodes = [];
        private readonly Dictionary<string, int> _tags = [];
        private readonly List<(int, IToken)> _places = [];

        public RuleGraph Read(GraphContext syntax, string? rule)
        {
            Fill(NodeOf(syntax.id, syntax.anchor), syntax.arcs);
            Node[] nodes = [.. _nodes.Select(node => new Node(node.Value, [.. node.Arcs.OrderBy(arc => arc.Label)]))];
            return new RuleGraph(syntax.Start, rule, new Graph(nodes), _places);
        }

        private int NodeOf(TagContext? tag, IToken? anchor)
        {
            var names = new[] { tag?.id.Text, anchor is null ? null : AnchorTag }.OfType<string>().ToList();
            var known = names.Where(_tags.ContainsKey).Select(name => _tags[name]).Distinct().ToList();
            var node = known.Count > 0 ? known[0] : NewNode();
            names.ForEach(name => _tags[name] = node);
            if (known.Count > 1)
            {
                Malformed(anchor!, "The anchor is already another node. Write its tag where it first stands.");
            }
            else if (anchor is not null)
            {
                SetValue(node, Node.Word, anchor);
            }

            return node;
        }

        private int NewNode(int value = 0)
        {
            _nodes.Add((value, []));
            return _nodes.Count - 1;
        }

        private void SetValue(int node, int value, IToken at)
        {
            if (_nodes[node].Arcs.Count > 0 || (_nodes[node].Value != 0 && _nodes[node].Value != value))
            {
                Malformed(at, "This shared node already has arcs or another value.");
            }

            _nodes[node] = (value, _nodes[node].Arcs);
        }

        private void Fill(int node, BlockContext? block)
        {
            foreach (var item in block?.items()?._all ?? [])
            {
                switch (item)
                {
                    case DanglingRootContext dangling:
                        AddDangling(node, dangling);
                        break;
                    case ConstraintArcContext { only: var arc }:
                        Add(node, arc.first, arc.end, FeatureKind.Relational, ArcKind.Constraint);
                        break;
                    case ExtensionContext formula:
                        Extend(node, formula._arcs);
                        break;
                    case ArcOrOrderContext { end: null } order:
                        foreach (var (statement, at) in ReadChain([order.first, .. order._later], features))
                        {
                            _nodes[node].Arcs.RemoveAll(arc => arc.Label == statement);
                            Link(node, new Arc(statement, NewNode()), at);
                        }

                        break;
                    case ArcOrOrderContext arc:
                        var kind = arc._arcs.Count > 0 ? FeatureKind.Extension : FeatureKind.Relational;
                        Add(node, arc.first, arc.end, kind);
                        Extend(node, arc._arcs);
                        break;
                }
            }
        }

        private void Extend(int node, IList<ArcContext> arcs)
        {
            foreach (var arc in arcs)
            {
                Add(node, arc.first, arc.end, FeatureKind.Extension);
            }
        }

        private void Add(
            int node, LabelContext label, TargetContext end, FeatureKind kind, ArcKind flags = ArcKind.None)
        {
            if (kind == FeatureKind.Extension)
            {
                // With these flags it leaves those of the extended arc as they are.
                flags = ArcKind.Optional | ArcKind.Constraint;
                kind = end.optional is null ? kind : FeatureKind.OptionalExtension;
            }

            var feature = kind == FeatureKind.Relational && features.Signs.CategoryOf(label) is >= 0 and var category
                ? category
                : features.Add(new Feature(kind, features.Signs.Read(label)));
            var target = NodeOf(end.id, end.anchor);
            Link(node, new Arc(feature, target, end.optional is null ? flags : flags | ArcKind.Optional), label.Start);
            if (end.value?.Start is { } name)
            {
                var atom = features.Atoms.Add(TextOf(name)) + 1;
                if (end.arcs is null)
                {
                    SetValue(target, atom, name);
                }
                else if (features.Categories > 0)
                {
                    // NP{ } is short for { [Cat] NP }, with the first category that the grammar declares.
                    Link(target, new Arc(0, NewNode(atom)), name);
                }
                else
                {
                    Malformed(name, "A name before a brace needs a 'category' statement.");
                }
            }

            Fill(target, end.arcs);
        }

        private void AddDangling(int node, DanglingRootContext syntax)
        {
            var root = NewNode();
            Link(node, new Arc(features.Add(new Feature(FeatureKind.Dangling)), root), syntax.Start);
            Fill(root, syntax.arcs);
            var own = _nodes[root].Arcs.FindAll(arc => arc.Label >= features.Categories && !arc.Is(ArcKind.Constraint));
            if (node != 0 || own is not [var only] || !IsSlashed(only))
            {
                Malformed(syntax.Start, "A dangling root stands in the outermost braces, and has one slashed arc, "
                    + "as in dangling { (b,/] #1 }.");
            }
        }

        private bool IsSlashed(Arc arc) =>
            features[arc.Label] is { Kind: FeatureKind.Relational, Label: { IsRightClosed: true } label }
            && features.Signs.IsNull(label.Last);

        private void Link(int node, Arc arc, IToken at)
        {
            if (_places.Count == MaxArcs)
            {
                throw new SfgLimitException(at, $"A graph has more than {MaxArcs} arcs.");
            }

            // Labels with undeclared signs look alike.
            if (_nodes[node].Arcs.Exists(sister => sister.Label == arc.Label)
                && features[arc.Label].Label?.Signs.Contains(0UL) != true)
            {
                Malformed(at, "Sister arcs must be functional, and this one has the label of another.");
            }
            else if (_nodes[node].Value != 0)
            {
                Malformed(at, "This shared node has a value, and so can have no arcs.");
            }

            _nodes[node].Arcs.Add(arc);
            _places.Add((arc.Label, at));
        }

        private void Malformed(IToken at, string message) =>
            context.Report(DiagnosticRules.MalformedSGraph, at, message);
    }
}
