using GrammarGen.Compiler;
using GrammarGen.Compiler.Analysis;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Parsing;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Limits;

/// <summary>Grammars that would take quadratic or exponential time, from a thread with a small stack.</summary>
public class GrammarLimitTests
{
    private static readonly Dictionary<string, Func<MemoryFiles>> Grammars = new()
    {
        ["features"] = () => Types(Lines(10_001, i => $"t{i} := *top* & [ F{i} *top* ].")),
        ["doubling"] = () => Types(
            "b := *top* & [ L *top*, R *top* ]. e0 := b.\n"
            + Lines(60, i => $"e{i + 1} := b & [ L e{i} & [ L *top* ], R e{i} & [ L *top* ] ].")),
        ["list"] = () => Types($"t := sign & [ STEM < {"s, ".Times(20_000)} s & n > ]."),
        ["brackets"] = () => Types("(".Times(1_000_000)),
        ["unclosed"] = () => Types("a := b & [ F ^\n".Times(500)),
        ["undefined"] = () => Types(Lines(1001, i => $"type{i} := lost{i}.")),
        ["rules"] = () => new TinyGrammar { Rules = Lines(3001, i => $"r{i} := sign & [ ARGS < sign > ].") }.Sources(),
        ["includes"] = () => new TinyGrammar
        {
            Top = ":include \"large\". ".Times(100),
            Files = { ["large.tdl"] = ";" + new string('x', 100_000) },
        }.Sources(),
        ["regex"] = () => new TinyGrammar
        {
            Settings = "preprocessor := t.rpp.",
            Files = { ["t.rpp"] = $":[ ]\n!{"(a|".Times(201)}{")".Times(201)}\tb" },
        }.Sources(),
        ["quotes"] = () => new() { ["g.sfg"] = "sfg 1\nentry a = " + "\\\"".Times(500_000)[1..] },
        ["equations"] = () => Tag(Lines(4001, i => $"tree t{i} = (S \"a\") {{ S.t:<f{i % 70}> = S.b:<g{i / 70}> }}")),
    };

    [Theory]
    [InlineData("features", "GG1109: The grammar has more than 10000 features.")]
    [InlineData("doubling", "GG1109: The grammar has 20 definitions that are too large")]
    [InlineData("list", "GG1109: The grammar has a path of more than 2500 features, in 't'.")]
    [InlineData("brackets", "types.tdl(1,1): error GG1010")]
    [InlineData("unclosed", "types.tdl(101,14): error GG1012")]
    [InlineData("undefined", "After 1000 errors, no more are reported.")]
    [InlineData("rules", "GG1109: The grammar has more than 3000 syntactic rules.")]
    [InlineData("includes", "GG1004: Files that are included again come to more than 4000000 characters.")]
    [InlineData("regex", "Groups nest over 200 deep.")]
    [InlineData("quotes", "g.sfg(2,11): error GG3501: The quote is not closed")]
    [InlineData("equations", "GG1109: The grammar has equations between more than 4000 different pairs of paths.")]
    public void A_grammar_past_a_limit_is_refused(string name, string message)
    {
        var errors = Compile(Grammars[name]()).Diagnostics.Where(found => found.Rule.Severity == Severity.Error);

        Assert.Contains(message, errors.Last().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_chain_of_supertypes_compiles_and_parses()
    {
        var grammar = new TinyGrammar
        {
            Types = "t0 := sign.\n" + Lines(1000, i => $"t{i + 1} := t{i}."),
            Lexicon = Lines(1001, i => $"w{i} := t{i} & [ STEM < \"w{i}\" >, CAT s ]."),
        };

        var parser = HpsgParser.FromTables(Compile(grammar.Sources()).Tables!);

        Assert.Equal(1, Threads.OnSmallStack(() => parser.Parse("w1000").Readings.Count));
    }

    [Fact]
    public void Shared_nodes_with_very_many_paths_compile_and_are_a_limit_in_an_MRS()
    {
        var grammar = new TinyGrammar
        {
            Types = "b := *top* & [ A *top*, B *top*, C *top*, D *top*, E *top*, F *top* ]. d0 := b.\n"
                + Lines(30, i => $"d{i + 1} := b & [ A #x & d{i} & [ A *top* ], B #x, C #x, D #x, E #x, F #x ].")
                + "relation := *top* & [ PRED *top*, ARG0 b ]. sign :+ [ CONT *top* ].",
            Lexicon = """a := sign & [ STEM < "a" >, CAT s, CONT.RELS <! [ PRED "p", ARG0 d30 ] !> ].""",
            Rules = "r := sign & [ ARGS < [ CONT.RELS.LIST.FIRST.ARG0 d30 & [ A *top* ] ], [ CAT n ] > ].",
            Settings = "semantics-path := CONT. semarg-type := b.",
        };

        var reading = HpsgParser.FromTables(Compile(grammar.Sources()).Tables!).Parse("a").Readings[0];

        Assert.Equal(
            "a variable has more than 10000 properties", Assert.Throws<ParseLimitException>(() => reading.Mrs).Message);
    }

    [Fact]
    public void A_long_chain_of_categories_compiles_and_parses()
    {
        var text = Lines(300, i => $"tree t{i} = (C{i} C{i + 1}!)") + "tree last = (C300 \"a\")\nstart C0";

        Assert.Single(TagParser.FromTables(Compile(Tag(text)).Tables).Parse("a").Readings);
    }

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    private static MemoryFiles Types(string types) => new TinyGrammar { Types = types }.Sources();

    private static MemoryFiles Tag(string statements) => new() { ["g.tag"] = "tag 1\n" + statements };

    private static Compilation Compile(MemoryFiles files) => Threads.OnSmallStack(() =>
    {
        var compilation = FrontEnds.Compile(files.Count == 1 ? files.Keys.Single() : "config.tdl", files);
        LargeStack.Run(() => compilation.Grammar is { } grammar ? GrammarAnalysis.Run(grammar) : []);
        return compilation;
    });
}
