using GrammarGen.Compiler.Collections;
using GrammarGen.Ltig;

namespace GrammarGen.Compiler.Ltig;

/// <summary>
/// Estimates which anchors a template has. An anchor also gets the templates of those that share one with it, which
/// does for entries without classes what a part of speech does in Chiang's model.
/// </summary>
internal sealed class TreeSmoother(Tally<(int Anchor, int Template)> seen, int anchors, int templates)
{
    /// <summary>How many events an anchor borrows for each template that it was seen with.</summary>
    private const double Doubt = 2;

    /// <summary>A template with less of what is borrowed is left out, to keep the tables small.</summary>
    private const double LeastShare = 5e-4;

    private readonly (int Template, double Count)[][] _ofAnchor = Group(seen, anchors, pair => pair);
    private readonly (int Anchor, double Count)[][] _ofTemplate =
        Group(seen, templates, pair => (pair.Template, pair.Anchor));

    /// <summary>By anchor.</summary>
    public ElementaryTree[] Estimate(CancellationToken cancellation)
    {
        List<(int Template, int Anchor, double Count)> trees = [];
        var totals = new double[templates];
        var sums = Array.ConvertAll(_ofAnchor, row => row.Sum(one => one.Count));
        for (var anchor = 0; anchor < anchors; anchor++)
        {
            cancellation.ThrowIfCancellationRequested();
            var counts = Borrowed(anchor, sums);
            var reserved = Doubt * _ofAnchor[anchor].Length;
            var own = sums[anchor] / (sums[anchor] + reserved);
            for (var template = 0; template < templates; template++)
            {
                counts[template] = counts[template] < LeastShare ? 0 : counts[template] * reserved * own;
            }

            Array.ForEach(_ofAnchor[anchor], one => counts[one.Template] += one.Count * own);
            for (var template = 0; template < templates; template++)
            {
                if (counts[template] > 0)
                {
                    trees.Add((template, anchor, counts[template]));
                    totals[template] += counts[template];
                }
            }
        }

        return [.. trees.Select(tree =>
            new ElementaryTree(tree.Template, tree.Anchor, (float)(tree.Count / totals[tree.Template])))];
    }

    private static (int, double)[][] Group(
        Tally<(int Anchor, int Template)> seen, int rows, Func<(int Anchor, int Template), (int Row, int Column)> place)
    {
        var byRow = seen.All.ToLookup(one => place(one.Item).Row, one => (place(one.Item).Column, (double)one.Count));
        return [.. Enumerable.Range(0, rows).Select(row => byRow[row].ToArray())];
    }

    /// <summary>
    /// Where a walk ends that goes from an anchor to a template, on to an anchor, and on to a template.
    /// </summary>
    private double[] Borrowed(int anchor, double[] sums)
    {
        var (alike, shares) = (new double[anchors], new double[templates]);
        foreach (var (template, count) in _ofAnchor[anchor])
        {
            var row = _ofTemplate[template];
            var total = 0.0;
            foreach (var other in row)
            {
                total += other.Anchor == anchor ? 0 : Affinity(other);
            }

            foreach (var other in row)
            {
                alike[other.Anchor] += other.Anchor == anchor ? 0 : count / sums[anchor] * Affinity(other) / total;
            }
        }

        for (var other = 0; other < anchors; other++)
        {
            if (alike[other] > 0)
            {
                foreach (var (template, count) in _ofAnchor[other])
                {
                    shares[template] += alike[other] * count / sums[other];
                }
            }
        }

        return shares;

        // An anchor that has all sorts of template says less about what goes with this one.
        double Affinity((int Anchor, double Count) other) => other.Count / Math.Sqrt(sums[other.Anchor]);
    }
}
