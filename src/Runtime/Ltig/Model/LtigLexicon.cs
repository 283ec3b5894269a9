using GrammarGen.Tables;

namespace GrammarGen.Ltig;

/// <summary>
/// The words and anchors of a treebank. A word is the <see cref="WordSplitter.KeyOf"/> a leaf's form.
/// </summary>
internal sealed class LtigLexicon : ITable
{
    /// <summary>Stands for rare anchors. Those that look alike have this, a colon and a signature.</summary>
    public const string Unknown = "UNKNOWN";

    public StringTable Words = new();

    public StringTable Anchors = new();

    /// <summary>
    /// The labels that a word may be given: the anchors, and the rare ones that UNKNOWN has replaced.
    /// </summary>
    public StringTable Labels = new();

    public StringTable Entries = new();

    public StringTable Signatures = new();

    /// <summary>For each word, the anchors that it has had, each followed by its most frequent entry there.</summary>
    public Rows AnchorsOfWord = new();

    /// <summary>For each word, whether it is so rare that it may have other anchors too.</summary>
    public bool[] IsRare = [];

    /// <summary>The anchors that an unknown word may have.</summary>
    public int[] OpenAnchors = [];

    /// <summary>For each signature, its known words and one for all unknown ones.</summary>
    public int[] SignatureSizes = [];

    /// <summary>The most tokens in a word.</summary>
    public int LongestWord;

    /// <summary>What a word looks like, most telling first. The last is the same for all.</summary>
    public static string[] SignaturesOfWord(string word) => word switch
    {
        _ when word.Any(char.IsDigit) => ["0", ""],
        { Length: > 3 } => [word.Substring(word.Length - 2), word.Substring(word.Length - 1), ""],
        _ => [""],
    };

    /// <summary>
    /// The symbols that may replace a rare label, best first. Entries tend to be named as in <c>dog_n1</c>, and those
    /// of proper names as their words.
    /// </summary>
    public static IEnumerable<string> UnknownsOf(string label, AnchorKind kind)
    {
        var suffix = label.IndexOf('_');
        string[] signatures = kind switch
        {
            AnchorKind.Words => SignaturesOfWord(label),
            _ when suffix > 0 => [string.Concat(label.Skip(suffix + 1).Where(char.IsLetter)), ""],
            AnchorKind.Lexical when label.All(char.IsLetter) => ["bare", ""],
            _ => [""],
        };
        return signatures.Select(signature => signature.Length == 0 ? Unknown : $"{Unknown}:{signature}");
    }

    public int SignatureOf(string word) => SignaturesOfWord(word).Select(Signatures.IndexOf).First(found => found >= 0);

    /// <summary>The anchor for a label, or -1.</summary>
    public int AnchorOf(string label, AnchorKind kind) => Anchors.IndexOf(label) is >= 0 and var known
        ? known
        : UnknownsOf(label, kind).Select(Anchors.IndexOf).Where(found => found >= 0).DefaultIfEmpty(-1).First();

    public IEnumerable<int> AnchorsSeenWith(int word) =>
        word < 0 ? [] : AnchorsOfWord[word].ToArray().Where((_, i) => i % 2 == 0);

    /// <summary>The usual entry of a word with an anchor; failing that, the anchor's name.</summary>
    public string EntryOf(int word, int anchor)
    {
        var row = word < 0 ? [] : AnchorsOfWord[word];
        for (var i = 0; i < row.Length; i += 2)
        {
            if (row[i] == anchor)
            {
                return Entries[row[i + 1]];
            }
        }

        return Anchors[anchor].Replace(' ', '+');
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Words);
        stream.Table(ref Anchors);
        stream.Table(ref Labels);
        stream.Table(ref Entries);
        stream.Table(ref Signatures);
        stream.Table(ref AnchorsOfWord);
        stream.Array(ref IsRare);
        stream.Array(ref OpenAnchors);
        stream.Array(ref SignatureSizes);
        stream.Value(ref LongestWord);
    }
}
