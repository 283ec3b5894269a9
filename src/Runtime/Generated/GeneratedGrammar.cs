using System.Buffers.Text;
using System.ComponentModel;
using System.Runtime.InteropServices;
using GrammarGen.Tables;

namespace GrammarGen.Generated;

/// <summary>How generated code hands over a grammar. Not for other callers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedGrammar
{
    /// <summary>A parser from tables that are held in a string, two bytes to a character.</summary>
    /// <param name="tables">The tables, padded to an even length.</param>
    /// <param name="length">Their length in bytes.</param>
    /// <param name="routines">For each rule, its exact routine and then its restricted one.</param>
    public static HpsgParser CreateParser(string tables, int length, RuleRoutine?[] routines) =>
        FromImage(Decode(tables, length), routines);

    /// <summary>A parser from tables too large for a string literal.</summary>
    /// <param name="tables">The tables in Base64.</param>
    /// <param name="routines">For each rule, its exact routine and then its restricted one.</param>
    public static HpsgParser CreateParser(ReadOnlySpan<byte> tables, RuleRoutine?[] routines) =>
        FromImage(Decode(tables), routines);

    internal static ReadOnlySpan<byte> Decode(string tables, int length) =>
        MemoryMarshal.AsBytes(tables.AsSpan()).Slice(0, length);

    internal static ReadOnlySpan<byte> Decode(ReadOnlySpan<byte> tables)
    {
        var image = new byte[Base64.GetMaxDecodedFromUtf8Length(tables.Length)];
        Base64.DecodeFromUtf8(tables, image, out _, out var length);
        return image.AsSpan(0, length);
    }

    private static HpsgParser FromImage(ReadOnlySpan<byte> image, RuleRoutine?[] routines) =>
        new(TableStream.Read<GrammarTables>(image), routines);
}
