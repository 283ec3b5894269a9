using GrammarGen.Text;

namespace GrammarGen.Host.Ace;

/// <summary>A reading's derivation and labelled tree, as ACE's flags ask for them.</summary>
internal sealed class AceTrees(HpsgParser parser, AceStyle style)
{
    private readonly UdxLabels? _udx = style.Udx == Udx.None ? null : new(parser, style.Udx == Udx.All);

    public static string Labelled(LabelledTree tree) =>
        $"({string.Join(' ', tree.Children.Select(Labelled).Prepend(Quoting.Quote(tree.Label)))})";

    public string Derivation(Reading reading)
    {
        string derivation = reading.Derivation.ToString(_udx is null ? null : _udx.Label);
        return style.HasRoots ? $"({reading.Root} {derivation})" : derivation;
    }
}
