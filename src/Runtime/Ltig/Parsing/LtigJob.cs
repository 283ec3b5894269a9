using GrammarGen.Parsing;

namespace GrammarGen.Ltig;

/// <summary>One sentence, as a lattice with its last vertex, and its limits.</summary>
internal sealed record LtigJob(
    IReadOnlyList<LatticeWord> Words, int Length, ParseOptions Options, CancellationToken Cancellation)
    : Job(Options, Cancellation);
