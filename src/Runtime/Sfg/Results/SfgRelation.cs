namespace GrammarGen.Sfg;

/// <summary>A predicate-argument relation between two words.</summary>
public sealed class SfgRelation
{
    internal SfgRelation(SGraphNode head, string sign, SGraphNode? dependent) =>
        (Head, Sign, Dependent) = (head, sign, dependent);

    /// <summary>The head word of the arc's source.</summary>
    public SGraphNode Head { get; }

    /// <summary>The arc's initial R-sign.</summary>
    public string Sign { get; }

    /// <summary>The head word of its target; null if there is none, as for the agent of <c>tea was given</c>.</summary>
    public SGraphNode? Dependent { get; }

    /// <summary>The relation between the lemmas, as in <c>2(give, tea)</c> or <c>1(give, _)</c>.</summary>
    public override string ToString() =>
        $"{Sign}({SGraphWriter.Name(Head.Lemma!)}, {(Dependent is null ? "_" : SGraphWriter.Name(Dependent.Lemma!))})";
}
