using GrammarGen.Text;
using GrammarGen.Tokenization;

namespace GrammarGen.Ltig;

/// <summary>A word between two vertices.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Form">Its text.</param>
/// <param name="Key">The <see cref="WordSplitter.KeyOf"/> that.</param>
/// <param name="Label">Its entry, type or tag, if that is known.</param>
internal sealed record LatticeWord(int From, int To, string Form, string Key, string? Label)
{
    /// <summary>Which templates it may anchor, if not all.</summary>
    public Predicate<Template>? Allows { get; init; }
}

/// <summary>The input of the parser.</summary>
internal static class WordLattice
{
    /// <summary>
    /// A slash and a label give a word that label, and keep it whole. If one label is surely the model's, all are.
    /// </summary>
    public static List<(Token Place, string? Label)> Tokenize(string text, LtigTables tables)
    {
        List<(Token, string?)> tokens = [];
        var line = NormalText.OfSentence(text);
        var parts = WhitespaceTokenizer.Tokenize(line.Text);
        var hasLabels = parts.Exists(part => Cut(part.Form) is var (form, label) && IsLabel(form, label, tables));
        foreach (var token in parts)
        {
            if (hasLabels && Cut(token.Form) is var (form, label))
            {
                tokens.Add((line.Place(new Token(form, token.Start, token.Start + form.Length)), label));
            }
            else
            {
                foreach (var part in WordSplitter.Split(token.Form, token.Start))
                {
                    tokens.Add((line.Place(part), null));
                }
            }
        }

        return tokens;
    }

    /// <summary>Each token, and each run of tokens without labels that is a known word.</summary>
    public static List<LatticeWord> Of(List<(Token Place, string? Label)> tokens, LtigLexicon lexicon)
    {
        var keys = tokens.ConvertAll(token => WordSplitter.KeyOf(token.Place.Form));
        List<LatticeWord> words = [];
        for (var from = 0; from < tokens.Count; from++)
        {
            var key = keys[from];
            var last = Math.Min(tokens.Count, from + lexicon.LongestWord);
            words.Add(new LatticeWord(from, from + 1, tokens[from].Place.Form, key, tokens[from].Label));
            for (var next = from + 1; next < last && (tokens[from].Label ?? tokens[next].Label) is null; next++)
            {
                key = $"{key} {keys[next]}";
                if (lexicon.Words.IndexOf(key) >= 0)
                {
                    words.Add(new LatticeWord(from, next + 1, FormOf(from, next + 1), key, null));
                }
            }
        }

        return words;

        string FormOf(int from, int to) => string.Concat(Enumerable.Range(from, to - from).Select(i =>
            i > from && tokens[i].Place.Start > tokens[i - 1].Place.End
                ? " " + tokens[i].Place.Form
                : tokens[i].Place.Form));
    }

    private static (string Form, string Label)? Cut(string token) =>
        token.LastIndexOf('/') is > 0 and var slash && slash < token.Length - 1
            ? (token.Substring(0, slash), token.Substring(slash + 1))
            : null;

    /// <summary>Some entries are named as their words, so "you/you" has a label, while "and/or" is text.</summary>
    private static bool IsLabel(string form, string label, LtigTables tables)
    {
        var lexicon = tables.Lexicon;
        if (lexicon.Labels.IndexOf(label) < 0)
        {
            return tables.Kind <= AnchorKind.Types && label.IndexOf('_') > 0 && form.IndexOf('/') < 0;
        }

        var word = lexicon.Words.IndexOf(WordSplitter.KeyOf(form));
        var anchor = lexicon.AnchorOf(label, tables.Kind);
        return tables.Kind == AnchorKind.Pos || lexicon.Words.IndexOf(label) < 0
            || lexicon.AnchorsSeenWith(word).Contains(anchor);
    }
}
