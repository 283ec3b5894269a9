using GrammarGen.Text;
using GrammarGen.Tokenization;

namespace GrammarGen.Sfg;

/// <summary>
/// Splits text at white space, and a punctuation mark from the end of a word that the grammar lacks. A mark that ends
/// the sentence is left out, unless the grammar has an entry for it.
/// </summary>
internal static class SfgTokenizer
{
    public static List<Token> Tokenize(string text, SfgTables tables)
    {
        List<Token> tokens = [];
        var line = NormalText.OfSentence(text);
        foreach (var token in WhitespaceTokenizer.Tokenize(line.Text))
        {
            var last = token.Form.Length - 1;
            if (last > 0 && token.Form[last] is '.' or '?' or '!' or ',' or ';' or ':' && !Knows(token.Form))
            {
                tokens.Add(new Token(token.Form.Substring(0, last), token.Start, token.End - 1));
                tokens.Add(new Token(token.Form.Substring(last), token.End - 1, token.End));
            }
            else
            {
                tokens.Add(token);
            }
        }

        if (tokens.Count > 1 && tokens[tokens.Count - 1].Form is ("." or "?" or "!") and var mark && !Knows(mark))
        {
            tokens.RemoveAt(tokens.Count - 1);
        }

        return tokens.ConvertAll(line.Place);

        bool Knows(string word) => tables.LookUp(word).Length > 0;
    }
}
