using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Lexicon;

/// <summary>Drops the words that select something, such as a particle, that no word of the sentence has.</summary>
internal static class ChartDependencies
{
    /// <param name="words">The words or entries of a sentence.</param>
    /// <param name="typesOf">Pairs of the type that a word needs and the type that it has; either may be none.</param>
    /// <param name="unifier">Meets the types.</param>
    public static List<T> Reduce<T>(List<T> words, Func<T, TypeId[]> typesOf, Unifier unifier)
    {
        var offers = new List<TypeId>[words.Count == 0 ? 0 : typesOf(words[0]).Length / 2];
        for (var i = 0; i < offers.Length; i++)
        {
            offers[i] = [];
            foreach (var word in words)
            {
                var offer = typesOf(word)[(2 * i) + 1];
                if (offer != TypeId.None && !offers[i].Contains(offer))
                {
                    offers[i].Add(offer);
                }
            }
        }

        return words.FindAll(word => AreMet(typesOf(word), offers, unifier));
    }

    private static bool AreMet(TypeId[] types, List<TypeId>[] offers, Unifier unifier)
    {
        for (var i = 0; i < offers.Length; i++)
        {
            var isMet = types[2 * i] == TypeId.None;
            for (var j = 0; j < offers[i].Count && !isMet; j++)
            {
                isMet = unifier.Meet(types[2 * i], offers[i][j]) != TypeId.None;
            }

            if (!isMet)
            {
                return false;
            }
        }

        return true;
    }
}
