namespace GrammarGen.Morphology;

/// <summary>
/// How far a stem has come on its way to the word in the input: all the forms that the spelling rules applied so far
/// can have made of it. An entry of several words has a second graph, for the suffixes of its last word.
/// </summary>
internal readonly record struct Spelling(
    FormGraph Graph, int[] Forms, FormGraph? LastGraph = null, int[]? LastForms = null, int RuleCount = 0)
{
    public bool IsComplete => Array.IndexOf(Forms, 0) >= 0 && (LastForms is null || Array.IndexOf(LastForms, 0) >= 0);

    /// <summary>The state after a rule, or null if the rule does not lead towards the word.</summary>
    public Spelling? Apply(int rule, AffixKind affix)
    {
        var next = affix == AffixKind.Suffix && LastGraph is not null
            ? this with { LastForms = LastGraph.Apply(rule, LastForms!), RuleCount = RuleCount + 1 }
            : this with { Forms = Graph.Apply(rule, Forms), RuleCount = RuleCount + 1 };
        return next.Forms is [] || next.LastForms is [] ? null : next;
    }

    public bool HasSameForms(Spelling other) =>
        Forms.AsSpan().SequenceEqual(other.Forms) && LastForms.AsSpan().SequenceEqual(other.LastForms);
}
