using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler;

/// <summary>What came of compiling a grammar of any formalism.</summary>
/// <param name="Diagnostics">All findings.</param>
/// <param name="Tables">The image of the tables; null if there are errors.</param>
internal sealed record Compilation(IReadOnlyList<Diagnostic> Diagnostics, byte[]? Tables)
{
    /// <summary>Null if there are errors, or the grammar is not HPSG.</summary>
    public CheckedGrammar? Grammar { get; init; }
}
