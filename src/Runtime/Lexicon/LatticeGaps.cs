using GrammarGen.ChartMapping;
using GrammarGen.Parsing;

namespace GrammarGen.Lexicon;

/// <summary>Finds the tokens to blame when no sequence of words leads through a lattice.</summary>
internal static class LatticeGaps
{
    public static bool Exist(List<ChartWord> words, int end) => Furthest(words, 0, end) < end;

    /// <summary>The shortest token at each vertex where the words break off, and its index among the input's.</summary>
    public static List<(Token Token, int Index)> Unknown(ParseJob job, List<ChartWord> words, int end)
    {
        List<(Token Token, int Index)> unknown = [];
        for (var vertex = Furthest(words, 0, end); vertex < end;)
        {
            var token = job.MappedTokens.Where(next => next.From == vertex).OrderBy(next => next.To).FirstOrDefault();
            if (token is null)
            {
                unknown.AddRange(Deleted(job));
            }
            else
            {
                unknown.Add(InInput(token, job.InitialTokens));
            }

            vertex = Furthest(words, token?.To ?? vertex + 1, end);
        }

        return [.. unknown.Distinct()];
    }

    private static int Furthest(List<ChartWord> words, int start, int end)
    {
        var isReached = new bool[end + 1];
        isReached[start] = true;
        foreach (var word in words.OrderBy(word => word.From))
        {
            isReached[word.To] |= isReached[word.From];
        }

        return Array.LastIndexOf(isReached, true);
    }

    /// <summary>A mapped token is named as the input spells it, unless more than its case has changed.</summary>
    private static (Token Token, int Index) InInput(LatticeToken mapped, LatticeToken[] input)
    {
        var index = Array.FindIndex(input, token => Overlap(token.Token, mapped.Token));
        if (index < 0)
        {
            return (mapped.Token, mapped.From);
        }

        var original = input[index].Token;
        var isSameWord = original.Form.Equals(mapped.Token.Form, StringComparison.OrdinalIgnoreCase);
        return (isSameWord ? original : mapped.Token, index);
    }

    private static IEnumerable<(Token Token, int Index)> Deleted(ParseJob job) => job.InitialTokens
        .Select((token, index) => (token.Token, index))
        .Where(input => input.Token.Start >= 0 && !job.MappedTokens.Any(mapped => Overlap(input.Token, mapped.Token)));

    private static bool Overlap(Token a, Token b) => a.Start < b.End && b.Start < a.End;
}
