namespace GrammarGen.Ebl;

/// <summary>A .ebl file cannot be used.</summary>
internal sealed class EblException(int line, string message, bool isStale = false) : Exception(message)
{
    public int Line => line;

    /// <summary>Whether the file is sound, and for another state of the grammar.</summary>
    public bool IsStale => isStale;
}
