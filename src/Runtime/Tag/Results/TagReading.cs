namespace GrammarGen.Tag;

/// <summary>One analysis of a sentence by a TAG. Each of its views is made when it is first asked for.</summary>
public sealed class TagReading
{
    private readonly TagJob _job;
    private readonly TagForest _forest;
    private readonly Choice _choice;

    internal TagReading(TagJob job, TagForest forest, Choice choice) =>
        (_job, _forest, _choice) = (job, forest, choice);

    /// <summary>The elementary trees, and how they are combined.</summary>
    public TagDerivation Derivation =>
        field ??= Parsing.LargeStack.IfNeeded(() => new TagDerivation(_job, _forest, _choice.Before!, -1, -1));

    /// <summary>The derived tree, with its features.</summary>
    public DerivedTree Tree => field ??= Parsing.LargeStack.IfNeeded(() => Hpsg is { } hpsg
        ? HpsgMapping.TreeOf(hpsg.Tree, hpsg.Derivation)
        : new TreeDeriver(_job.Tables, _job.Words, _forest.Roots[_choice.Edge].Start).Derive(Derivation));

    /// <summary>
    /// If the TAG was compiled from HPSG, the same reading there, with its derivation, feature structure and MRS; else
    /// null. The derived tree then has the HPSG's node labels, and no features of its own.
    /// </summary>
    public Reading? Hpsg =>
        field ??= Parsing.LargeStack.IfNeeded(() => _job.Hpsg?.ReadingOf(_job.Tables, Derivation));

    /// <summary>One for each token, in their order.</summary>
    public IReadOnlyList<Dependency> Dependencies =>
        field ??= Parsing.LargeStack.IfNeeded(() => new DependencyReader(_job).Read(Derivation));

    /// <summary>The heuristic cost by which readings are ordered, the lowest first.</summary>
    public double Cost => _choice.Cost / 1000.0;

    /// <summary>The derived tree.</summary>
    public override string ToString() => Tree.ToString();
}
