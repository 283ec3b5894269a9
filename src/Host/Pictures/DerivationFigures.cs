namespace GrammarGen.Host.Pictures;

/// <summary>The figures of an HPSG derivation, whichever parser has found it.</summary>
internal static class DerivationFigures
{
    public static Picture Of(Reading reading) =>
        Of(reading.Tree, reading.Derivation, node => () => reading.Signs[node.Id - 1]) with { Mrs = reading.Mrs };

    /// <summary>The labelled tree, and the same with the names of rules and entries.</summary>
    public static Picture Of(
        LabelledTree tree, Derivation derivation, Func<Derivation, Func<FeatureStructure>>? signOf = null)
    {
        return new(new("Tree", Draw(derivation, tree)), new("Derivation", Draw(derivation, null), IsExtra: true));

        FigureNode Draw(Derivation node, LabelledTree? labels)
        {
            var children = node.Form is { } form
                ? [FigureNode.Word(form)]
                : node.Daughters.Select((daughter, i) => Draw(daughter, labels?.Children[i]));
            return new(labels?.Label ?? node.Name, children)
            {
                Source = labels is null ? null : node.Name,
                Structure = signOf?.Invoke(node),
            };
        }
    }
}
