using GrammarGen.Tests.ChartMapping;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Explaining;

public sealed class SentenceExplanationTests
{
    [Theory]
    [InlineData("Kim saw the dog in the park", "parses, with 2 readings")]
    [InlineData("the dogs barks", "\"the dogs\" (specifier-head", "\"barks\" (", "'3sg' does not unify with '3pl'")]
    [InlineData("Kim saw she", "joining \"saw she\"", "'accusative' comes from object, by way of see (\"saw\")")]
    [InlineData("the dog", "1 analysis spans", "The root 'root' refuses it", "at CAT.HEAD: 'verb' does not unify")]
    [InlineData("the dgo barks", "\"dgo\" is unknown", "Did you mean 'dog'?", "\"barks\" (third-singular-verb (bark))")]
    [InlineData("kims bark", "has entries (kim), but the lexical rules", "plural-noun on")]
    [InlineData("ice sleeps", "only as a part of longer entries (ice-cream)")]
    [InlineData("", "It has no tokens.")]
    public void English_is_explained(string sentence, params string[] passages) =>
        Explained.English(sentence).Output.Says(passages);

    [Fact]
    public void Sentences_are_read_from_standard_input() =>
        Explained.Run(EnglishGrammar.Config, [], "dogs bark\n\ndogs barks\n").Output
            .Says("\"dogs bark\" parses", "\"dogs barks\" has no reading");

    [Fact]
    public void A_rule_that_only_serves_a_whole_sentence_still_makes_constituents() => new TinyGrammar
    {
        Lexicon = """dog := sign & [ STEM < "dog" >, CAT n ]. barks := sign & [ STEM < "barks" >, CAT v ].""",
        Rules = "clause := sign & [ CAT s, ARGS < [ CAT n ], [ CAT v ] > ].",
    }.Explain("barks dog barks dog").Says("\"dog barks\" (clause (dog) (barks))");

    [Fact]
    public void Each_root_gives_its_own_reason() => new TinyGrammar
    {
        Lexicon = """dog := sign & [ STEM < "dog" >, CAT n ].""",
        Roots = "root := sign & [ CAT s ]. command := sign & [ CAT v ].",
        Settings = "parsing-roots := root command.",
    }.Explain("dog").Says("'root' refuses", "'s' does not unify with 'n'", "'command' refuses", "'v' does not unify");

    [Theory]
    [InlineData("yes")]
    [InlineData("no")]
    public void A_word_that_chart_dependencies_remove_is_not_unknown(string early) => new TinyGrammar
    {
        Types = "sign :+ [ HAS cat ]. verb := sign & [ NEEDS cat ].",
        Lexicon = """look := verb & [ STEM < "look" >, CAT s, HAS v, NEEDS n ].""",
        Settings = "chart-dependencies := \"NEEDS\" \"HAS\". "
            + $"process-chart-dependencies-before-lexical-parsing := {early}.",
    }.Explain("look").Says("has entries (look), but chart dependencies remove them", "'n' at HAS");

    [Fact]
    public void A_word_that_is_filtered_names_the_rule() => TokenGrammar.With(
            lexicon: """dog := word & [ STEM < "dog" >, GUESS + ].""",
            filters: "no-guess := mapping & [ +INPUT < [ GUESS + ] > ].")
        .Explain("dog").Says("lexical filtering removes them: no-guess at lfr.tdl:1:1");

    [Fact]
    public void An_entry_that_refuses_its_token_is_not_unknown() =>
        TokenGrammar.With(lexicon: """dog := word & [ STEM < "dog" >, START "7" ].""")
            .Explain("dog").Says("has entries (dog), but they do not unify with the token");

    [Fact]
    public void The_strings_of_tokens_from_two_texts_are_kept_apart()
    {
        var grammar = TokenGrammar.With(generics: """guess := word & [ STEM < "_guess_" >, TOKENS < [] > ].""") with
        {
            Rules = "twice := pair & [ ARGS < [ FORM #f ], word & [ FORM #f ] > ].",
        };

        grammar.Explain("--rule", "twice", "wug", "dax").Says("\"wug\" comes from the token of guess");
    }

    [CorpusTheory]
    [InlineData("erg-2007/grammar/config.tdl", "the dogs barks", "subjh on", "'3s' does not unify with '3p'")]
    [InlineData("erg-2007/grammar/config.tdl", "him sleeps", "subjh on", "'nom' does not unify with 'acc'")]
    [InlineData("indra/grammar/ace/config.tdl", "paket masuk blm", "has no reading", "comes from")]
    [InlineData("zhong/grammar/cmn/zhs/ace/config.tdl", "。 猫", "has no reading", "comes from")]
    public void Large_grammars_are_explained_in_a_few_screens(string config, string sentence, params string[] passages)
    {
        var run = Explained.Run(Corpora.PathOf(config), [sentence]);

        run.Output.Says(passages);
        Assert.InRange(run.Lines.Length, 10, 250);
    }
}
