using GrammarGen.Lexicon;
using GrammarGen.Parsing;

namespace GrammarGen.Ranking;

/// <summary>Scores the words of a sentence: a chain of lexical rules over a lexical type over a form.</summary>
internal sealed class WordScorer(ParseJob job)
{
    private readonly RankingModel _model = job.Tables.Ranking;

    /// <summary>The symbol of a word with only its first few rules.</summary>
    public int Symbol(Word word, int ruleCount)
    {
        if (_model.IsEmpty)
        {
            return RankingModel.Unknown;
        }

        return ruleCount == 0 ? _model.EntrySymbols[word.Entry] : _model.RuleSymbols[word.Rules[ruleCount - 1]];
    }

    /// <summary>The score of a word with only its first few rules, at a place between two vertices.</summary>
    public long Score(Word word, int ruleCount, int from, int to, int context)
    {
        if (_model.IsEmpty)
        {
            return 0;
        }

        var symbol = Symbol(word, ruleCount);
        return ruleCount == 0
            ? _model.Score(symbol, [_model.Symbols.IndexOf('"' + job.FormOf(word, from, to))], context)
            : _model.Score(symbol, [Symbol(word, ruleCount - 1)], context)
                + Score(word, ruleCount - 1, from, to, _model.Below(context, symbol));
    }
}
