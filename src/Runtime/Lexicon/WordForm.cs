using GrammarGen.Morphology;

namespace GrammarGen.Lexicon;

/// <summary>What the lexicon has for the text of a token.</summary>
/// <param name="Graph">The form's possible stems.</param>
/// <param name="Stems">The entries of one word that have one of them.</param>
/// <param name="Multiwords">The longer entries that it may begin, each with the form that does.</param>
internal sealed record WordForm(FormGraph Graph, List<Stem> Stems, List<(int Entry, int Form)> Multiwords);
