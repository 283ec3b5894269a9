using GrammarGen.ChartMapping;
using GrammarGen.Signs;
using GrammarGen.Types;

namespace GrammarGen.Lexicon;

/// <summary>An entry with lexical rules applied, fully spelled and ready for the chart.</summary>
/// <param name="Entry">The lexical entry.</param>
/// <param name="Rules">The lexical rules, innermost first.</param>
/// <param name="Dependencies">Its type at each path of the chart dependencies, or none.</param>
internal sealed record Word(int Entry, int[] Rules, TypeId[] Dependencies)
{
    /// <summary>Set if the word was found in a lattice. Otherwise its tokens are those between its vertices.</summary>
    public WordInput? Input { get; init; }

    /// <summary>An order of the words between two vertices.</summary>
    public static int Compare(Word a, Word b)
    {
        if (a.Entry != b.Entry)
        {
            return a.Entry.CompareTo(b.Entry);
        }

        var order = a.Rules.AsSpan().SequenceCompareTo(b.Rules);
        return order != 0 ? order : (a.Input?.Number ?? 0).CompareTo(b.Input?.Number ?? 0);
    }
}

/// <summary>What an entry was found for in a lattice. With the entry, it gives the sign in any workspace.</summary>
/// <param name="Number">Its place among those of the sentence, which are found in the order of their tokens.</param>
/// <param name="Tokens">The tokens.</param>
/// <param name="Orthography">The stem that overwrites the spelling of a generic entry, or none.</param>
internal sealed record WordInput(int Number, LatticeToken[] Tokens, TypeId Orthography);

/// <summary>A word at its place in a sentence.</summary>
/// <param name="Word">The word.</param>
/// <param name="From">The vertex at which it starts.</param>
/// <param name="To">The vertex at which it ends.</param>
/// <param name="Sign">
/// Its sign, which is valid only while the chart is built. It is exact but for the strings that a packed chart erases,
/// which a word from a lattice has renamed.
/// </param>
internal readonly record struct ChartWord(Word Word, int From, int To, SignId Sign);
