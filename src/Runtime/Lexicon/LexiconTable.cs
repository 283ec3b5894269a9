using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Lexicon;

internal sealed class LexiconTable : ITable
{
    public InstanceTable Entries = new();

    /// <summary>The words of all entries, in lower case.</summary>
    public StringTable Words = new();

    /// <summary>The words of each entry.</summary>
    public Rows Orthography = new();

    /// <summary>For each word, the entries that begin with it.</summary>
    public Rows EntriesByWord = new();

    /// <summary>Chart dependencies: pairs of a path where a word needs a type and one where a word has it.</summary>
    public FeatureId[][] Dependencies = [];

    /// <summary>Whether they hold between entries, before lexical rules, and not between finished words.</summary>
    public bool ChecksDependenciesEarly;

    public ReadOnlySpan<int> Lookup(string firstWord) =>
        Words.IndexOf(firstWord) is >= 0 and var word ? EntriesByWord[word] : default;

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Entries);
        stream.Table(ref Words);
        stream.Table(ref Orthography);
        stream.Table(ref EntriesByWord);
        stream.Arrays(ref Dependencies);
        stream.Value(ref ChecksDependenciesEarly);
    }
}
