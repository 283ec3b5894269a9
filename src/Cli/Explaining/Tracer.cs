using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Cli.Explaining;

/// <summary>The causes of a failure. Both are null if the attempt succeeds when it is repeated.</summary>
internal sealed record Trace(int Daughter, TracedClash? Clash, TracedCycle? Cycle);

/// <summary>A path, a longer one that leads to the same node, and the coreference tags between them.</summary>
internal sealed record TracedCycle(FeatureId[] Start, FeatureId[] End, Statement[] Tags);

/// <summary>Repeats an attempt, and the derivations of its parts, with the <see cref="TracingUnifier"/>.</summary>
internal sealed class Tracer(Workbench bench)
{
    private readonly TracingUnifier _unifier = new(bench.Grammar.Model);

    public Trace Repeat(Attempt attempt)
    {
        var (result, failed) = attempt.Rule is { } rule ? Apply(rule, attempt.Parts, null) : Unify(attempt.Parts);
        return failed is { } daughter
            ? new Trace(daughter, _unifier.Clash, null)
            : new Trace(0, null, FindCycle(result.Resolved, [], []));
    }

    /// <summary>A clash between the features of two signs, whatever their own types.</summary>
    public TracedClash? CompareFeatures(Attempt attempt)
    {
        TracedNode first = Build(attempt.Parts[0]), second = Build(attempt.Parts[1]);
        _unifier.Open(first);
        _unifier.Open(second);
        return _unifier.MergeArcs(first, second.Resolved) ? null : _unifier.Clash;
    }

    private static TracedCycle? FindCycle(
        TracedNode node, List<(TracedNode Node, FeatureId Feature)> path, HashSet<TracedNode> seen)
    {
        if (!seen.Add(node))
        {
            FeatureId[] features = [.. path.Select(step => step.Feature)];
            return path.FindIndex(step => step.Node == node) is >= 0 and var start
                ? new TracedCycle(features[..start], features, [.. path[start..].SelectMany(step => step.Node.Tags)])
                : null;
        }

        return (node.Arcs ?? [])
            .Select(arc => FindCycle(arc.Value.Resolved, [.. path, (node, arc.Key)], seen))
            .FirstOrDefault(cycle => cycle is not null);
    }

    private TracedNode Build(Constituent constituent)
    {
        if (constituent.Rule is { } rule)
        {
            return Apply(rule, constituent.Daughters, constituent.Text).Mother;
        }

        var (node, owner) = (new TracedNode(), new Owner(constituent.Name, constituent.Text));
        if (constituent.Instance is { } instance)
        {
            _unifier.Describe(node, instance, owner);
            AddTokens(node, constituent.Sign, owner);
        }
        else
        {
            var location = bench.Grammar.Model.Types[(int)constituent.Type]?.Location;
            _unifier.Refine(node, new Statement(constituent.Type, constituent.Name, location, owner));
        }

        return node;
    }

    private (TracedNode Result, int? Failed) Unify(Constituent[] pair)
    {
        var first = Build(pair[0]);
        return (first, _unifier.Unify(first, Build(pair[1])) ? null : 0);
    }

    /// <summary>The mother, and the first daughter that does not unify if there is one.</summary>
    private (TracedNode Mother, int? Failed) Apply(int rule, Constituent[] daughters, string? text)
    {
        var (sign, rules, lists) = (new TracedNode(), bench.Tables.Rules, bench.Tables.Lists);
        _unifier.Describe(sign, bench.Grammar.Model.Instances.Rules[rule], new Owner(bench.RuleName(rule), text));
        List<TracedNode> places = [];
        for (var list = Value(sign, rules.Daughters); places.Count < daughters.Length; list = Value(list, lists.Rest))
        {
            places.Add(Value(list, lists.First));
        }

        sign = sign.Resolved;
        var mother = new TracedNode
        {
            Type = sign.Type,
            Statements = [.. sign.Statements],
            Applied = [sign.Type],
            Arcs = sign.Arcs!.Where(arc => !rules.DeletedDaughters.Contains(arc.Key)).ToDictionary(),
            IsTrimmed = true,
        };
        foreach (int index in daughters.Length == 0 ? [] : bench.Order(rule))
        {
            var daughter = Build(daughters[index]).Resolved;
            if ((rules[rule].Keeps(index) && !Restore(daughter)) || !_unifier.Unify(places[index], daughter))
            {
                return (mother, index);
            }
        }

        return (mother, null);
    }

    private bool Restore(TracedNode sign)
    {
        sign.Applied.Clear();
        sign.IsTrimmed = false;
        return _unifier.Open(sign);
    }

    private TracedNode Value(TracedNode node, FeatureId feature)
    {
        _unifier.Open(node);
        return node.Resolved.Arcs![feature];
    }

    /// <summary>No definition describes the tokens, so they are taken from the entry's sign.</summary>
    private void AddTokens(TracedNode entry, int[] sign, Owner owner)
    {
        var (paths, token) = (bench.Tables.Mapping.Paths, new Statement(TypeId.Top, null, null, owner));
        bench.Unifier.Heap.Clear();
        var root = bench.Unifier.Heap.Load(sign);
        Dictionary<nint, TracedNode> seen = [];
        foreach (var path in new[] { paths.Tokens, paths.LastToken })
        {
            if (path.Length > 0 && bench.Unifier.Find(root, path) is { IsNull: false } tokens)
            {
                Add(path.Aggregate(entry, Value), tokens);
            }
        }

        void Add(TracedNode target, Node source)
        {
            if (!seen.TryAdd(source.Address, target))
            {
                _unifier.Unify(seen[source.Address], target);
                return;
            }

            _unifier.Refine(target, token with { Type = source.Type });
            foreach (var feature in source.IsLeaf ? [] : bench.Tables.Signature.FeaturesOf(source.Type))
            {
                if (_unifier.Enter(target, feature, token) is { } value)
                {
                    Add(value, bench.Unifier.Find(source, feature));
                }
            }
        }
    }
}
