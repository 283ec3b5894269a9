using GrammarGen.Compiler.Sources;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

// What every reader of a TAG gives, and what the writer of .tag takes. No name is resolved yet. Case matters.

internal sealed class TagGrammar(string path)
{
    /// <summary>The file that the user named.</summary>
    public string Path => path;

    public List<StartSyntax> Starts { get; } = [];

    public List<TreeSyntax> Trees { get; } = [];

    public List<FamilySyntax> Families { get; } = [];

    public List<TemplateSyntax> Templates { get; } = [];

    public List<EntrySyntax> Entries { get; } = [];

    public List<FormSyntax> Forms { get; } = [];

    public List<PosSyntax> Tags { get; } = [];

    /// <summary>The tags of an untagged word that the morphology lacks. With none, it is an error.</summary>
    public List<Name> UnknownTags { get; } = [];

    public HpsgSyntax Hpsg { get; } = new();
}

internal readonly record struct Name(SourceLocation Location, string Text);

/// <summary>A category that a sentence may have. Its constraints name no node, and are about the root's top.</summary>
internal sealed record StartSyntax(SourceLocation Location, string Category, Constraint[] Constraints);

/// <summary>An elementary tree. It is auxiliary if it has a foot.</summary>
internal sealed record TreeSyntax(SourceLocation Location, string Name, NodeSyntax Root, Constraint[] Constraints)
{
    /// <summary>Added to a reading's cost for each use; readings are ranked by rising cost.</summary>
    public double Cost { get; init; }

    /// <summary>
    /// Whether the foot is an argument of the anchor, and not what it modifies. By default it is unless the foot is a
    /// child of the root.
    /// </summary>
    public bool? IsPredicative { get; init; }

    /// <summary>For the writer to put beside it.</summary>
    public string? Comment { get; init; }
}

/// <param name="Location">Where it is.</param>
/// <param name="Kind">Only an inner node has children. A tree has at most one anchor; co-anchors need it.</param>
/// <param name="Label">The category; for a word, its form; for an empty leaf, what to show, if anything.</param>
/// <param name="Name">What constraints call it, such as NP_0; often just the category. It may be empty.</param>
/// <param name="Children">From left to right.</param>
internal sealed record NodeSyntax(
    SourceLocation Location, NodeKind Kind, string Label, string Name, NodeSyntax[] Children)
{
    /// <summary>For an inner node, an anchor or a co-anchor. Nothing adjoins at other nodes.</summary>
    public Adjunction Adjunction { get; init; }

    /// <summary>If not null, only these trees and families may adjoin here.</summary>
    public Name[]? Allowed { get; init; }
}

internal enum Adjunction
{
    Optional,
    Null,
    Obligatory,
}

internal enum Side
{
    Top,
    Bottom,
}

internal abstract record Constraint(SourceLocation Location);

/// <param name="Node">
/// A node's name. Null in an entry or a form for the anchor's bottom, and in a start for the root's top, whatever the
/// side. <see cref="Interface"/> is no node of the tree: trees and entries meet there.
/// </param>
/// <param name="Side">A substitution node and a foot have one structure for both.</param>
/// <param name="Path">Empty for the whole structure.</param>
internal sealed record FeaturePath(string? Node, Side Side, string[] Path)
{
    public const string Interface = "interface";
}

/// <summary>A feature has one of some atoms as its value.</summary>
internal sealed record ValueEquation(SourceLocation Location, FeaturePath Feature, string[] Values)
    : Constraint(Location);

internal sealed record PathEquation(SourceLocation Location, FeaturePath Left, FeaturePath Right)
    : Constraint(Location);

/// <summary>Stands for the constraints of a template.</summary>
internal sealed record TemplateUse(SourceLocation Location, string Name) : Constraint(Location);

internal sealed record TemplateSyntax(SourceLocation Location, string Name, Constraint[] Constraints);

internal sealed record FamilySyntax(SourceLocation Location, string Name, Name[] Trees);

/// <summary>
/// A lemma, and the node that it fills: the anchor or co-anchor with that name, or else the first free one of that
/// category.
/// </summary>
/// <param name="Lemma">Empty for a silent anchor. Null in a default entry, which has no other anchors.</param>
/// <param name="Node">A name or a category.</param>
internal sealed record AnchorSyntax(string? Lemma, string Node);

/// <summary>
/// Selects trees and families. A default entry is for any lemma that has no entry of its category. A constraint on a
/// node that one of the trees lacks is passed over for that tree, and a tree in which one fails is not selected.
/// </summary>
internal sealed record EntrySyntax(
    SourceLocation Location, AnchorSyntax[] Anchors, Name[] Selects, Constraint[] Constraints);

/// <summary>One analysis of a word form. A lemma that no form has, in some category, is its own form there.</summary>
internal sealed record FormSyntax(
    SourceLocation Location, string Form, string Lemma, string Tag, Constraint[] Constraints);

/// <summary>A part-of-speech tag of forms or of tagged input, and its categories. Any category is a tag too.</summary>
internal sealed record PosSyntax(SourceLocation Location, string Tag, string[] Categories);
