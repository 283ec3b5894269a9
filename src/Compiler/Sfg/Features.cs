using GrammarGen.Compiler.Collections;
using GrammarGen.Sfg;

namespace GrammarGen.Compiler.Sfg;

internal enum FeatureKind
{
    Category,
    Relational,

    /// <summary>An arc of an extension formula, which has to extend an arc that is there.</summary>
    Extension,

    /// <summary>One that does nothing if there is none.</summary>
    OptionalExtension,

    /// <summary>A precedence statement. As an arc of its node, it is unified like the rest of a rule graph.</summary>
    Precedence,

    /// <summary>From the primary root to the dangling one.</summary>
    Dangling,
}

/// <summary>The label of an arc in a rule graph. <c>Later</c> is the second label of a precedence statement.</summary>
internal sealed record Feature(FeatureKind Kind, Label? Label = null, Label? Later = null, string? Category = null);

/// <summary>Numbers the labels of rule graphs, categories first, and unifies them in all ten cases.</summary>
internal sealed class Features
{
    private readonly Interner<Feature> _all = new();
    private readonly Dictionary<(int, int), int> _unified = [];
    private readonly SfgContext _context;

    public Features(RSigns signs, SfgContext context)
    {
        (Signs, _context) = (signs, context);
        signs.Categories.Items.ForEach(name => _all.Add(new Feature(FeatureKind.Category, Category: name)));
    }

    public RSigns Signs { get; }

    public NameInterner Atoms { get; } = new();

    public int Categories => Signs.Categories.Items.Count;

    public Feature this[int number] => _all.Items[number];

    public int Add(Feature feature) => _all.Add(feature);

    public int Add(Label label) => _all.Add(new Feature(FeatureKind.Relational, SfgContext.Limit(label)));

    public string Show(int number) =>
        this[number].Label is { } label ? Signs.Show(label) : $"[{this[number].Category}]";

    /// <summary>Whether the parser has to complete such an arc: it is surface, structural and relational.</summary>
    public bool IsSsr(Arc arc) => !arc.Is(ArcKind.Constraint)
        && this[arc.Label] is { Kind: FeatureKind.Relational, Label: var label } && !Signs.IsNull(label!.Last);

    /// <summary>Unifies a label of the graph so far with one of the next rule graph.</summary>
    public int Unify(int a, int b)
    {
        if (!_unified.TryGetValue((a, b), out var result))
        {
            result = _unified[(a, b)] = Compute(a, b);
        }

        return result;
    }

    private int Compute(int a, int b)
    {
        var (x, y) = this[a].Kind == FeatureKind.Relational ? (this[a], this[b]) : (this[b], this[a]);
        _context.Spend(20 + ((x.Label?.Signs.Length ?? 0) * (y.Label?.Signs.Length ?? 0)));
        return (x.Kind, y.Kind) switch
        {
            (FeatureKind.Relational, FeatureKind.Relational) => x.Label!.Unify(y.Label!) switch
            {
                [] => Graph.None,
                [var only] => Add(only),
                _ => SUnifier.Ambiguous,
            },
            (FeatureKind.Relational, FeatureKind.Extension or FeatureKind.OptionalExtension) =>
                x.Label!.ExtendedBy(y.Label!) is { } extended ? Add(extended) : Graph.None,
            _ => a == b ? a : Graph.None,
        };
    }
}
