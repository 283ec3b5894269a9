using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Parsing;

/// <summary>
/// Random grammars whose rules pass on, share and test features, among them the ones that the restrictor hides and the
/// ones that a mother loses, and keep or select whole daughters. Without packing and filters every derivation is an
/// edge with its whole sign: the plain definition.
/// </summary>
public class RandomGrammarTests
{
    private const string Types = """
        a := cat. b := cat & [ G bool ]. ab1 := a & b & [ G + ]. ab2 := a & b.
        pair := cat & [ X cat, Y cat ]. same := pair & a & [ X #1, Y #1 ].
        pluses := list. plus-null := pluses & null. plus-cons := pluses & cons & [ FIRST +, REST pluses ].
        sign :+ [ E cat, F cat, HIDDEN cat, KEPT list, RAISED bool, DERIVED bool ].
        odd := sign & [ F #1, HIDDEN #1 ]. deep := sign & [ CAT #1, ARGS.FIRST.CAT #1 ]. odd-deep := odd & deep.
        linked := sign & [ E pair & [ X #1 ], F #1 ]. plain := sign. plain-odd := plain & odd & [ ARGS cons ].
        """;

    private static readonly string[] Values =
        ["a", "b", "ab1", "ab2", "pair", "[ G - ]", "[ X #1 ]", "[ Y #2 ]", "#1", "#1", "#2", "#3"];

    private static readonly string[] Signs =
        ["sign", "sign", "sign", "sign", "sign", "sign", "odd", "odd", "deep", "linked", "plain", "plain-odd"];

    private static readonly string[] Lists =
        ["<! !>", "[ LIST pluses ]", "[ LIST.FIRST - ]", "[ LIST.REST.REST.FIRST #3 ]"];

    private static readonly string[] Restrictors = ["RELS HIDDEN", "RELS HIDDEN", "RELS RAISED", "RELS X KEPT", "STEM"];
    private static readonly string[] Deleted = ["ARGS", "ARGS", "ARGS", "ARGS HIDDEN", "STEM"];

    /// <summary>Set GRAMMARGEN_SEEDS for a longer run.</summary>
    public static TheoryData<int> Seeds =>
    [
        .. Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("GRAMMARGEN_SEEDS"), out var n) ? n : 6),
    ];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Packing_and_filters_change_no_result_and_the_two_engines_agree(int seed)
    {
        var random = new Random(seed);
        var readings = 0;
        for (var round = 0; round < 12 || readings < 500; round++)
        {
            Assert.True(round < 100, $"Only {readings} readings were compared.");
            var engines = Grammar(random).Compile();
            var unfiltered = Unfiltered(engines.Image);
            for (var trial = 0; trial < 30; trial++)
            {
                var sentence = string.Join(" ", random.GetItems(["x", "y", "z"], random.Next(1, 5)));
                if (IsSmall(engines.Tables.Parse(sentence, new ParseOptions { MemoryLimit = 200_000 })))
                {
                    var plain = Engines.Summary(unfiltered.Parse(sentence, new ParseOptions { Packing = false }));
                    Assert.Equal(plain, Engines.Summary(engines.Parse(sentence)));
                    readings += plain.Count - 1;
                }
            }
        }
    }

    // A restrictor that hides what stops a unary rule may let a sign grow without end.
    private static bool IsSmall(ParseResult result)
    {
        try
        {
            return result is { Error: null, Statistics.Analyses: <= 60, Readings.Count: <= 300 };
        }
        catch (ParseLimitException exception) when (exception.Error.Kind == ParseErrorKind.MemoryLimit)
        {
            return false;
        }
    }

    private static HpsgParser Unfiltered(byte[] image)
    {
        var tables = TableStream.Read<GrammarTables>(image);
        var filters = tables.Filters;
        Array.Fill(filters.DaughterVectors, -1);
        (filters.Syntactic, filters.Lexical) = (new(), new());
        filters.Feeds = Rows.Of(Enumerable.Repeat(filters.Feeds[^1].ToArray(), filters.Feeds.Count));
        tables.Rules.All = Array.ConvertAll(tables.Rules.All, rule => rule with { Anchors = Ends.None });
        return new HpsgParser(tables, null);
    }

    private static TinyGrammar Grammar(Random random)
    {
        var grammar = new TinyGrammar
        {
            Types = Types,
            Lexicon = Lines(5, i => $"w{i} := {Entry(random, "xyz"[i % 3])}."),
            LexicalRules = Lines(random.Next(2), i => $"l{i} := {Rule(random, 1, "DERIVED")}."),
            Rules = Lines(5, i => $"r{i} := {Rule(random, i == 0 ? 1 : i == 1 ? random.Next(1, 4) : 2, "RAISED")}."),
            Roots = $"root := sign & {Features(random)}.",
            Settings = $"parsing-packing-restrictor := {Pick(random, Restrictors)}. "
                + $"deleted-daughters := {Pick(random, Deleted)}.",
        };

        // Chance often makes a definition inconsistent.
        var faults = grammar.Diagnostics.ToLookup(d => d.Location.File, d => d.Location.Line - 1);
        return grammar with
        {
            Lexicon = Without(grammar.Lexicon, faults["lexicon.tdl"]),
            LexicalRules = Without(grammar.LexicalRules, faults["lrules.tdl"]),
            Rules = Without(grammar.Rules, faults["rules.tdl"]),
            Roots = faults.Contains("roots.tdl") ? "root := sign." : grammar.Roots,
        };
    }

    private static string Entry(Random random, char word) =>
        $"{Sign(random)} & [ STEM < \"{word}\" >, RAISED -, DERIVED -, "
        + $"RELS {Pick(random, ["<! !>", "<! + !>", "<! - !>", "<! #1 !>", "<! +, #2 !>"])} ]"
        + Sometimes(random, $"[ KEPT < {Sign(random)} > ]");

    // The flag keeps unary rules from feeding each other.
    private static string Rule(Random random, int arity, string flag)
    {
        var daughters = Enumerable.Range(0, arity).Select(i =>
            $"#d{i} & {Sign(random)} & [ RELS [ LIST #l{i}, LAST #l{i + 1} ]{(arity == 1 ? $", {flag} -" : "")} ]"
            + Sometimes(random, $"[ RELS {Pick(random, Lists)} ]")
            + Sometimes(random, $"[ KEPT < {(random.Next(3) == 0 ? $"#d{random.Next(arity)}" : Nested(random))} > ]")
            + Sometimes(random, Daughters(random)));
        return $"{Sign(random)} & [ {flag} {(arity == 1 ? "+" : "-")}, RELS [ LIST #l0, LAST #l{arity} ], "
            + (random.Next(3) == 0 ? $"KEPT < #d{random.Next(arity)} >, " : "")
            + $"ARGS < {string.Join(", ", daughters)} > ]";
    }

    private static string Nested(Random random) =>
        Sign(random) + (random.Next(2) == 0 ? "" : $" & {Daughters(random)}");

    private static string Daughters(Random random) =>
        random.Next(2) == 0 ? "[ ARGS null ]" : $"[ ARGS.FIRST {Sign(random)} ]";

    private static string Sometimes(Random random, string term) => random.Next(7) == 0 ? $" & {term}" : "";

    private static string Sign(Random random) => $"{Pick(random, Signs)} & {Features(random)}";

    private static string Features(Random random)
    {
        var features = ((string[])["CAT", "E", "F", "HIDDEN"]).Where(_ => random.Next(3) == 0);
        return $"[ {string.Join(", ", features.Select(feature => $"{feature} {Pick(random, Values)}"))} ]";
    }

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static string Lines(int count, Func<int, string> line) =>
        string.Join("\n", Enumerable.Range(0, count).Select(line));

    private static string Without(string text, IEnumerable<int> lines) =>
        string.Join("\n", text.Split('\n').Where((_, i) => !lines.Contains(i)));
}
