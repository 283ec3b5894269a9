using System.ComponentModel;

namespace GrammarGen.Generated;

/// <summary>The label that two labels of an S-graph unify to, or -1. Only for generated code.</summary>
/// <param name="a">One label.</param>
/// <param name="b">The other.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate int LabelUnification(int a, int b);
