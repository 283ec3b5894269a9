using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Corpus;

/// <summary>The trees that the authors of grammars with token mapping chose are among our readings.</summary>
public class GoldTreeTests(ITestOutputHelper output)
{
    [CorpusTheory]
    [InlineData("indra/grammar", "indra/gold", 522, 11, 19)]
    [InlineData("zhong/grammar/cmn/zhs", "zhong/gold", 675, 0, 6)]
    public void Every_gold_tree_that_the_grammar_allows_is_found_with_its_MRS(
        string grammar, string gold, int found, int undefined, int ungrammatical)
    {
        var engines = Engines.Compile(Corpora.PathOf(grammar + "/ace/config.tdl"), new DiskFiles());

        var outcomes = GoldTrees.JudgeAll(engines, Corpora.PathOf(gold), output.WriteLine);

        Assert.Equal(
            (found, undefined, ungrammatical),
            (Count(GoldOutcome.Found), Count(GoldOutcome.UndefinedName), Count(GoldOutcome.Ungrammatical)));
        Assert.Equal(found + undefined + ungrammatical, outcomes.Count);

        int Count(GoldOutcome kind) => outcomes.Count(outcome => outcome == kind);
    }

    [CorpusFact]
    public void The_model_of_Zhong_puts_most_gold_trees_first()
    {
        var parser = Engines.Compile(Corpora.PathOf("zhong/grammar/cmn/zhs/ace/config.tdl"), new DiskFiles()).Tables;
        var items = GoldTrees.Read(Corpora.PathOf("zhong/gold"));

        var first = items.Count(item => parser.Parse(item.Input).Readings.Take(1).Any(
            best => Brackets.Of(best.Derivation) == Brackets.Of(item.Results[0].Derivation)));

        output.WriteLine($"{first} of {items.Count}");
        Assert.InRange(first, items.Count / 2, items.Count);
    }
}
