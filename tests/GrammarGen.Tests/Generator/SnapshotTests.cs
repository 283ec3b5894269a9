using System.Text.RegularExpressions;
using GrammarGen.Compiler;
using GrammarGen.Generator.Emit;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Generator;

/// <summary>
/// The code that small grammars give, as a person reads it. After a change that is meant, run these tests with
/// GRAMMARGEN_UPDATE_SNAPSHOTS=1, and review the difference in Snapshots/.
/// </summary>
public partial class SnapshotTests
{
    [Fact]
    public void An_HPSG_gets_routines_for_each_rule()
    {
        var grammar = new TinyGrammar
        {
            Types = "agreeing := sign & [ PLURAL bool ].",
            Lexicon = """
                dog := agreeing & [ STEM < "dog" >, CAT n, PLURAL - ].
                bark := agreeing & [ STEM < "bark" >, CAT v, PLURAL + ].
                """,
            Rules = """
                subject-head := sign & [ CAT s, ARGS < [ CAT n, PLURAL #number ], [ CAT v, PLURAL #number ] > ].
                """,
            LexicalRules = """
                plural-noun := %suffix (* s) agreeing & [ CAT #cat, PLURAL +, ARGS < [ CAT #cat & n, PLURAL - ] > ].
                """,
        };

        AssertSnapshot("hpsg", new("config.tdl"), grammar.Sources());
    }

    [Fact]
    public void A_TAG_gets_a_test_of_features_and_its_transducer() => AssertSnapshot(
        "tag",
        new("g.tag") { EblCorpus = "corpus.txt" },
        new() { ["g.tag"] = SmallTag.Text, ["corpus.txt"] = "dogs bark\nKim sees dogs\n" });

    [Fact]
    public void A_relational_grammar_gets_its_unifications_of_labels()
    {
        const string Grammar = """
            sfg 1
            signs 1 2 H
            null 0 /
            category Cat
            head H
            order (1] < (H] < (2]
            rule Unaccusative = { (2,1) }
            entry ice = { [Cat] NP, [H] <> }
            entry melts = Unaccusative { [Cat] S, [H] <>, [2) NP{} }
            """;

        AssertSnapshot("sfg", new("g.sfg"), new() { ["g.sfg"] = Grammar });
    }

    private static void AssertSnapshot(string name, GrammarRequest request, MemoryFiles files)
    {
        var compilation = FrontEnds.Compile(request, files, default);
        Assert.Empty(compilation.Diagnostics);
        var generated = GrammarEmitter.Emit(compilation.Tables!, "App", "Small");
        string code = string.Join("\n", generated.Select(file => $"//// {file.Name}\n{file.Text}"));
        code = Release().Replace(Image().Replace(code, "\"IMAGE\", LENGTH,"), "RequireRelease(\"RELEASE\")");

        string path = Path.Combine(Corpora.Checkout, $"tests/GrammarGen.Tests/Generator/Snapshots/{name}.txt");
        if (Environment.GetEnvironmentVariable("GRAMMARGEN_UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(path, code);
        }

        Assert.Equal(File.ReadAllText(path), code);
    }

    [GeneratedRegex(@"(?m)(?<=^ +)"".*"",\n +\d+,$")]
    private static partial Regex Image();

    [GeneratedRegex(@"RequireRelease\("".*""\)")]
    private static partial Regex Release();
}
