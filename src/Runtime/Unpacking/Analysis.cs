using System.Runtime.CompilerServices;
using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Unpacking;

/// <summary>One derivation of a node of a forest: a word, or a rule and its daughters. Readings share these.</summary>
internal sealed class Analysis(int rule, int from, int to, Analysis[] daughters, Word? word)
{
    /// <summary>Recursion up to here needs no look at the stack.</summary>
    private const int SafeDepth = 100;

    public int Rule { get; } = rule;

    public int From { get; } = from;

    public int To { get; } = to;

    public Analysis[] Daughters { get; } = daughters;

    public Word? Word { get; } = word;

    /// <summary>Its sign in the workspace that found it, during that search.</summary>
    public SignId Sign { get; set; }

    /// <summary>The same without seals, if that was needed.</summary>
    public SignId? ExactSign { get; set; }

    /// <summary>Its score in the context in which it was found.</summary>
    public long Score { get; init; }

    /// <summary>
    /// The order of readings: by score, by rule, then by where the daughters end, then by the daughters. It depends on
    /// the derivations alone, and so is the same however the forest was packed.
    /// </summary>
    public static int Compare(Analysis a, Analysis b) => Compare(a, b, 0);

    private static int Compare(Analysis a, Analysis b, int depth)
    {
        if (a == b || a.Score != b.Score || a.Rule != b.Rule)
        {
            return a.Score != b.Score ? b.Score.CompareTo(a.Score) : a.Rule.CompareTo(b.Rule);
        }

        if (a.Word is { } first && b.Word is { } second)
        {
            return Word.Compare(first, second);
        }

        if (depth > SafeDepth)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }

        var order = 0;
        for (var i = 0; i < a.Daughters.Length && order == 0; i++)
        {
            order = a.Daughters[i].To.CompareTo(b.Daughters[i].To);
        }

        for (var i = 0; i < a.Daughters.Length && order == 0; i++)
        {
            order = Compare(a.Daughters[i], b.Daughters[i], depth + 1);
        }

        return order;
    }
}
