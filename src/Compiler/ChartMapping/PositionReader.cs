using System.Text.RegularExpressions;
using GrammarGen.ChartMapping;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.ChartMapping;

/// <summary>Reads position constraints, such as <c>"^&lt;I1&lt;I2, O1@I1, O1@I2"</c>.</summary>
internal static class PositionReader
{
    /// <exception cref="MappingRuleException">They are malformed, or leave an output without a place.</exception>
    public static List<Position> Read(string text, ItemNames items)
    {
        List<Position> positions = [];
        foreach (var chain in text.Split(',').Select(chain => chain.Trim()).Where(chain => chain.Length > 0))
        {
            var parts = Regex.Split(chain, @"\s*(<<|>>|<|>|@)\s*");
            if (parts.Length == 1)
            {
                throw Fault($"'{chain}' is no position constraint; join two items by <, <<, >, >> or @");
            }

            for (var i = 1; i < parts.Length; i += 2)
            {
                var (left, right) = (Item(parts[i - 1], items), Item(parts[i + 1], items));
                var position = parts[i] switch
                {
                    "@" => new Position(left, Relation.Covers, right),
                    "<" => new Position(left, Relation.Meets, right),
                    ">" => new Position(right, Relation.Meets, left),
                    "<<" => new Position(left, Relation.Precedes, right),
                    _ => new Position(right, Relation.Precedes, left),
                };
                Check(position, chain, items);
                positions.Add(position);
            }
        }

        // That an output comes somewhere before or after another item does not place it.
        positions.RemoveAll(position =>
            position.Relation == Relation.Precedes && Math.Max(position.Left, position.Right) >= items.Arity);
        for (var output = 0; output < items.Outputs; output++)
        {
            CheckPlaced(positions, output, items.Arity + output);
        }

        return positions;
    }

    private static int Item(string name, ItemNames items) => name switch
    {
        "^" => Position.Start,
        "$" => Position.End,
        _ => items.Find(name) ?? throw Fault($"a position constraint names '{name}', which is no item of the rule"),
    };

    private static void Check(Position position, string chain, ItemNames items)
    {
        var (left, relation, right) = position;
        if (left == Position.End || right == Position.Start || Math.Max(left, right) < 0
            || (Math.Min(left, right) < 0 && relation == Relation.Covers))
        {
            throw Fault($"'{chain}' cannot hold; ^ comes before an item, and $ after one");
        }

        if (relation == Relation.Covers && Math.Min(left, right) >= items.Arity)
        {
            throw Fault($"'{chain}' places an output by another; let each cover an input or a context");
        }
    }

    private static void CheckPlaced(List<Position> positions, int output, int item)
    {
        var hasStart = positions.Exists(p => p.Right == item || (p.Left == item && p.Relation == Relation.Covers));
        var hasEnd = positions.Exists(p => p.Left == item || (p.Right == item && p.Relation == Relation.Covers));
        if (!hasStart || !hasEnd)
        {
            throw Fault($"no position constraint says where O{output + 1} {(hasStart ? "ends" : "starts")}");
        }
    }

    private static MappingRuleException Fault(string message) => new(DiagnosticRules.BadPosition, message);
}
