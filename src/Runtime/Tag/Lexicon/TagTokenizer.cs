using GrammarGen.Text;
using GrammarGen.Tokenization;

namespace GrammarGen.Tag;

/// <summary>
/// Splits text at white space. A slash and one of the grammar's tags give a word its tag. From a word that the grammar
/// lacks, known forms that start with no letter or digit are split off, as in <c>Kim's</c> and <c>left.</c>
/// </summary>
internal sealed class TagTokenizer(TagMorphology morphology, TagLexicon lexicon)
{
    private const int MaxAffix = 4;

    public List<(TagToken Word, Token Place)> Tokenize(string text)
    {
        List<(TagToken, Token)> tokens = [];
        var line = NormalText.OfSentence(text);
        foreach (var token in WhitespaceTokenizer.Tokenize(line.Text))
        {
            var slash = token.Form.LastIndexOf('/');
            if (slash > 0 && token.Form.Substring(slash + 1) is var tag && lexicon.Tags.IndexOf(tag) >= 0
                && !morphology.Knows(token.Form))
            {
                var word = Part(token, 0, slash);
                tokens.Add((new TagToken(word.Form, tag), line.Place(word)));
            }
            else
            {
                tokens.AddRange(Split(token).Select(part => (new TagToken(part.Form), line.Place(part))));
            }
        }

        return tokens;
    }

    private static Token Part(Token token, int start, int end) =>
        new(token.Form.Substring(start, end - start), token.Start + start, token.Start + end);

    private List<Token> Split(Token token)
    {
        List<Token> parts = [];
        var before = 0;
        while (!morphology.Knows(token.Form) && parts.Count <= HpsgParser.MaxTokens)
        {
            var length = token.Form.Length;
            var cut = Enumerable.Range(Math.Max(1, length - MaxAffix), Math.Min(MaxAffix, length - 1))
                .FirstOrDefault(at => IsAffix(token.Form.Substring(at)));
            if (cut > 0)
            {
                parts.Insert(before, Part(token, cut, length));
                token = Part(token, 0, cut);
            }
            else if (length > 1 && IsAffix(token.Form.Substring(0, 1)))
            {
                parts.Insert(before++, Part(token, 0, 1));
                token = Part(token, 1, length);
            }
            else
            {
                break;
            }
        }

        parts.Insert(before, token);
        return parts;
    }

    private bool IsAffix(string form) => !char.IsLetterOrDigit(form, 0) && morphology.Knows(form);
}
