using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

/// <summary>What one file says, before includes are followed and environments are known.</summary>
internal abstract record TdlStatement
{
    /// <summary>A definition, provisionally in the type environment.</summary>
    public sealed record Define(Definition Definition) : TdlStatement;

    public sealed record LetterSet(LetterSetSyntax Set) : TdlStatement;

    /// <summary>A defined name or a string that is not written in NFC, as it is written.</summary>
    public sealed record Spelling(string Text) : TdlStatement;

    public sealed record Include(SourceLocation Location, string File) : TdlStatement;

    public sealed record Begin(SourceLocation Location, TdlEnvironment Environment) : TdlStatement;

    public sealed record End(SourceLocation Location, bool IsType) : TdlStatement;

    /// <summary>Text that could not be read, with the name that it was to define, if any.</summary>
    public sealed record Broken(Diagnostic Diagnostic, string? Name) : TdlStatement;
}
