using System.Runtime.CompilerServices;
using GrammarGen.ChartMapping;
using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Ranking;

namespace GrammarGen.Unpacking;

/// <summary>Spells out an analysis, with its nodes numbered from the bottom up and scored in their places.</summary>
internal sealed class DerivationBuilder(ParseJob job)
{
    private readonly RankingModel _model = job.Tables.Ranking;
    private readonly WordScorer _words = new(job);
    private int _lastId;

    public Derivation Build(Analysis analysis) => LargeStack.IfNeeded(() =>
    {
        _lastId = 0;
        return Build(analysis, _model.TopContext).Derivation;
    });

    private (Derivation Derivation, int Symbol, long Score) Build(Analysis analysis, int context)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (from, to) = (analysis.From, analysis.To);
        if (analysis.Word is { } word)
        {
            var rules = word.Rules.Length;
            var wordScore = _words.Score(word, rules, from, to, context);
            return (Build(word, rules, from, to, context), _words.Symbol(word, rules), wordScore);
        }

        var symbol = _model.SymbolOfRule(analysis.Rule);
        var daughters = Array.ConvertAll(
            analysis.Daughters, daughter => Build(daughter, _model.Below(context, symbol)));
        var score = _model.Score(symbol, Array.ConvertAll(daughters, d => d.Symbol), context)
            + daughters.Sum(d => d.Score);
        return (Branch(analysis.Rule, score, from, to, Array.ConvertAll(daughters, d => d.Derivation)), symbol, score);
    }

    private Derivation Build(Word word, int rules, int from, int to, int context)
    {
        var score = _words.Score(word, rules, from, to, context);
        if (rules > 0)
        {
            var daughter = Build(word, rules - 1, from, to, _model.Below(context, _words.Symbol(word, rules)));
            return Branch(word.Rules[rules - 1], score, from, to, [daughter]);
        }

        var name = job.Tables.AsWritten[job.Tables.Lexicon.Entries.Names[word.Entry]];
        return new Derivation(++_lastId, name, score * RankingModel.Unit, from, to, job.FormOf(word, from, to))
        {
            Tokens = job.Tables.Mapping.HasTokens ? job.TokensOf(word, from, to).Select(Describe) : [],
        };
    }

    private Derivation Branch(int rule, long score, int from, int to, Derivation[] daughters)
    {
        var name = job.Tables.AsWritten[job.Tables.Rules.Instances.Names[rule]];
        return new Derivation(++_lastId, name, score * RankingModel.Unit, from, to, daughters);
    }

    private (int Id, string Structure) Describe(LatticeToken token) =>
        (token.Id, new TokenWriter(job.Tables.Signature, job.Strings!).Write(token.Cells!));
}
