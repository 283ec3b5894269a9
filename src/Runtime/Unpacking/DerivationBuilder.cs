using GrammarGen.ChartMapping;
using GrammarGen.Parsing;

namespace GrammarGen.Unpacking;

/// <summary>Spells out an analysis, with its nodes numbered from the bottom up.</summary>
internal sealed class DerivationBuilder(ParseJob job)
{
    private int _lastId;

    public Derivation Build(Analysis analysis)
    {
        var (from, to, rules) = (analysis.From, analysis.To, job.Tables.Rules.Instances.Names);
        if (analysis.Word is not { } word)
        {
            var daughters = Array.ConvertAll(analysis.Daughters, Build);
            return new Derivation(++_lastId, rules[analysis.Rule], 0, from, to, daughters);
        }

        var tokens = word.Input?.Tokens ?? job.MappedTokens.Skip(from).Take(to - from);
        var form = string.Join(" ", tokens.Select(token => token.Token.Form));
        var entry = new Derivation(++_lastId, job.Tables.Lexicon.Entries.Names[word.Entry], 0, from, to, form)
        {
            Tokens = job.Tables.Mapping.HasTokens ? tokens.Select(Describe) : [],
        };
        return word.Rules.Aggregate(entry, (daughter, rule) => new Derivation(++_lastId, rules[rule], 0, from, to, [daughter]));
    }

    private (int Id, string Structure) Describe(LatticeToken token) =>
        (token.Id, new TokenWriter(job.Tables.Signature, job.Strings!).Write(token.Cells!));
}
