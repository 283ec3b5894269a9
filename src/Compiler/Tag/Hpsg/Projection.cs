using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>A schema on a trunk, and the domination link above it.</summary>
/// <param name="Schema">Null for the anchor.</param>
/// <param name="Foot">The daughter that is the foot, or -1.</param>
/// <param name="IsOpen">
/// Whether the link leaves features unraised. It then needs a tree that changes them; other links take those that do
/// not.
/// </param>
internal readonly record struct TrunkStep(Schema? Schema, int Foot, bool IsOpen);

/// <summary>What the top of a link may be, and the rules that are not for this tree to apply there.</summary>
internal readonly record struct LinkTop(Skeleton Skeleton, ulong Kept);

/// <summary>An elementary tree, as its trunk from the bottom up.</summary>
/// <param name="Trunk">The steps.</param>
/// <param name="Tops">What its root may be.</param>
/// <param name="Kept">For an auxiliary tree, a bit for each schema by which it has a larger sibling.</param>
/// <param name="Changes">Whether it is auxiliary, and its root and foot differ in what is raised.</param>
internal sealed record Projection(TrunkStep[] Trunk, HashSet<LinkTop> Tops, ulong Kept, bool Changes)
{
    public bool IsAuxiliary => Array.Exists(Trunk, step => step.Foot >= 0);

    public string Shape =>
        string.Concat(Trunk.Select(step => $"{step.Schema?.Rule}/{step.Foot}{(step.IsOpen ? '!' : ' ')}"));
}
