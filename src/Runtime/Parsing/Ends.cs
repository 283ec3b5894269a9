namespace GrammarGen.Parsing;

/// <summary>The ends of a sentence.</summary>
[Flags]
internal enum Ends : byte
{
    None = 0,
    Left = 1,
    Right = 2,
    Both = Left | Right,
}
