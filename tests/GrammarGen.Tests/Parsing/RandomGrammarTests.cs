using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Parsing;

/// <summary>
/// Random grammars whose rules pass on, share and test features, among them the ones that the restrictor hides and the
/// ones that a mother loses. Without packing every derivation is an edge with its whole sign: the plain definition.
/// </summary>
public class RandomGrammarTests
{
    private const string Types = """
        a := cat. b := cat & [ G bool ]. ab1 := a & b & [ G + ]. ab2 := a & b. pair := cat & [ X cat, Y cat ]. same := pair & a & [ X #1, Y #1 ].
        pluses := list. plus-null := pluses & null. plus-cons := pluses & cons & [ FIRST +, REST pluses ].
        sign :+ [ F cat, HIDDEN cat, RAISED bool ].
        odd := sign & [ F #1, HIDDEN #1 ]. deep := sign & [ CAT #1, ARGS.FIRST.CAT #1 ]. odd-deep := odd & deep.
        """;

    private static readonly string[] Values = ["a", "b", "ab1", "ab2", "pair", "[ G - ]", "[ X #1 ]", "[ Y #2 ]", "#1", "#1", "#2", "#3"];
    private static readonly string[] Signs = ["sign", "sign", "sign", "sign", "odd", "deep"];
    private static readonly string[] Lists = ["<! !>", "[ LIST pluses ]", "[ LIST.FIRST - ]", "[ LIST.REST.REST.FIRST #3 ]"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Packing_changes_no_result_and_the_two_engines_agree(int seed)
    {
        var random = new Random(seed);
        var readings = 0;
        for (var round = 0; round < 12; round++)
        {
            var grammar = Grammar(random);
            var engines = grammar.Compile();
            for (var trial = 0; trial < 30; trial++)
            {
                var sentence = string.Join(" ", Enumerable.Range(0, random.Next(1, 5)).Select(_ => "xyz"[random.Next(3)]));
                if (engines.Tables.Parse(sentence).Statistics.Analyses > 60 || engines.Tables.Parse(sentence).Readings.Count > 500)
                {
                    continue;
                }

                var plain = Engines.Summary(engines.Tables.Parse(sentence, new ParseOptions { Packing = false }));
                Assert.Equal(plain, Engines.Summary(engines.Parse(sentence)));
                readings += plain.Count - 1;
            }
        }

        Assert.True(readings > 500, $"Only {readings} readings were compared.");
    }

    private static TinyGrammar Grammar(Random random)
    {
        var grammar = new TinyGrammar
        {
            Types = Types,
            Lexicon = Lines(5, i => $"w{i} := {Sign(random)} & [ STEM < \"{"xyz"[i % 3]}\" >, RAISED -, RELS {Relations(random)} ]."),
            Rules = Lines(5, i => $"r{i} := {Rule(random, i == 0 ? 1 : i == 1 ? random.Next(1, 4) : 2)}."),
            Roots = $"root := sign & {Features(random)}.",
            Settings = "parsing-packing-restrictor := RELS HIDDEN.",
        };

        // Chance often makes a definition inconsistent.
        var faults = grammar.Diagnostics.ToLookup(d => d.Location.File, d => d.Location.Line - 1);
        return grammar with
        {
            Lexicon = Without(grammar.Lexicon, faults["lexicon.tdl"]),
            Rules = Without(grammar.Rules, faults["rules.tdl"]),
            Roots = faults.Contains("roots.tdl") ? "root := sign." : grammar.Roots,
        };
    }

    // RAISED keeps unary rules from feeding each other.
    private static string Rule(Random random, int arity)
    {
        var daughters = Enumerable.Range(0, arity).Select(i =>
            $"{Sign(random)} & [ RELS [ LIST #l{i}, LAST #l{i + 1} ]{(arity == 1 ? ", RAISED -" : "")} ]"
            + (random.Next(8) == 0 ? $" & [ RELS {Pick(random, Lists)} ]" : ""));
        return $"{Sign(random)} & [ RAISED {(arity == 1 ? "+" : "-")}, RELS [ LIST #l0, LAST #l{arity} ], ARGS < {string.Join(", ", daughters)} > ]";
    }

    private static string Relations(Random random) => Pick(random, ["<! !>", "<! + !>", "<! - !>", "<! #1 !>", "<! +, #2 !>"]);

    private static string Sign(Random random) => $"{Pick(random, Signs)} & {Features(random)}";

    private static string Features(Random random) =>
        $"[ {string.Join(", ", ((string[])["CAT", "F", "HIDDEN"]).Where(_ => random.Next(2) == 0).Select(f => $"{f} {Pick(random, Values)}"))} ]";

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static string Lines(int count, Func<int, string> line) => string.Join("\n", Enumerable.Range(0, count).Select(line));

    private static string Without(string text, IEnumerable<int> lines) =>
        string.Join("\n", text.Split('\n').Where((_, i) => !lines.Contains(i)));
}
