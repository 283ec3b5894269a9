using Antlr4.Runtime;
using GrammarGen.Sfg;

namespace GrammarGen.Compiler.Sfg;

/// <summary>A graph, and the rule graphs that have made it. One that changed nothing is not among them.</summary>
internal sealed class Combination(Graph graph, RuleGraph? last = null, Combination? earlier = null)
{
    public Graph Graph => graph;

    public List<RuleGraph> Parts => field ??= Trace();

    /// <summary>As in Ditransitive+Dative.</summary>
    public string Name => field ??= string.Join("+", Parts.Select(part => part.Rule).OfType<string>().Distinct());

    private RuleGraph? Last => last;

    private Combination? Earlier => earlier;

    /// <summary>Where the last such label is written.</summary>
    public IToken? PlaceOf(Func<int, bool> isWanted) =>
        Parts.SelectMany(part => part.Places).LastOrDefault(place => isWanted(place.Feature)).At;

    private List<RuleGraph> Trace()
    {
        List<RuleGraph> parts = [];
        for (var step = this; step.Last is not null; step = step.Earlier!)
        {
            parts.Add(step.Last);
        }

        parts.Reverse();
        return parts;
    }
}
