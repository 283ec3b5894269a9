using GrammarGen.Parsing;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Filters;

/// <summary>
/// Finds the rules whose mothers are of use only at an end of the sentence: by the rule filter, each can be nothing but
/// a root, or the outermost daughter of another such rule.
/// </summary>
internal static class Anchoring
{
    public static void Infer(RuleTable rules, Rows feeds)
    {
        // The last row of the filter is for words, and is no rule's.
        var syntactic = Enumerable.Range(0, feeds.Count - 1).ToList();
        var ruleOf = syntactic.SelectMany(rule => Enumerable.Repeat(rule, rules[rule].Arity)).ToArray();
        var anchors = syntactic.ConvertAll(_ => Ends.Both);
        for (var isChanged = true; isChanged;)
        {
            isChanged = false;
            foreach (var rule in syntactic)
            {
                var ends = Ends.Both;
                foreach (var position in feeds[rule])
                {
                    ends &= anchors[ruleOf[position]] & rules[ruleOf[position]].SidesOf(position);
                }

                ends |= rules[rule].Anchors;
                isChanged |= ends != anchors[rule];
                anchors[rule] = ends;
            }
        }

        syntactic.ForEach(rule => rules.All[rule] = rules[rule] with { Anchors = anchors[rule] });
    }
}
