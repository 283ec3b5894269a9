using GrammarGen.Host.Pictures;
using GrammarGen.Host.Screens;
using GrammarGen.Text;

namespace GrammarGen.Cli.Hierarchies;

/// <summary>A part of a hierarchy for a terminal, and for Graphviz.</summary>
internal static class HierarchyText
{
    public static string Outlines(Neighbourhood types, Palette palette)
    {
        return $"{Outline("Supertypes", type => type.Supertypes)}\n{Outline("Subtypes", type => type.Subtypes)}";

        string Outline(string title, Func<ShownType, List<ShownType>> next)
        {
            var lines = new TreeDrawing(palette).Outline(Unfold(types.Middle, next, []), joinsChains: false);
            return $"{palette.Paint(Ink.Strong, title)}\n{string.Join('\n', lines)}\n";
        }
    }

    public static string Dot(Neighbourhood types)
    {
        var numbers = types.Types.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        string grey = $", color=\"{Svg.Faint}\", fontcolor=\"{Svg.Faint}\", style=dashed";
        var lines = types.Types.SelectMany(type => type.Subtypes
            .Select(subtype => $"  n{numbers[type]} -> n{numbers[subtype]};\n")
            .Prepend($"  n{numbers[type]} [label={Quoting.ForGraphviz(type.Label)}{(type.IsUnused ? grey : "")}"
                + $"{(type == types.Middle ? ", penwidth=2" : "")}];\n"));
        return $"digraph {{\n  rankdir=LR;\n  node [shape=box];\n  edge [dir=none];\n{string.Concat(lines)}}}\n";
    }

    /// <summary>What lies beyond a type is listed only where it is first met.</summary>
    private static FigureNode Unfold(ShownType type, Func<ShownType, List<ShownType>> next, HashSet<ShownType> seen)
    {
        bool isNew = seen.Add(type);
        string label = type.Label + (type.IsUnused ? " (unused)" : "")
            + (isNew || next(type) is [] ? "" : " (see above)");
        return new(label, isNew ? next(type).Select(other => Unfold(other, next, seen)) : [])
        {
            Style = type.IsUnused ? NodeStyle.Faint : NodeStyle.Label,
        };
    }
}
