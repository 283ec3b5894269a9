using System.ComponentModel;
using GrammarGen.Sfg;

namespace GrammarGen.Generated;

/// <summary>How generated code hands over a stratified feature grammar. Not for other callers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedSfg
{
    /// <inheritdoc cref="GeneratedTag.CreateParser(string, int, TagRoutines)"/>
    public static SfgParser CreateParser(string tables, int length, LabelUnification routines) =>
        SfgParser.FromTables(GeneratedGrammar.Decode(tables, length), routines);

    /// <inheritdoc cref="GeneratedTag.CreateParser(ReadOnlySpan{byte}, TagRoutines)"/>
    public static SfgParser CreateParser(ReadOnlySpan<byte> tables, LabelUnification routines) =>
        SfgParser.FromTables(GeneratedGrammar.Decode(tables), routines);
}
