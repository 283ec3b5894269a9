using System.Text.RegularExpressions;
using GrammarGen.Compiler;
using GrammarGen.Generator.Emit;
using GrammarGen.Generator.Inputs;
using GrammarGen.Ltig;
using GrammarGen.Sfg;
using GrammarGen.Tag;
using GrammarGen.Tests.Ltig;
using GrammarGen.Tests.Support;
using GrammarGen.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GrammarGen.Tests.Generator;

/// <summary>Whatever a grammar calls things, its code compiles without a warning and parses as the tables do.</summary>
public class HostileNameTests
{
    private const string Text = "*/ \" \\ \\u000A \r\n#error x\u2028#error y\u0085 \u202E\u2066 </summary> & {0} \0";

    /// <summary>What TDL allows as a name: keywords, names that the code uses itself, and odd characters.</summary>
    private static readonly string[] Names =
    [
        "class", "var", "await", "nameof", "global", "this", "m", "t", "f", "set", "share", "routines", "rules", "step",
        "create", "type-id", "rule-machine", "equals", "finalize", "main", "a*/b", "a\\u000ab", "a\u202Eb", "a\u200Db",
        "{0}", "@", "_", "1", "\U0001D49C", "\u05D0", "\u0130", "\u01C5",
    ];

    private static TinyGrammar Hpsg => new()
    {
        Types = string.Concat(Names.Select(name => $"{name} := *top* & [ {name} *top* ].\n"))
            + "sign :+ [ KEY *top* ].",
        Lexicon = "word := sign & [ STEM < \"w\" >, CAT n ].",
        Rules = string.Concat(Names.Select(name =>
            $"{name} := sign & [ CAT s, KEY #k, ARGS < [ CAT n, KEY.{name} {name} & [ {name} #k ] ], "
            + $"[ CAT n, KEY {Quoting.Quote(Text)} ] > ].\n")),
    };

    [Fact]
    public void In_an_HPSG()
    {
        var engines = Hpsg.Compile();

        Assert.Equal(Names.Order(), engines.Parse("w w").Readings.Select(reading => reading.Derivation.Name).Order());
        AssertPlain(engines.Image);
    }

    [Fact]
    public void In_a_TAG_and_its_transducer()
    {
        string name = Compiler.Tag.TagNames.Quote(Text);
        var files = new MemoryFiles
        {
            ["g.tag"] = $$"""
                tag 1
                start S
                tree {{name}} = (S V<>) { V.t:<{{name}}> = {{name}}/class }
                entry w/V = {{name}} { <{{name}}> = {{name}} }
                pos {{name}} = V
                """,
            ["corpus.txt"] = "w\n",
        };
        var compilation = FrontEnds.Compile(new GrammarRequest("g.tag") { EblCorpus = "corpus.txt" }, files, default);
        Assert.Empty(compilation.Diagnostics);

        var result = new TagEngines(compilation.Tables!).OnBoth(p => p.WithStrategy(TagStrategy.Stapler).Parse("w"));

        Assert.Contains(Text, result.Readings.Single().Derivation.ToString(), StringComparison.Ordinal);
        AssertPlain(compilation.Tables!);
    }

    [Fact]
    public void In_an_SFG()
    {
        const string Sign = "a\u202E\u2066b", Lemma = "*/ \" \\ \u2028#error";
        byte[] image = SfgEngines.Compilation($$"""
            signs {{Sign}} class
            order (H] < ({{Sign}}] < (class]
            entry n = { [Cat] N, [H] <> }
            entry w:{{Quoting.Quote(Lemma)}} = { [Cat] S, [H] <>, [{{Sign}}) N{}, [class) N{} }
            """).Tables!;

        var reading = GeneratedParser.Load<SfgParser>(image).Parse("w n n").Readings.Single();

        Assert.Contains(reading.Relations, relation => relation.ToString().Contains(Sign, StringComparison.Ordinal));
        AssertPlain(image);
    }

    [Fact]
    public void In_an_LTIG()
    {
        Derivation tree = new(0, "*/\"\u2028\u202E", 0, 0, 1, [new Derivation(0, "class", 0, 0, 1, "w")]);
        byte[] image = SmallTreebank.Compile(Compiler.Ltig.LtigWriter.Write(SmallTreebank.Counts([tree]))).Tables!;

        Assert.Equal(tree.Name, GeneratedParser.Load<LtigParser>(image).Parse("w").Readings.Single().Derivation.Name);
        AssertPlain(image);
    }

    [Theory]
    [InlineData("/a \"b\" */\u2028\n<c>.tag", "", "class.1 x..\u202E", "@class._1_x._._", "C")]
    [InlineData("/cafe\u0301.tag", "", "", null, "Café")]
    [InlineData("/system.tag", "", "App", "App", "GrammarSystem")]
    [InlineData("/g.tag", "english", "GrammarGen.Generated", "GrammarGen.Generated", "english")]
    public void In_an_item(string path, string name, string root, string? expectedNamespace, string expectedEnd)
    {
        var grammar = ClassNames.Assign([new("app.csproj", root, name, path, "", new([]))]).Single();
        byte[] image = FrontEnds.Compile("g.tag", new MemoryFiles { ["g.tag"] = SmallTag.Text }).Tables!;

        Assert.Equal((null, expectedNamespace), (grammar.Error, grammar.Namespace));
        Assert.EndsWith(expectedEnd, grammar.Name, StringComparison.Ordinal);
        Assert.Empty(GeneratedParser.Compile(GrammarEmitter.Emit(image, grammar.Namespace, grammar.Name))
            .GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning));
    }

    [Theory]
    [InlineData("A\u202EB")]
    [InlineData("A { } class B")]
    [InlineData("System")]
    public void A_name_that_would_not_mean_what_it_shows_is_refused(string name) => Assert.Equal(
        "GG1901", ClassNames.Assign([new("app.csproj", "App", name, "/g.tag", "", new([]))]).Single().Error?.Rule.Id);

    /// <summary>No invisible character is in the code, and no text of the grammar has become a directive.</summary>
    private static void AssertPlain(byte[] image) => Assert.All(GrammarEmitter.Emit(image, "App", "G"), file =>
    {
        Assert.DoesNotMatch(new Regex(@"[\p{C}\p{Zl}\p{Zp}-[\n]]"), file.Text);
        var directives = CSharpSyntaxTree.ParseText(file.Text).GetRoot().DescendantTrivia().Where(t => t.IsDirective);
        Assert.Equal("#nullable enable", directives.Single().ToString().Trim());
    });
}
