using GrammarGen.Tables;

namespace GrammarGen.Compiler;

/// <summary>A grammar that has compiled without errors, as the analyses and explanations take it.</summary>
/// <param name="Sources">What was read.</param>
/// <param name="Model">The definitions, over the whole hierarchy.</param>
/// <param name="Tables">
/// Their rules, entries and roots are numbered as the model's are, and so are features. Types and strings are only if
/// the tables were compiled with <see cref="Hierarchy.Whole"/>.
/// </param>
internal sealed record CheckedGrammar(GrammarSources Sources, GrammarModel Model, GrammarTables Tables);

/// <summary>The types that tables hold. Results are the same with either.</summary>
internal enum Hierarchy
{
    /// <summary>Only those that parsing can meet.</summary>
    Compressed,

    /// <summary>All, numbered as in the model.</summary>
    Whole,
}
