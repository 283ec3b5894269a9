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
    /// <summary>The rule filter tries each mother on each daughter.</summary>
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
        AddNodes(other, shared);
        var exposure = 0.0;
        var queue = new Queue<(Node Node, int Depth)>([(daughter.Resolved, 0)]);
        while (queue.Count > 0)
        {
            var (node, depth) = queue.Dequeue();
            if (shared.Contains(node.Address))
            {
                exposure += Math.Pow(0.2, depth);
            }
            else if (seen.Add(node.Address))
            {
                for (var slot = 0; slot < node.Width; slot++)
                {
                    queue.Enqueue((node[slot].Resolved, depth + 1));
                }
            }
        }

        return exposure;
    }

    /// <summary>Adds the addresses of a node and of all below it.</summary>
    private static void AddNodes(Node root, HashSet<nint> nodes)
    {
        var waiting = new Stack<Node>([root]);
        while (waiting.Count > 0)
        {
            var node = waiting.Pop().Resolved;
            if (nodes.Add(node.Address))
            {
                for (var slot = 0; slot < node.Width; slot++)
                {
                    waiting.Push(node[slot]);
                }
            }
        }
    }

    /// <summary>A bit for each daughter that her mother or a sister keeps as a value.</summary>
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
                AddNodes(node, seen);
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
            if (rule >= 0)
            {
                rules.Add(rule);
            }
            else
            {
                settings.Warn(
                    value,
                    $"There is no rule '{value.Text}' to make spanning-only.{diagnostics.Hint(value.Text, names)}");
            }
        }

        return rules;
    }
}
