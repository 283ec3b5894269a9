using System.ComponentModel;

namespace GrammarGen.Generated;

/// <summary>Whether each feature has a value in both of two nodes' bit vectors. Only for generated code.</summary>
/// <param name="a">One node.</param>
/// <param name="b">The other.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool FeatureTest(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b);
