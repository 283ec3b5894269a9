using System.ComponentModel;

namespace GrammarGen.Generated;

/// <summary>The arcs that leave a state of an EBL transducer on a tag. Only for generated code.</summary>
/// <param name="state">The state.</param>
/// <param name="tag">The tag.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate (int First, int End) TransducerStep(int state, int tag);
