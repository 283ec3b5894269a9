using System.Globalization;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>Turns the counts of trees in a corpus into costs.</summary>
internal sealed class XtagCosts
{
    private readonly Dictionary<string, double> _counts = [];

    /// <summary>A list for each part of speech: <c>("A" ((count "tree") ...))</c>.</summary>
    public void Read(SourceText file)
    {
        foreach (var group in LispReader.Read(file))
        {
            var pairs = group.Items is [{ Kind: LispKind.String }, { Kind: LispKind.List } list] ? list.Items : [group];
            foreach (var pair in pairs)
            {
                if (pair.Items is not [var number, { Kind: LispKind.String } tree]
                    || !ulong.TryParse(number.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
                {
                    throw new XtagSyntaxException(pair.Location, "Expected counts: (\"tag\" ((count \"tree\") ...)).");
                }

                var name = XtagTrees.TreeName(tree.Text);
                _counts[name] = CountOf(name) + count;
            }
        }
    }

    /// <summary>
    /// A tree costs the negative logarithm of its share of the counts, each of which is raised by one.
    /// </summary>
    public void Apply(List<TreeSyntax> trees)
    {
        var total = trees.Sum(tree => CountOf(tree.Name) + 1);
        for (var i = 0; i < trees.Count && _counts.Count > 0; i++)
        {
            trees[i] = trees[i] with { Cost = Math.Round(Math.Log(total / (CountOf(trees[i].Name) + 1)), 3) };
        }
    }

    private double CountOf(string tree) => _counts.TryGetValue(tree, out var count) ? count : 0;
}
