using GrammarGen.Host.Parsing;
using GrammarGen.Sfg;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Sfg;

public class SfgPropertyTests
{
    [Fact]
    public void The_surface_graph_of_any_English_reading_is_a_tree_whose_yield_is_the_input()
    {
        var random = new Random(1);
        var sentences = EnglishRelationalTests.Grammatical.Select(row => ((string)row[0]).TrimEnd('?').Split(' '))
            .ToArray();
        int readings = 0;
        for (int i = 0; i < 2_000; i++)
        {
            // The start of one sentence and the end of another.
            var (a, b) = (sentences[random.Next(sentences.Length)], sentences[random.Next(sentences.Length)]);
            string[] words = [.. a[..random.Next(a.Length + 1)], .. b[random.Next(b.Length)..]];
            readings += CheckTrees(SfgEngines.English.Parse(string.Join(' ', words)));
        }

        Assert.InRange(readings, 150, int.MaxValue);
    }

    [Fact]
    public void In_random_grammars_restricted_states_give_the_readings_of_whole_graphs()
    {
        var random = new Random(2);
        var readings = 0;
        var extractions = 0;
        for (int i = 0; i < 150; i++)
        {
            if (SfgEngines.Compilation(RandomGrammar(random)).Tables is not { } image)
            {
                continue;
            }

            var grammar = new SfgEngines(image);
            for (int j = 0; j < 12; j++)
            {
                string sentence = string.Join(' ', random.GetItems(["a", "b", "c", "n", "n", "wh"], random.Next(1, 6)));
                var result = i % 25 == 0 ? grammar.Parse(sentence) : grammar.Tables.Parse(sentence);
                var whole = grammar.Tables.Parse(sentence, new ParseOptions { Packing = false });
                Assert.Equal(whole.Readings.Count, result.Readings.Count);
                if (result.Readings.Count <= 50)
                {
                    Assert.Equal(SfgEngines.Summary(whole).Order(), SfgEngines.Summary(result).Order());
                    readings += CheckTrees(result);
                    extractions += result.Readings.Count(
                        reading => $"{reading}".Contains(",/]", StringComparison.Ordinal));
                }
            }
        }

        Assert.InRange(readings, 500, int.MaxValue);
        Assert.InRange(extractions, 30, int.MaxValue);
    }

    [Fact]
    public void The_word_orders_of_two_tiers_are_the_linear_extensions_of_their_precedence()
    {
        var random = new Random(3);
        for (int i = 0; i < 40; i++)
        {
            // The clause has the arcs 1, 2 and C, and its C has 3, 8 and H. Any of the five words may be the anchor.
            char anchor = "1238H"[i % 5];
            List<string> pairs = [.. Pairs("12C"), .. Pairs("38H")];
            var parser = SfgEngines.Compile($$"""
                entry {{anchor}} = { {{Arc('1')}}, {{Arc('2')}}, [C] { {{Arc('3')}}, {{Arc('8')}}, {{Arc('H')}} } }
                entry {{string.Join(' ', "1238H".Where(word => word != anchor))}} = <>
                {{string.Concat(pairs.Select(pair => $"\norder [{pair[0]}] < [{pair[1]}]"))}}
                """).Tables;

            var expected = from top in Orders("12C").Where(Obeys)
                           from low in Orders("38H").Where(Obeys)
                           select top.Replace("C", low);
            Assert.Equal(
                expected.Order(),
                Orders("1238H").SelectMany(
                    order => parser.Parse(string.Join<char>(' ', order)).Readings.Select(_ => order)).Order());

            string Arc(char sign) => $"[{sign}] {(sign == anchor ? "<>" : sign)}";

            bool Obeys(string order) => pairs.All(pair => order.IndexOf(pair[0]) <= order.IndexOf(pair[1]));
        }

        // Some of the pairs of one order, so that they form no cycle.
        IEnumerable<string> Pairs(string signs)
        {
            string order = Orders(signs).ElementAt(random.Next(6));
            string[] all = [order[..2], order[1..], $"{order[0]}{order[2]}"];
            return all.Where(_ => random.Next(3) == 0);
        }
    }

    private static IEnumerable<string> Orders(string items) =>
        items.Length <= 1
            ? [items]
            : items.SelectMany((first, i) => Orders(items.Remove(i, 1)).Select(rest => first + rest));

    private static string RandomGrammar(Random random)
    {
        string[] labels = ["[1)", "[2)", "[2,1)", "[0,1)", "[0,2)", "[C]", "[C]", "[3)?", "[M]?", "[1,8,0]", "[t)"];
        string[] probes = ["(1,0]", "(1,0]", "(t,0]", "=(1]", "=[C]", "=[2]?", "=[C]"];
        string[] orders = ["(1] < (H]", "(H] < (2]", "(H] < (C]", "(Q] < (C]"];
        return string.Join('\n', (string[])
        [
            "pseudo t = 1 2",
            "entry n = { [Cat] N, [H] <> }",
            "entry wh = { [/,Q] #1 { [H] <> }, [C] {}, dangling { (t,/] #1 } }",
            .. orders.Where(_ => random.Next(3) > 0).Select(order => $"order {order}"),
            .. "aabbc".Select(word => $"entry {word} = {{ {Head()}, {Arcs(labels, random.Next(1, 3), 3)} }}"),
        ]);

        string Head() => random.Next(4) == 0 ? "[H] { [F] <>, [2)? }" : "[H] <>";

        string Arcs(string[] from, int count, int depth) =>
            string.Join(", ", random.GetItems(from, count).Distinct().Select(label => $"{label} {Target(depth)}"));

        string Target(int depth) => random.Next(9) switch
        {
            0 or 1 => "#1",
            2 => "N{}",
            3 => random.GetItems(["{ [Case] x }", "{ [Case] y }", "{ =[Case] x }"], 1)[0],
            4 or 5 or 6 when depth > 0 => $"{{ {Arcs(probes, 1, depth - 1)} }}",
            _ => "",
        };
    }

    /// <summary>
    /// A node that is reached twice would give its words twice. Returns the number of readings checked.
    /// </summary>
    private static int CheckTrees(SfgParseResult result)
    {
        var readings = result.Readings.Leading(200);
        Assert.All(
            readings, reading => Assert.Equal(Enumerable.Range(0, result.Tokens.Count), Yield(reading.SurfaceTree)));
        return readings.Count;

        static IEnumerable<int> Yield(SGraphNode node) => node.Position is { } token
            ? [token]
            : node.Arcs.Where(arc => !arc.IsCategory).SelectMany(arc => Yield(arc.Target)).DefaultIfEmpty(-1);
    }
}
