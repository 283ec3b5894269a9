using GrammarGen.Parsing;
using GrammarGen.Sfg;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Sfg;

public class PaperFigureTests
{
    private const string John = "{[Cat] NP, [H] John}", Joe = "{[Cat] NP, [H] Joe}";
    private const string Mary = "{[Cat] NP, [H] Mary}", Tea = "{[Cat] NP, [H] tea}", What = "{[Cat] NP, [H] what}";

    // In all of paper.sfg, "was" could raise the subject of any VP, so "seemed ill" would be a sixth state.
    private const string Figure7 = """
        order (1] < [H] < [C]
        entry John = { [Cat] NP, [H] <> }
        entry seemed = { [Cat] VP, [0,1) #1, [H] <>, [C] AP{ (1,0] #1 } }
        entry ill = { [Cat] AP, [H] <>, [2,1) NP{} }
        """;

    [Theory]
    [InlineData(1, "Joe gave Mary tea", $"{{[Cat] S, [1] {Joe}, [H] gave, [3,2] {Mary}, [2,8] {Tea}}}")]
    [InlineData(
        2, "John seemed ill", $"{{[Cat] VP, [0,1] #1 {John}, [H] seemed, [C] {{[Cat] AP, [H] ill, [2,1,0] #1}}}}")]
    [InlineData(
        6,
        "Joe was given tea",
        $"{{[Cat] S, [0,1] #1 {Joe}, [H] was, [C] {{[Cat] VP, [H] given, [2,8] {Tea}, [1,8,0] {{}}, [3,2,1,0] #1}}}}")]
    [InlineData(8, "sleep in tea", $"{{[Cat] VP, [H] {{[Cat] V, [H] sleep}}, [LOC] {{[Cat] PP, [F] in, [M] {Tea}}}}}")]
    [InlineData(
        9,
        "what Joe gave to Mary",
        $"{{[/,Q] #1 {What}, [C] {{[Cat] S, [1] {Joe}, [H] gave, [3] {{[Cat] PP, [0,F] to, [M] {Mary}}}, [2,/] #1}}}}")]
    [InlineData(
        9,
        "what sleep in",
        $"{{[/,Q] #1 {What}, [C] {{[Cat] VP, [H] {{[Cat] V, [H] sleep}}, [LOC] {{[Cat] PP, [F] in, [M,/] #1}}}}}}")]
    public void A_sentence_has_the_graph_of_its_figure(int figure, string sentence, string graph) =>
        Assert.Equal((figure, graph), (figure, Assert.Single(SfgEngines.Paper.Parse(sentence).Readings).ToString()));

    [Fact]
    public void Figures_4_and_5_are_the_surface_graph_and_the_predicate_argument_graph()
    {
        var reading = SfgEngines.Paper.Parse("John seemed ill").Readings[0];

        Assert.Equal($"{{[Cat] VP, (1] {John}, [H] seemed, [C] {{[Cat] AP, [H] ill}}}}", $"{reading.SurfaceTree}");
        Assert.Equal(
            $"{{[Cat] VP, [H] seemed, [C] {{[Cat] AP, [H] ill, [2) {John}}}}}", $"{reading.PredicateArgumentGraph}");
    }

    [Fact]
    public void The_chart_of_figure_7_has_five_states() => Assert.Equal(
        [
            $"1:1 0-1 {John}",
            "2:1 1-2 {[Cat] VP, [H] seemed, [0,1) #1 {}, [C] {[Cat] AP, (1,0] #1}}",
            $"2:2 0-2 {{[Cat] VP, [0,1] #1 {John}, [H] seemed, [C] {{[Cat] AP, (1,0] #1}}}}",
            "3:1 2-3 {[Cat] AP, [H] ill, [2,1) {[Cat] NP}}",
            $"3:2 0-3 {{[Cat] VP, [0,1] #1 {John}, [H] seemed, [C] {{[Cat] AP, [H] ill, [2,1,0] #1}}}}",
        ],
        Chart(SfgEngines.Compile(Figure7), "John seemed ill").GroupBy(state => state.Item.End).SelectMany(set =>
            set.Select((state, i) => $"{set.Key}:{i + 1} {state.Item.Start}-{state.Item.End} {state.Graph}")));

    [Fact]
    public void Given_has_four_entries() => Assert.Equal(
        [
            "given:Ditransitive+Terms [1) [2) [3) [H]",
            "given:Ditransitive+Dative+Terms [1) [2,8) [3,2) [H]",
            "given:Ditransitive+Passive+Terms [1,8,0] [2,1) [3) [H]",
            "given:Ditransitive+Dative+Passive+Terms [1,8,0] [2,8) [3,2,1) [H]",
        ],
        Chart(SfgEngines.Paper, "given").Select(state => $"{state.Derivation} {Labels(state.Graph)}"));

    [Fact]
    public void Plain_S_unification_combines_the_rule_graphs_as_the_paper_shows()
    {
        var grammar = SfgEngines.Compile("""
            rule DI = { [H] <>, [3), [2), [1) }
            rule DAT = { (2,8), (3,2) }
            rule PAS = { (2,1), [1,8,0] }
            entry given = DI DAT PAS?
            """);

        Assert.Equal(
            ["[1) [2,8) [3,2) [H]", "[1,8,0] [2,8) [3,2,1) [H]"],
            Chart(grammar, "given").Select(state => Labels(state.Graph)));
    }

    private static string Labels(SGraphNode node) =>
        string.Join(
            ' ', node.Arcs.Where(arc => !arc.IsCategory).Select(arc => arc.Label).Order(StringComparer.Ordinal));

    private static IEnumerable<(SfgItem Item, SGraphNode Graph, string Derivation)> Chart(
        SfgEngines grammar, string sentence)
    {
        var result = grammar.Parse(sentence);
        var builder = new ReadingBuilder(result.Job, result.Forest, new Budget(() => 0));
        foreach (var (number, item) in result.Forest.Items.Index())
        {
            var (graph, _, derivation) = builder.Derive(number, 0);
            Assert.Equal(1, item.Count);
            yield return (item, builder.Publish(graph), derivation);
        }
    }
}
