namespace GrammarGen.Unification;

/// <summary>A structure has outgrown the heap or the limit on depth, as an infinite one does.</summary>
internal sealed class StructureLimitException(string message) : Exception(message);
