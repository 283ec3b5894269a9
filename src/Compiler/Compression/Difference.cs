using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Compression;

/// <summary>What a node of a type's constraint has that the type does not inherit.</summary>
internal sealed class Difference
{
    /// <summary>None if the inherited type is right.</summary>
    public TypeId Type { get; private set; } = TypeId.None;

    /// <summary>The same object for all nodes that are to be one.</summary>
    public Difference? Coreference { get; private set; }

    public List<(FeatureId Feature, Difference Value)> Features { get; } = [];

    private bool IsEmpty => Type == TypeId.None && Coreference is null && Features.Count == 0;

    /// <summary>
    /// The constraints that a type has to state itself if it has only these parents: they are pushed down to it. The
    /// inherited structure is brought up to the type's own one node by node, so nothing is stated that follows from
    /// what came before.
    /// </summary>
    public static Difference Of(TypeId type, IEnumerable<TypeId> parents, Unifier unifier)
    {
        var features = unifier.Signature.Features;
        var difference = new Difference();
        if (features.Width(type) > 0)
        {
            unifier.Heap.Clear();
            var inherited = unifier.Heap.New(Cell.Header(type, features.Width(type)));
            foreach (var parent in parents.Where(parent => features.Width(parent) > 0))
            {
                unifier.Merge(unifier.Instantiate(parent), inherited, 0);
            }

            var constraint = unifier.FullConstraints[type];
            new Comparison(unifier, constraint).CompareFeatures(constraint.Root, inherited, difference, 0);
            difference.Prune();
        }

        return difference;
    }

    /// <summary>
    /// Mentions a feature at the top, which introduces it, even if nothing is to be said of its value.
    /// </summary>
    public void Introduce(FeatureId feature)
    {
        if (!Features.Exists(known => known.Feature == feature))
        {
            var place = Features.Count(known => known.Feature < feature);
            Features.Insert(place, (feature, new Difference { Type = TypeId.Top }));
        }
    }

    public Step[] ToSteps()
    {
        List<Step> steps = [];
        Write(steps, []);
        return [.. steps];
    }

    private void Write(List<Step> steps, List<Difference> coreferences)
    {
        if (Type != TypeId.None)
        {
            steps.Add(new Step(StepKind.Type, (int)Type));
        }

        if (Coreference is not null)
        {
            if (Coreference == this)
            {
                coreferences.Add(this);
            }

            steps.Add(new Step(StepKind.Coreference, coreferences.IndexOf(Coreference)));
        }

        foreach (var (feature, value) in Features)
        {
            steps.Add(new Step(StepKind.Enter, (int)feature));
            value.Write(steps, coreferences);
            if (steps[steps.Count - 1] is { Kind: StepKind.Leave } last)
            {
                steps[steps.Count - 1] = last with { Operand = last.Operand + 1 };
            }
            else
            {
                steps.Add(new Step(StepKind.Leave, 1));
            }
        }
    }

    private void Prune()
    {
        Features.ForEach(feature => feature.Value.Prune());
        Features.RemoveAll(feature => feature.Value.IsEmpty);
    }

    private sealed class Comparison(Unifier unifier, Structure constraint)
    {
        // By a node's place in the constraint: where it was first met.
        private readonly (Node Inherited, Difference? Difference)[] _seen = new (Node, Difference?)[constraint.Length];

        public void CompareFeatures(Node target, Node inherited, Difference difference, int depth)
        {
            Heap.CheckDepth(depth);
            foreach (var feature in unifier.Signature.FeaturesOf(target.Type))
            {
                var slot = unifier.Signature.Features.Slot(feature);
                difference.Features.Add(
                    (feature, Compare(target[slot].Resolved, unifier.Open(inherited)[slot], depth)));
            }
        }

        private Difference Compare(Node target, Node inherited, int depth)
        {
            var difference = new Difference();
            ref var first = ref _seen[target.CellsFrom(constraint.Root)];
            if (first.Difference is not null)
            {
                if (!first.Inherited.Resolved.Is(inherited.Resolved))
                {
                    difference.Coreference = first.Difference.Coreference = first.Difference;
                    unifier.Unify(first.Inherited, inherited);
                }

                return difference;
            }

            first = (inherited, difference);
            if (inherited.Resolved.Type != target.Type)
            {
                difference.Type = target.Type;
                unifier.Refine(inherited, target.Type);
            }

            if (!target.IsLeaf)
            {
                CompareFeatures(target, inherited, difference, depth + 1);
            }

            return difference;
        }
    }
}
