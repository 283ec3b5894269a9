using GrammarGen.Host.Pictures;
using GrammarGen.Tag;

namespace GrammarGen.Host.Tag;

/// <summary>A TAG's derived tree, and its derivation tree, in which substitution is dashed as XTAG draws it.</summary>
internal static class TagFigures
{
    public static Picture Of(TagReading reading)
    {
        Figure derivation = new("Derivation tree", Draw(reading.Derivation, reading.Dependencies));
        if (reading.Hpsg is null)
        {
            return new(new("Derived tree", Draw(reading.Tree)), derivation);
        }

        var hpsg = DerivationFigures.Of(reading.Hpsg);
        var (tree, rules) = (hpsg.Figures[0], hpsg.Figures[1]);
        return hpsg with
        {
            Figures = [tree with { Title = "Derived tree" }, derivation, rules with { Title = "HPSG derivation" }],
        };
    }

    private static FigureNode Draw(TagDerivation tree, IReadOnlyList<Dependency> words) => new(
        tree.Words is [] ? tree.Tree : $"{tree.Tree}[{string.Join(' ', tree.Words.Select(word => words[word].Form))}]",
        tree.Children.Select(child => Draw(child, words)))
    {
        Edge = tree.Address,
        IsDashed = tree.Operation == TagOperation.Substitution,
    };

    private static FigureNode Draw(DerivedTree node) => node switch
    {
        { Position: not null } => FigureNode.Word(node.Label),
        { Children: [] } => new(node.Label is "" ? "ε" : node.Label, []) { Style = NodeStyle.Faint },
        _ => new(node.Label, node.Children.Select(Draw)) { Structure = () => Nest(node.Features) },
    };

    /// <summary>Makes a matrix of values that are listed by path.</summary>
    private static FeatureStructure Nest(IEnumerable<KeyValuePair<string, string>> values)
    {
        var matrix = new FeatureStructure("");
        foreach (var feature in values.GroupBy(value => value.Key.Split('.')[0]))
        {
            int below = feature.Key.Length + 1;
            matrix.Add(feature.Key, feature.First() is var (path, atom) && path == feature.Key
                ? new FeatureStructure(atom)
                : Nest(feature.Where(value => value.Key.Length >= below)
                    .Select(value => KeyValuePair.Create(value.Key[below..], value.Value))));
        }

        return matrix;
    }
}
