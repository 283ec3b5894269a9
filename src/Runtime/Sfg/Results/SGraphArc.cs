namespace GrammarGen.Sfg;

/// <summary>An arc of an S-graph.</summary>
public sealed class SGraphArc
{
    private readonly SfgLabels _labels;
    private readonly int _label;
    private readonly LabelKind _stratum;

    internal SGraphArc(SfgLabels labels, int label, SGraphNode target, LabelKind stratum = LabelKind.None) =>
        (_labels, _label, Target, _stratum) = (labels, label, target, stratum);

    /// <summary>
    /// The label, such as <c>[3,2,1]</c>. Of that, a surface tree shows <c>(1]</c>, and a predicate-argument graph
    /// <c>[3)</c>.
    /// </summary>
    public string Label => _stratum switch
    {
        LabelKind.Surface when AllSigns is [_, .., var final] => $"({final}]",
        LabelKind.PredicateArgument when AllSigns is [var initial, _, ..] => $"[{initial})",
        _ => _labels.Texts[_label],
    };

    /// <summary>The R-signs of <see cref="Label"/>, from the initial one to the final one.</summary>
    public IReadOnlyList<string> Signs => field ??= _stratum switch
    {
        LabelKind.Surface => [AllSigns.Last()],
        LabelKind.PredicateArgument => [AllSigns[0]],
        _ => AllSigns,
    };

    /// <summary>Whether it is a category arc, such as <c>[Case]</c>, and not a relational one.</summary>
    public bool IsCategory => _label < _labels.Categories;

    /// <summary>Where it leads.</summary>
    public SGraphNode Target { get; }

    private string[] AllSigns => _labels.SignsOf(_label);

    /// <summary>The label and the graph below it.</summary>
    public override string ToString() => $"{Label} {Target}";

    internal bool IsIn(LabelKind stratum) => _labels.Is(_label, stratum);

    internal SGraphArc In(LabelKind stratum, SGraphNode target) => new(_labels, _label, target, stratum);
}
