using GrammarGen.Compiler.Ebl;
using GrammarGen.Generator.Emit;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ebl;

public class EblTests
{
    private static readonly TagParser Full = TagEngines.Compile(Flights.Grammar).Tables;

    [Fact]
    public void The_example_of_the_paper_gives_V_N_D_N_and_any_number_of_P_N()
    {
        var parser = BySentences(Flights.Example);
        var (machine, tags) = (parser.Tables.Transducer!, parser.Tables.Categories);
        List<string> accepted = [];
        List<(int State, string Tags)> paths = [(0, "")];
        for (var length = 0; length < 11; length++)
        {
            accepted.AddRange(paths.Where(path => machine.IsFinal[path.State]).Select(path => path.Tags).Distinct());
            paths =
            [
                .. from path in paths
                   from arc in machine.Arcs[machine.FirstArc[path.State]..machine.FirstArc[path.State + 1]]
                   select (arc.Target, path.Tags + tags[machine.Tuples[arc.Tuple].Tag]),
            ];
        }

        Assert.Equal(["VNDN", "VNDNPN", "VNDNPNPN", "VNDNPNPNPN"], accepted);
    }

    [Fact]
    public void Look_up_gives_the_tuples_of_the_paper()
    {
        var result = BySentences("show me the flights from Boston").WithStrategy(TagStrategy.LookUp)
            .Parse("show me a list to Monday");

        Assert.Equal(
            [
                "V/(show, -, -, -)", "N/(name, V, show, -1)", "D/(det, N, noun, +1)", "N/(noun, V, show, -1)",
                "P/(pp, N, noun, 0)", "N/(name, P, pp, -1)",
            ],
            result.AlmostParse.Select(tuples => tuples.Single()));
        Assert.Equal((TagPath.LookUp, 0), (result.Path, result.Readings.Count));
    }

    [Fact]
    public void A_further_modifier_gets_every_attachment()
    {
        const string Sentence = Flights.Example + " on Monday";
        TagParseResult[] results =
            [BySentences(Flights.Example).Parse(Sentence), Flights.TrainedOn(Flights.Example).Parse(Sentence)];

        foreach (var result in results)
        {
            Assert.Equal((TagPath.Stapler, 5), (result.Path, result.Readings.Count));
            Assert.Equal(Views(Full.Parse(Sentence)), Views(result));
            Assert.Equal(
                [3, 5, 7], result.Readings.Select(reading => reading.Dependencies[8].Head!.Value).Distinct().Order());
        }
    }

    [Fact]
    public void Attachments_are_counted_without_being_listed()
    {
        var result = BySentences(Flights.Example).Parse("show me the flights" + " to Boston".Times(20));

        Assert.Equal((TagPath.Stapler, 6_564_120_420), (result.Path, result.Readings.LongCount));
    }

    [Fact]
    public void A_complement_auxiliary_tree_is_not_starred()
    {
        var parser = BySentences("we think the flights leave").WithStrategy(TagStrategy.Stapler);

        Assert.Equal(
            [1, 0, 0],
            ((string[])["Boston think the flights leave", "the flights leave", "we think we think the flights leave"])
                .Select(sentence => parser.Parse(sentence).Readings.Count));
    }

    [Theory]
    [InlineData("show me a flights")]
    [InlineData("a list leave")]
    public void The_stapler_unifies_features(string sentence)
    {
        var result = BySentences("show me a list", "the flights leave").WithStrategy(TagStrategy.Stapler)
            .Parse(sentence);

        Assert.NotEmpty(result.AlmostParse);
        Assert.Empty(result.Readings);
    }

    [Theory]
    [InlineData(TagStrategy.Default, TagPath.Parser, 1)]
    [InlineData(TagStrategy.RestrictedParser, TagPath.Parser, 1)]
    [InlineData(TagStrategy.Stapler, TagPath.Stapler, 0)]
    public void Only_the_stapler_alone_loses_an_unfamiliar_sentence(TagStrategy strategy, TagPath path, int readings)
    {
        var result = BySentences(Flights.Example).WithStrategy(strategy).Parse("list the flights");

        Assert.Equal((path, readings), (result.Path, result.Readings.Count));
    }

    [Fact]
    public void Look_up_restricts_the_trees_of_the_parser()
    {
        const string Sentence = "list the list from Boston";

        var restricted = BySentences(Sentence).WithStrategy(TagStrategy.RestrictedParser).Parse(Sentence);

        Assert.Equal(Views(Full.Parse(Sentence)), Views(restricted));
        Assert.InRange(restricted.Statistics.Edges, 1, Full.Parse(Sentence).Statistics.Edges - 1);
    }

    [Fact]
    public void A_rare_tree_of_a_frequent_word_gets_a_second_try_in_text_without_tags()
    {
        string[] corpus = [.. Enumerable.Repeat("list the flights", 40), "show me a list"];
        var trained = Flights.TrainedOn(string.Join('\n', corpus));

        Assert.Equal(TagPath.Stapler, trained.Parse("list the flights").Path);
        Assert.Equal(TagPath.Stapler, trained.Parse("list the list").Path);
        Assert.Equal(TagPath.Parser, trained.Parse("list the list/N").Path);
    }

    [Fact]
    public void Phrases_that_were_seen_make_up_a_sentence_that_was_not()
    {
        string[] corpus = ["list the flights from Boston", "we leave", "look up Boston for me"];
        var byPhrases = Flights.TrainedOn(string.Join('\n', corpus));
        string[] unseen = ["the flights from a list leave", "look up the flights to Boston for a list"];

        foreach (var sentence in unseen)
        {
            Assert.Equal(TagPath.Parser, BySentences(corpus).Parse(sentence).Path);
            Assert.Equal(TagPath.Stapler, byPhrases.Parse(sentence).Path);
            Assert.Equal(Views(Full.Parse(sentence)), Views(byPhrases.Parse(sentence)));
        }

        Assert.Contains(
            "0 => tag switch", GrammarEmitter.Emit(byPhrases.Image, null, "G")[^1].Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2, "noun", "pp")]
    [InlineData(4, "name")]
    public void Gold_dependencies_choose_the_derivations_that_are_kept(int headOfMonday, params string[] headTrees)
    {
        (string Form, int Head, string Relation)[] words =
        [
            ("list", 0, "root"), ("the", 3, "det"), ("flights", 1, "obj"), ("from", 5, "case"), ("Boston", 3, "nmod"),
            ("on", 7, "case"), ("Monday", headOfMonday + 1, "nmod"),
        ];
        var conllu =
            words.Select((word, i) => $"{i + 1}\t{word.Form}\t_\t_\t_\t_\t{word.Head}\t{word.Relation}\t_\t_\n");
        var sentence = CorpusSentence.ReadAll("c.conllu", string.Concat(conllu)).Single();

        var best = sentence.Ranked(sentence.Parse(Full, new(), default), Full.Tables)[0];

        Assert.Contains(best.Dependencies[best.Dependencies[5].Head!.Value].Tree, headTrees);
    }

    [Fact]
    public void Minimising_keeps_the_language_and_leaves_no_two_states_alike()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var (random, automaton) = (new Random(seed), new Automaton());
            int[] states = [0, .. Enumerable.Range(0, 3).Select(_ => automaton.AddState())];
            for (var arc = 0; arc < 8; arc++)
            {
                automaton.AddArc(random.Next(4), random.Next(2), random.Next(4));
            }

            automaton.Finals.Add(states[random.Next(4)]);

            var minimal = automaton.Minimized(default);

            Assert.Equal(Language(automaton, [0], 8), Language(minimal, [0], 8));
            Assert.Distinct(Enumerable.Range(0, minimal.Count).Select(state => Language(minimal, [state], 8)));
        }

        // A bit for each string of the labels 0 and 1, up to a length: whether it is accepted from these states.
        static string Language(Automaton some, int[] states, int depth)
        {
            var own = states.Any(some.Finals.Contains) ? "1" : "0";
            return depth == 0 ? own : own + After(0) + After(1);

            string After(int label)
            {
                var arcs = states.SelectMany(some.ArcsOf).Where(arc => arc.Label == label);
                return Language(some, [.. arcs.Select(arc => arc.Target).Distinct()], depth - 1);
            }
        }
    }

    [Fact]
    public void A_strategy_that_needs_a_transducer_is_refused_without_one() =>
        Assert.Throws<InvalidOperationException>(() => Full.WithStrategy(TagStrategy.Stapler));

    private static List<string> Views(TagParseResult result) =>
        [.. result.Readings.Select(reading => $"{reading.Derivation} {reading.Tree}").Order()];

    private static TagParser BySentences(params string[] corpus)
    {
        var trainer = new Trainer(Full, new ParseOptions(), default);
        var explanations = trainer.ExplainAll(CorpusSentence.ReadAll("corpus.txt", string.Join('\n', corpus)), 1);
        return Full.With(trainer.Merge(explanations, EblLevel.Sentence));
    }
}
