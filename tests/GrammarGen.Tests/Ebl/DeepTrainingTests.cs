using GrammarGen.Compiler.Ebl;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ebl;

public class DeepTrainingTests
{
    [Fact]
    public void A_derivation_that_outgrows_the_stack_teaches_each_link_once()
    {
        const string Grammar = """
            tag 1
            tree more = (S@NA A<>@NA S!)
            tree last = (S@NA Z<>@NA)
            entry a/A = more
            entry z/Z = last
            """;
        var parser = TagEngines.Compile(Grammar).Tables;
        var corpus = CorpusSentence.ReadAll("corpus.txt", "a ".Times(499) + "z");
        var trainer = new Trainer(parser, new ParseOptions(), default);

        var transducer = Threads.OnSmallStack(() => trainer.Merge(trainer.ExplainAll(corpus, 1), EblLevel.Sentence));

        // The first word has no head, and that of every other is the nearest on its left.
        Assert.Equal([-1, 0], transducer.Tuples.Select(tuple => tuple.Ordinal).Distinct().Order());
    }
}
