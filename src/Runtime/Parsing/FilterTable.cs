using GrammarGen.Tables;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>What the compiler has worked out to spare unifications that would fail.</summary>
internal sealed class FilterTable : ITable
{
    public QuickCheck Syntactic = new();

    public QuickCheck Lexical = new();

    /// <summary>The quick-check vector of each daughter position, by the paths for its kind of rule.</summary>
    public int[] DaughterVectors = [];

    /// <summary>
    /// The rule filter: for each syntactic rule, the positions that its mother may fill. A last row, for words, has the
    /// positions of all syntactic rules.
    /// </summary>
    public Rows Feeds = new();

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Syntactic);
        stream.Table(ref Lexical);
        stream.Array(ref DaughterVectors);
        stream.Table(ref Feeds);
    }
}
