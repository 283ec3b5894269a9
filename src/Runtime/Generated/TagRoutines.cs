using System.ComponentModel;

namespace GrammarGen.Generated;

/// <summary>The code that was generated for a TAG. Not for other callers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record TagRoutines
{
    /// <summary>The test of finite-valued features.</summary>
    public FeatureTest? Features { get; init; }

    /// <summary>For a TAG that was compiled from HPSG, the routines of its rules.</summary>
    public IReadOnlyList<RuleRoutine?>? Rules { get; init; }

    /// <summary>The state machine of an EBL transducer.</summary>
    public TransducerStep? Step { get; init; }
}
