using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Unpacking;

/// <summary>
/// Names signs as the LKB does: by the first label whose features unify with the sign's, whatever their two types. If
/// a meta label fits as well, the label of the sign's gap is added.
/// </summary>
internal sealed class Labeller(Workspace workspace)
{
    private readonly Unifier _unifier = workspace.Unifier;
    private readonly LabelTable _labels = workspace.Tables.Labels;

    public string? Label(Structure sign)
    {
        if (First(label => Fits(label, sign) ? Text(label, _labels.NamePath) : null) is not { } name)
        {
            return null;
        }

        return name + First(meta =>
            Text(meta, [_labels.Prefix]) is { } prefix && Fits(meta, sign) && GapLabel(sign) is { } gap
                ? prefix + gap + Text(meta, [_labels.Suffix])
                : null);
    }

    private string? GapLabel(Structure sign) => First(label =>
        _unifier.Find(_unifier.Heap.Load(sign.Cells), _labels.GapPath) is { IsNull: false } gap
        && _unifier.Find(label, _labels.LocalPath) is { IsNull: false } local
        && _unifier.Unify(local, gap)
            ? Text(label, _labels.NamePath)
            : null);

    private string? First(Func<Node, string?> test)
    {
        for (var i = 0; i < _labels.Instances.Count; i++)
        {
            using var aside = new Aside(_unifier);
            if (test(_unifier.Heap.Load(workspace.Shapes.Label(i).Cells)) is { } text)
            {
                return text;
            }
        }

        return null;
    }

    private bool Fits(Node label, Structure structure)
    {
        var sign = _unifier.Heap.Load(structure.Cells);
        return _unifier.Signature.FeaturesOf(label.Type).All(feature =>
            (_labels.NamePath is [var name, ..] && feature == name)
            || _unifier.Find(sign, feature) is not { IsNull: false } value
            || _unifier.Unify(_unifier.Find(label, feature), value));
    }

    private string? Text(Node label, FeatureId[] path) =>
        _unifier.Find(label, path) is { IsNull: false } value && _unifier.Signature.Types.IsString(value.Type)
            ? _unifier.Name(value.Type)
            : null;
}
