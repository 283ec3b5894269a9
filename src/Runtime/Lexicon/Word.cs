using GrammarGen.Parsing;
using GrammarGen.Types;

namespace GrammarGen.Lexicon;

/// <summary>An entry with lexical rules applied, fully spelled and ready for the chart.</summary>
/// <param name="Entry">The lexical entry.</param>
/// <param name="Rules">The lexical rules, innermost first.</param>
/// <param name="Dependencies">Its type at each path of the chart dependencies, or none.</param>
internal sealed record Word(int Entry, int[] Rules, TypeId[] Dependencies);

/// <summary>A word at its place in a sentence.</summary>
/// <param name="Word">The word.</param>
/// <param name="From">The vertex at which it starts.</param>
/// <param name="To">The vertex at which it ends.</param>
/// <param name="Sign">Its exact sign, which is valid only while the chart is built.</param>
internal readonly record struct ChartWord(Word Word, int From, int To, SignId Sign);
