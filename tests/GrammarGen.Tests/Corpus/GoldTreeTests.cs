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
            (found, undefined, ungrammatical, found + undefined + ungrammatical),
            (Count(GoldOutcome.Found), Count(GoldOutcome.UndefinedName), Count(GoldOutcome.Ungrammatical),
                outcomes.Count));

        int Count(GoldOutcome kind) => outcomes.Count(outcome => outcome == kind);
    }
}
