namespace GrammarGen.Benchmarks;

/// <summary>A program of PET's, and the compiled grammar that it works on.</summary>
internal sealed record Peer(string Program, FileInfo Grammar);
