using System.ComponentModel;

namespace GrammarGen.Generated;

/// <summary>A rule as code: it matches the daughters and builds the mother, or returns false.</summary>
/// <param name="machine">The machine that holds the daughters.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool RuleRoutine(RuleMachine machine);
