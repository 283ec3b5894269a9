using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>Turns descriptions into feature structures.</summary>
internal static class Descriptions
{
    /// <summary>A new node that satisfies a description, or null.</summary>
    public static Node Build(this Unifier unifier, ReadOnlySpan<byte> description)
    {
        var root = unifier.Heap.New(Cell.Empty);
        return unifier.Describe(root, description) ? root.Resolved : default;
    }

    /// <summary>Adds what a description says to a node.</summary>
    public static bool Describe(this Unifier unifier, Node node, ReadOnlySpan<byte> description)
    {
        List<(Node Parent, FeatureId Feature)> path = [];
        List<Node> coreferences = [];
        for (var number = 0; !description.IsEmpty; number++)
        {
            var (kind, operand) = Step.Take(ref description);
            var holds = true;
            switch (kind)
            {
                case StepKind.Type:
                    holds = unifier.Refine(node, (TypeId)operand);
                    break;
                case StepKind.Enter:
                    var value = unifier.Enter(node, (FeatureId)operand);
                    holds = !value.IsNull;
                    if (holds)
                    {
                        path.Add((node, (FeatureId)operand));
                        node = value;
                    }

                    break;
                case StepKind.Coreference when operand == coreferences.Count:
                    coreferences.Add(node);
                    break;
                case StepKind.Coreference:
                    holds = unifier.Unify(coreferences[operand], node);
                    break;
                case StepKind.Leave:
                    node = path[path.Count - operand].Parent;
                    path.RemoveRange(path.Count - operand, operand);
                    break;
            }

            if (!holds)
            {
                if (unifier.Clash is { } clash)
                {
                    clash.Path.InsertRange(0, path.Select(step => step.Feature));
                    clash.Step = number;
                }

                return false;
            }
        }

        return true;
    }
}
