using GrammarGen.Tables;

namespace GrammarGen.Tag;

/// <summary>One reading of a word form.</summary>
/// <param name="Lemma">-1 for a word that the grammar does not know.</param>
/// <param name="Tag">Its part of speech.</param>
/// <param name="Equations">A row of equations on the bottom of the word's node.</param>
internal readonly record struct FormAnalysis(int Lemma, int Tag, int Equations);

/// <summary>What an entry says apart from its lemma. Most lemmas share theirs with many others.</summary>
/// <param name="Category">That of the anchor.</param>
/// <param name="Trees">A row of <see cref="TagLexicon.Lists"/>.</param>
/// <param name="CoAnchors">Another: the lemmas of the co-anchors, from left to right.</param>
/// <param name="Equations">A row of equations.</param>
internal readonly record struct Selection(int Category, int Trees, int CoAnchors, int Equations);

internal sealed class TagLexicon : ITable
{
    public StringTable Forms = new();

    /// <summary>For each form, where its analyses start; then their number.</summary>
    public int[] FirstAnalysis = [0];

    public FormAnalysis[] Analyses = [];

    /// <summary>The forms that have capitals, in lower case, and for each the forms that it stands for.</summary>
    public StringTable Folded = new();

    public Rows Unfolded = new();

    public StringTable Lemmas = new();

    /// <summary>For each lemma, its selections. A silent anchor has the empty lemma.</summary>
    public Rows Entries = new();

    /// <summary>For each lemma, whether some entry has it as a co-anchor.</summary>
    public bool[] IsCoAnchor = [];

    /// <summary>The selections for a lemma that has none of their category.</summary>
    public int[] Defaults = [];

    public Selection[] Selections = [];

    public Rows Lists = new();

    public StringTable Tags = new();

    public Rows TagCategories = new();

    public int[] UnknownTags = [];

    public ReadOnlySpan<FormAnalysis> AnalysesOf(int form) =>
        form < 0 ? [] : Analyses.AsSpan(FirstAnalysis[form], FirstAnalysis[form + 1] - FirstAnalysis[form]);

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Forms);
        stream.Array(ref FirstAnalysis);
        stream.Array(ref Analyses);
        stream.Table(ref Folded);
        stream.Table(ref Unfolded);
        stream.Table(ref Lemmas);
        stream.Table(ref Entries);
        stream.Array(ref IsCoAnchor);
        stream.Array(ref Defaults);
        stream.Array(ref Selections);
        stream.Table(ref Lists);
        stream.Table(ref Tags);
        stream.Table(ref TagCategories);
        stream.Array(ref UnknownTags);
    }
}
