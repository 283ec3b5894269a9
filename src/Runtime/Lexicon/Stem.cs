using GrammarGen.Morphology;
using GrammarGen.Signs;
using GrammarGen.Types;

namespace GrammarGen.Lexicon;

/// <summary>An entry that spelling rules may turn into some input.</summary>
internal sealed record Stem(int Entry, Spelling Spelling, TypeId[] Dependencies)
{
    /// <summary>The words of the entry without tokens; null until they are first needed.</summary>
    public List<(Word Word, SignId Sign)>? Words { get; set; }
}
