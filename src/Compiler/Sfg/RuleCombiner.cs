using Antlr4.Runtime;
using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Sfg;
using static GrammarGen.Compiler.Sfg.SfgTextParser;

namespace GrammarGen.Compiler.Sfg;

/// <summary>
/// Unifies rule graphs from left to right, in every way that a statement offers and that is consistent.
/// </summary>
internal sealed class RuleCombiner
{
    private const int MaxGraphs = 2_000;
    private const int MaxDepth = 200;

    private readonly Features _features;
    private readonly SfgContext _context;
    private readonly SUnifier _unifier;
    private readonly Dictionary<string, NamedRuleContext> _rules;
    private readonly Dictionary<GraphContext, RuleGraph> _graphs = [];
    private readonly Dictionary<(string, Combination), List<Combination>> _known = [];
    private readonly Dictionary<IToken, bool> _hasCombined = [];
    private readonly List<string> _open = [];
    private readonly Combination _nothing = new(Graph.Empty);
    private int _depth;

    /// <summary>Reads every rule graph, and checks every name.</summary>
    public RuleCombiner(
        List<StatementContext> statements, Features features, SfgContext context, DiagnosticBag diagnostics)
    {
        (_features, _context) = (features, context);
        _unifier = new SUnifier(features.Unify, features.Categories, context.Spend);
        var rules = Redefinitions.Last(
            statements.OfType<NamedRuleContext>(), rule => (TextOf(rule.id.Start), At(rule.id.Start)), diagnostics);
        _rules = rules.ToDictionary(rule => TextOf(rule.id.Start));
        rules.ForEach(rule => Read(rule.body, TextOf(rule.id.Start)));
        foreach (var statement in statements.Where(statement => statement is EntryContext or StartGraphContext))
        {
            Read(statement.GetRuleContext<ChoiceContext>(0), null);
        }
    }

    public List<Combination> Combine(ChoiceContext choice) => Apply(choice, [_nothing]);

    /// <summary>Reports the rule graphs that are part of no combination.</summary>
    public void ReportUnused()
    {
        foreach (var graph in _graphs.Values.Where(graph => graph.Rule is not null))
        {
            var isTried = _hasCombined.TryGetValue(graph.At, out var hasCombined);
            if (!hasCombined)
            {
                var why = isTried ? "it unifies with none of the graphs before it" : "no entry gets as far as it";
                var message = $"This graph of '{graph.Rule}' combines with nothing: {why}.";
                _context.Report(DiagnosticRules.UncombinedRule, graph.At, message, graph.Rule);
            }
        }
    }

    private void Read(ChoiceContext choice, string? rule)
    {
        foreach (var factor in choice._ways.SelectMany(way => way._factors))
        {
            if (factor.inner is not null)
            {
                Read(factor.inner, rule);
            }
            else if (factor.drawn is not null)
            {
                _graphs[factor.drawn] = RuleGraph.Read(factor.drawn, rule, _features, _context);
            }
            else if (!_rules.ContainsKey(TextOf(factor.Start)))
            {
                var name = TextOf(factor.Start);
                var message = $"There is no rule '{name}'.{_context.Hint(name, _rules.Keys)}";
                _context.Report(DiagnosticRules.SfgName, factor.Start, message);
            }
        }
    }

    private List<Combination> Apply(ChoiceContext choice, List<Combination> before)
    {
        if (++_depth > MaxDepth)
        {
            throw new SfgLimitException(choice.Start, $"Rules and brackets nest more than {MaxDepth} deep.");
        }

        var after = Distinct(choice._ways.SelectMany(way => way._factors.Aggregate(before, Apply)));
        _depth--;
        return after;
    }

    private List<Combination> Apply(List<Combination> before, FactorContext factor)
    {
        _context.Spend(1);
        IEnumerable<Combination> after = factor switch
        {
            { inner: { } choice } => Apply(choice, before),
            { drawn: { } graph } => before.Select(one => Unify(one, _graphs[graph])).OfType<Combination>(),
            _ => before.SelectMany(one => Apply(factor.Start, one)),
        };
        return Distinct(factor.optional is null ? after : before.Concat(after));
    }

    private List<Combination> Apply(IToken use, Combination before)
    {
        var name = TextOf(use);
        if (_known.TryGetValue((name, before), out var after))
        {
            return after;
        }

        if (_open.IndexOf(name) is >= 0 and var first)
        {
            var cycle = string.Join(" -> ", _open.Skip(first).Append(name));
            _context.Report(DiagnosticRules.SfgName, use, $"A rule uses itself: {cycle}.");
            return [];
        }

        _context.Spend(50);
        _open.Add(name);
        after = _known[(name, before)] = Apply(_rules[name].body, [before]);
        _open.RemoveAt(_open.Count - 1);
        return after;
    }

    private List<Combination> Distinct(IEnumerable<Combination> all)
    {
        HashSet<Graph> seen = [];
        List<Combination> distinct = [];
        foreach (var one in all)
        {
            _context.Spend(1 + (one.Graph.Nodes.Length / 4));
            if (seen.Add(one.Graph))
            {
                distinct.Add(one);
            }

            if (distinct.Count > MaxGraphs)
            {
                throw new SfgLimitException(null, $"The rule graphs combine in more than {MaxGraphs} ways.");
            }
        }

        return distinct;
    }

    private Combination? Unify(Combination before, RuleGraph rule)
    {
        var draft = new Draft(before.Graph, rule.Graph);
        _context.Spend(20 * draft.Count);
        var graph = _unifier.Unify(draft, 0, draft.SecondRoot) is { } unified ? WithoutExtensions(unified) : null;
        _hasCombined[rule.At] = graph is not null || (_hasCombined.TryGetValue(rule.At, out var has) && has);
        if (_unifier.Ambiguity is var (first, second))
        {
            ReportAmbiguity(before, rule, first, second);
        }

        if (graph is null)
        {
            return null;
        }

        if (graph.ArcCount > RuleGraph.MaxArcs)
        {
            throw new SfgLimitException(null, $"A graph gets more than {RuleGraph.MaxArcs} arcs.");
        }

        return graph.Equals(before.Graph) ? before : new Combination(graph, rule, before);
    }

    /// <summary>Null if an extension formula has found no arc to extend.</summary>
    private Graph? WithoutExtensions(Draft draft)
    {
        draft.Kept().ForEach(node => draft.Rewrite(node, arc => Is(arc, FeatureKind.OptionalExtension) ? null : arc));
        var graph = draft.ToGraph();
        return graph.Nodes.Any(node => node.Arcs.Any(arc => Is(arc, FeatureKind.Extension))) ? null : graph;

        bool Is(Arc arc, FeatureKind kind) => _features[arc.Label].Kind == kind;
    }

    private void ReportAmbiguity(Combination before, RuleGraph rule, int first, int second)
    {
        var labels = $"{_features.Show(first)} and {_features.Show(second)}";
        var why = $"{labels} unify, but one of them also unifies with a sister of the other";
        if (_features.Unify(first, second) == SUnifier.Ambiguous)
        {
            var results = _features[first].Label!.Unify(_features[second].Label!);
            why = $"{labels} unify to {string.Join(" or ", results.Select(_features.Signs.Show))}";
        }

        var partner = before.Name is "" ? "" : $" with {before.Name}";
        _context.Report(
            DiagnosticRules.AmbiguousUnification,
            rule.Places.Find(place => place.Feature == second).At ?? rule.At,
            $"The unification{partner} fails, since its result is not unique: {why}.",
            rule.Rule);
    }
}
