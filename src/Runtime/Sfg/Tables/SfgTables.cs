using GrammarGen.Tables;
using GrammarGen.Text;

namespace GrammarGen.Sfg;

/// <summary>A word with one of its lexicalised graphs.</summary>
/// <param name="Form">In <see cref="SfgTables.Names"/>, as are the lemma and the rules.</param>
/// <param name="Lemma">The name of the word in relations.</param>
/// <param name="Rules">The names of the rule graphs that were combined.</param>
/// <param name="Graph">The graph.</param>
/// <param name="Value">The value of its anchor.</param>
internal readonly record struct SfgEntry(int Form, int Lemma, int Rules, int Graph, int Value);

/// <summary>A lexicalised stratified feature grammar.</summary>
internal sealed class SfgTables : IGrammarTables
{
    public SfgLabels Labels = new();

    public StringTable Atoms = new();

    public StringTable Names = new();

    /// <summary>The R-signs that lead to a phrase's head word, the preferred one first.</summary>
    public StringTable Heads = new();

    /// <summary>The lexicalised graphs, without their words.</summary>
    public Rows Graphs = new();

    /// <summary>The plan of each graph.</summary>
    public int[] PlanOf = [];

    public SurfacePlan[] Plans = [];

    /// <summary>The graphs of which one must unify with a whole parse.</summary>
    public Rows Starts = new();

    public SfgEntry[] Entries = [];

    /// <summary>The words, in lower case.</summary>
    public StringTable Words = new();

    public Rows EntriesOfWord = new();

    private Graph?[]? _decoded;

    public Formalism Formalism => Formalism.Sfg;

    // Threads that race here store equal graphs.
    public Graph GraphOf(SfgEntry entry) =>
        (_decoded ??= new Graph[Graphs.Count])[entry.Graph] ??= Graph.Decode(Graphs[entry.Graph]);

    /// <summary>The entries that are spelt as a word is or, if there are none, those that differ in case.</summary>
    public int[] LookUp(string word)
    {
        var all = Words.IndexOf(NormalForm.Lower(word)) is >= 0 and var row ? EntriesOfWord[row].ToArray() : [];
        return Array.FindAll(all, entry => Names[Entries[entry].Form] == word) is { Length: > 0 } exact ? exact : all;
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Labels);
        stream.Table(ref Atoms);
        stream.Table(ref Names);
        stream.Table(ref Heads);
        stream.Table(ref Graphs);
        stream.Array(ref PlanOf);
        stream.Tables(ref Plans);
        stream.Table(ref Starts);
        stream.Array(ref Entries);
        stream.Table(ref Words);
        stream.Table(ref EntriesOfWord);
    }
}
