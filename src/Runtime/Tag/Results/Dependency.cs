namespace GrammarGen.Tag;

/// <summary>A token's place in the dependency tree of a reading.</summary>
public sealed class Dependency
{
    internal Dependency(string form) => (Form, Lemma) = (form, form);

    /// <summary>The token.</summary>
    public string Form { get; }

    /// <summary>Its lemma, or its form if it has none.</summary>
    public string Lemma { get; internal set; }

    /// <summary>The category of the node above it; in a TAG that was compiled from HPSG, its lexical type.</summary>
    public string Category { get; internal set; } = "";

    /// <summary>The elementary tree that it belongs to.</summary>
    public string Tree { get; internal set; } = "";

    /// <summary>The position of the token that it depends on, from 0; null for the root.</summary>
    public int? Head { get; internal set; }

    /// <summary>
    /// For an argument, the name of the node that it fills, such as <c>NP_0</c>. Otherwise <c>root</c>, <c>mod</c> for
    /// a modifier, or <c>fixed</c> for a further word of a tree.
    /// </summary>
    public string Relation { get; internal set; } = "root";

    /// <summary>The form, the relation and the head's position.</summary>
    public override string ToString() => Head is { } head ? $"{Form} {Relation} {head}" : $"{Form} {Relation}";
}
