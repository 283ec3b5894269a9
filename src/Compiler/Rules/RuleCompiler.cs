using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;
using GrammarGen.Compiler.Unification;
using GrammarGen.Morphology;
using GrammarGen.Parsing;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Rules;

/// <summary>Checks the rules, and finds their daughters.</summary>
internal sealed class RuleCompiler(
    GrammarModel model, ListFeatures lists, Settings settings, Unifier unifier, DiagnosticBag diagnostics)
{
    /// <summary>The rule filter tries each on each.</summary>
    private const int MaxSyntacticRules = 3000;

    public RuleTable Compile(ConstraintChecker checker)
    {
        if (model.Instances.SyntacticRuleCount > MaxSyntacticRules)
        {
            throw new GrammarLimitException($"more than {MaxSyntacticRules} syntactic rules");
        }

        var (definitions, features) = (model.Instances.Rules, model.Signature.Features);
        var table = new RuleTable
        {
            All = new Rule[definitions.Count],
            Daughters = features.Find("ARGS"),
            DeletedDaughters = settings.Features("deleted-daughters", features),
        };
        var spanningOnly = SpanningOnlyRules();
        var position = 0;
        table.Instances = checker.Check(definitions, (rule, sign) =>
        {
            var daughters = lists.Items(unifier, unifier.Find(sign, table.Daughters));
            var isLexical = rule >= model.Instances.SyntacticRuleCount;
            RequireArity(rule, daughters.Count, isLexical);
            var key = daughters is [var left, var right] && Exposure(left, right) > Exposure(right, left) ? 1 : 0;
            var anchors = spanningOnly.Contains(rule) ? Ends.Both : Ends.None;
            table.All[rule] = new Rule(daughters.Count, position, key, AffixKind.None, isLexical, anchors)
            {
                KeptDaughters = KeptDaughters(sign, daughters, table.DeletedDaughters),
            };
            position += daughters.Count;
        });
        return table;
    }

    /// <summary>
    /// How much of one daughter is decided by the other: the nodes that they share count for more the nearer they are
    /// to her top. The daughter that is less exposed selects the other, and is the key.
    /// </summary>
    private static double Exposure(Node daughter, Node other)
    {
        HashSet<nint> shared = [], seen = [];
        Walk(other, node => shared.Add(node.Address), (_, _) => { });
        var exposure = 0.0;
        Walk(daughter, node => seen.Add(node.Address) && !shared.Contains(node.Address), (node, depth) =>
            exposure += shared.Contains(node.Address) ? Math.Pow(0.2, depth) : 0);
        return exposure;
    }

    private static void Walk(Node root, Func<Node, bool> enters, Action<Node, int> visit)
    {
        var queue = new Queue<(Node Node, int Depth)>([(root.Resolved, 0)]);
        while (queue.Count > 0)
        {
            var (node, depth) = queue.Dequeue();
            visit(node, depth);
            for (int slot = 0, width = enters(node) ? node.Width : 0; slot < width; slot++)
            {
                queue.Enqueue((node[slot].Resolved, depth + 1));
            }
        }
    }

    private int KeptDaughters(Node mother, List<Node> daughters, FeatureId[] deleted)
    {
        var kept = model.Signature.FeaturesOf(mother.Type).Except(deleted)
            .Select(feature => unifier.Find(mother, feature))
            .ToList();
        var bits = 0;
        for (var i = 0; i < daughters.Count; i++)
        {
            HashSet<nint> seen = [];
            foreach (var node in kept.Concat(daughters.Where((_, sister) => sister != i)))
            {
                Walk(node, below => seen.Add(below.Address), (_, _) => { });
            }

            bits |= seen.Contains(daughters[i].Resolved.Address) ? 1 << i : 0;
        }

        return bits;
    }

    private void RequireArity(int rule, int arity, bool isLexical)
    {
        if (arity == 0 || arity > (isLexical ? 1 : Rule.MaxArity))
        {
            var definition = model.Instances.Rules[rule];
            diagnostics.Report(
                DiagnosticRules.BadDaughters,
                definition.Location,
                definition.Name,
                $"'{definition.Name}' has {arity} daughters in its ARGS list; "
                + (isLexical ? "a lexical rule needs exactly one." : $"a rule needs from 1 to {Rule.MaxArity}."));
        }
    }

    private HashSet<int> SpanningOnlyRules()
    {
        var names = model.Instances.Rules.ConvertAll(rule => rule.Name);
        HashSet<int> rules = [];
        foreach (var value in settings.Values("spanning-only-rules"))
        {
            var rule = names.FindIndex(name => name.Equals(value.Text, StringComparison.OrdinalIgnoreCase));
            rules.Add(rule);
            if (rule < 0)
            {
                settings.Warn(
                    value,
                    $"There is no rule '{value.Text}' to make spanning-only.{diagnostics.Hint(value.Text, names)}");
            }
        }

        return rules;
    }
}
