namespace GrammarGen.Compiler.Sources;

/// <summary>A place in a grammar file. Lines and columns count from 1, columns in UTF-16 units.</summary>
internal readonly record struct SourceLocation(string File, int Line, int Column)
{
    public override string ToString() => $"{File}:{Line}:{Column}";
}
