using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Sfg;

namespace GrammarGen.Compiler.Sfg;

/// <summary>Turns the precedence statements of a node, and those of the grammar, into a strict partial order.</summary>
internal sealed class Precedence(List<(int Feature, IToken At)> global, Features features, SfgContext context)
{
    /// <summary>The pairs of positions in <paramref name="arcs"/> that are ordered. Null if there is a cycle.</summary>
    public List<(int Earlier, int Later)>? Order(List<Label> arcs, IEnumerable<(int Feature, IToken At)> own)
    {
        var statements = global.Concat(own)
            .Select(one => (First: features[one.Feature].Label!, Second: features[one.Feature].Later!, one.At))
            .ToList();
        var after = statements.ToLookup(one => one.First, one => one.Second);
        var patterns = statements.SelectMany(one => new[] { one.First, one.Second }).Distinct().ToList();
        context.Spend(10 * statements.Count * (1 + arcs.Count));

        // A statement is about the arcs whose labels its own subsume, once they are closed off.
        var places = Enumerable.Range(0, arcs.Count);
        var matches = patterns.ToDictionary(
            pattern => pattern,
            pattern => SurfacePlan.SetOf(places.Where(arc => pattern.Subsumes(arcs[arc].CloseOff()))));
        var later = new ulong[arcs.Count];
        for (var i = statements.Count - 1; i >= 0; i--)
        {
            var (first, second, at) = statements[i];
            var (labels, reached) = Follow(second, after, matches);
            if (labels.Contains(first) || (reached & matches[first]) != 0)
            {
                var message = $"{features.Signs.Show(first)} < {features.Signs.Show(second)} is part of a cycle, "
                    + "by which an arc would precede itself.";
                context.Report(DiagnosticRules.CyclicPrecedence, at, message);
                return null;
            }

            Members(matches[first]).ForEach(arc => later[arc] |= reached);
        }

        return [.. later.SelectMany((set, arc) => Members(set).Select(other => (arc, other)))];

        List<int> Members(ulong set) => [.. places.Where(arc => (set & SurfacePlan.Bit(arc)) != 0)];
    }

    /// <summary>
    /// A label and all that must follow it, with their arcs. Two labels that share an arc pass the order on.
    /// </summary>
    private (HashSet<Label> Labels, ulong Arcs) Follow(
        Label from, ILookup<Label, Label> after, Dictionary<Label, ulong> matches)
    {
        HashSet<Label> seen = [from];
        var todo = new Stack<Label>([from]);
        var arcs = 0UL;
        while (todo.Count > 0)
        {
            var label = todo.Pop();
            var hasNewArcs = (matches[label] & ~arcs) != 0;
            var alike = hasNewArcs ? matches.Keys.Where(other => (matches[other] & matches[label]) != 0) : [];
            context.Spend(hasNewArcs ? matches.Count : 1);
            arcs |= matches[label];
            foreach (var next in alike.Append(label).SelectMany(other => after[other]))
            {
                context.Spend(5);
                if (seen.Add(next))
                {
                    todo.Push(next);
                }
            }
        }

        return (seen, arcs);
    }
}
