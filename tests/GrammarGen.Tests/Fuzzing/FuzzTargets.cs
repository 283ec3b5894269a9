using System.IO.Compression;
using System.Text;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Ebl;
using GrammarGen.Generator.Caching;
using GrammarGen.Tests.Ebl;
using GrammarGen.Tests.HpsgToTag;
using GrammarGen.Tests.Idioms;
using GrammarGen.Tests.Ltig;
using GrammarGen.Tests.Support;
using GrammarGen.Tests.Tag;
using GrammarGen.Tests.Tagging;
using static GrammarGen.Tests.Fuzzing.FuzzTarget;

namespace GrammarGen.Tests.Fuzzing;

/// <summary>A target for each reader. The files are those under grammars/, and model-written samples.</summary>
internal static class FuzzTargets
{
    private const string Conllu = "# sent_id = 1\n1\tKim\tKim\tNOUN\tN\t_\t2\tnsubj\t_\t_\n"
        + "2-3\tx\t_\t_\t_\t_\t_\t_\t_\t_\n2\tsees\tsee\tVERB\tVB\t_\t0\troot\t_\t_\n"
        + "3\tdogs\tdog\tNOUN\tN\t_\t2\tobj\t_\t_\n\n";

    private const string Lattice = """(1, 0, 1, <0:4>, 1, "dogs", 0, "null", "NNS" 0.9 "VBZ" 0.1) """
        + """(2, 1, 2, <5:9>, 1, "bark" "Bark", 0, "null") (3, 0, 2, 1 2, "Kim", 0, "null")""" + "\n";

    private const string Semi = "variables:\ne < i : TENSE tense.\npredicates:\n"
        + "_tabs_n < thing & b : ARG0 x { NUM pl }, [ ARG1 x ].\ninclude: more.smi\n";

    private const string Weights = ":begin :features 3.\n(0) [1 (0) object verb noun] 0.25 {0 0 0 0} [0 0]\n"
        + "(1) [1 (2) ^ object verb \"keep\"] -1.5\n(2) [1 (1) object compound noun noun] 1e-1\n";

    private static readonly string[] English = ["Kim saw the dogs in the park.", "the cat slept", "dogs don't bark"];
    private static readonly string[] Kasper = ["I know what Kim wants to give to Sandy", "who Kim thinks likes Sandy"];

    public static Dictionary<string, Func<FuzzTarget>> All { get; } = new()
    {
        ["config"] = () => OfGrammar(Shipped("english"), new("config.tdl"), "config", English),
        ["tdl"] = () => OfGrammar(Shipped("english"), new("config.tdl"), @"(?<!config)\.tdl", English),
        ["irregs"] = () => OfGrammar(Shipped("english"), new("config.tdl"), "irregs|inflection", English),
        ["vpm"] = () => OfGrammar(Shipped("english"), new("config.tdl"), "vpm", English),
        ["repp"] = () => OfGrammar(WithModules(Shipped("english")), new("config.tdl"), "rpp", English),
        ["semi"] = () => Idioms("smi"),
        ["mem"] = () => Idioms("mem"),
        ["tagger"] = () => Idioms("hmm"),
        ["idioms"] = () => Idioms("mtr|config|types"),
        ["token mapping"] = () => OfGrammar(
            TokenMapping(), new("config.tdl"), "tmr|lfr|gle|config|types", "a 12 New York a-b", "a"),
        ["to-tag"] = () => OfGrammar(Shipped("kasper"), new("config.tdl", IsToTag: true), "tdl", Kasper),
        ["tag"] = () => OfGrammar(Shipped("tag"), new("english.tag"), "tag", "the old old dog sleeps", "Kim sleeps"),
        ["small tag"] = () => OfGrammar(new() { ["g.tag"] = Flights.Grammar }, new("g.tag"), "tag", Flights.Example),
        ["typed tag"] = () => OfGrammar(
            new() { ["g.tag"] = CompiledTag.Own("kasper").Text }, new("g.tag"), "g", Kasper),
        ["xtag"] = () => OfGrammar(
            XtagReaderTests.Files(), new("g.gram"), "", "owls not Off doze off", "owl/NOUN dozes/VBZ off/RP"),
        ["xmg"] = () => OfGrammar(
            new() { ["g.xml"] = XmgTests.Trees, ["g-lemma.xml"] = XmgTests.Lemmas, ["morphs.xml"] = XmgTests.Morphs },
            new("g.xml"),
            "xml",
            "old he gives up"),
        ["ebl"] = () => OfGrammar(Ebl(), new("g.tag") { Ebl = "m.ebl" }, "ebl", Flights.Example, "we leave"),
        ["ebl corpus"] = () => OfGrammar(
            Small(), new("g.tag") { EblCorpus = "in.conllu" }, "conllu|tag", SmallTag.Ambiguous),
        ["ltig"] = () => OfGrammar(
            new() { ["m.ltig"] = SmallTreebank.Model() }, new("m.ltig"), "m", "Kim will see the big wug in New York ."),
        ["sfg"] = () => OfGrammar(
            Shipped("relational"), new("paper.sfg"), "paper", "Mary was given tea", "Joe seemed ill"),
        ["english sfg"] = () => OfGrammar(
            Shipped("relational"), new("english.sfg"), "english", "Joe saw dogs in the park", "what did Joe see"),
        ["head rules"] = () => OfCommand(Treebank(), "rules", "ltig train ~/bank --rules ~/heads.rules -o ~/m.ltig"),
        ["hds"] = () => OfCommand(Treebank(), "hds", "ltig train ~/bank --rules ~/h.hds -o ~/m.ltig"),
        ["udf"] = () => OfCommand(Treebank(), "bank/", "ltig train ~/bank --rules ~/heads.rules -o ~/m.ltig"),
        ["profile"] = () => OfCommand(Profile(), "gold/", "test -g ~/g.dat ~/gold"),
        ["mrs"] = () => OfCommand(Profile(), "gold/result", "test -g ~/g.dat ~/gold -o ~/out"),
        ["conllu"] = () => OfCommand(Small(), "conllu", "parse -g ~/g.tag ~/in.conllu --format conllu -n 3"),
        ["sentences"] = () => OfCommand(Profile(), "txt", "parse -g ~/g.dat ~/in.txt -n 3 --max-memory 16"),
        ["yy"] = () => OfCommand(Profile(), "yy", "-g ~/g.dat -y -n 3 ~/in.yy"),
        ["image"] = () => OfCommand(Profile(), "dat", "parse -g ~/g.dat ~/in.txt"),
        ["cache"] = Cache,
    };

    private static MemoryFiles Shipped(string grammar) => MemoryFiles.From(OwnGrammars.PathOf(grammar));

    private static MemoryFiles WithModules(MemoryFiles files)
    {
        files["config.tdl"] += "\npreprocessor-modules := module.rpp.";
        files["tokenizer.rpp"] += "\n>module\n";
        files["module.rpp"] = "=<[a-z]{2,9}>\n#1\n!(?<=\\w)([[:punct:]]|\\p{Lu})(?!\\d)$\t\t \\1\n#\n>1\n<more.rpp\n";
        files["more.rpp"] = Shipped("atis")["tokenizer.rpp"].Replace("\n:", "\n;");
        return files;
    }

    private static FuzzTarget Idioms(string victims)
    {
        var grammar = IdiomTests.With(IdiomTests.KeepTabs);
        var files = (grammar with
        {
            Settings = grammar.Settings + " semantic-interface-2016 := g.smi. maxent-model := m.mem. "
                + "english-pos-tagger := enabled. post-model-path := m.hmm.",
        }).Sources();
        (files["g.smi"], files["more.smi"]) = (Semi, "predicates:\nb < c.\n_keep_v_i < c : ARG0 e.\n");
        (files["m.mem"], files["m.hmm"]) = (Weights, TaggerTests.Model);
        return OfGrammar(files, new("config.tdl"), victims, "keep tabs cat keep cat", "the walks walks");
    }

    private static MemoryFiles TokenMapping() => ChartMapping.TokenGrammar.With(
        """
        number := one-one & [ +INPUT < [ +FORM ^([0-9]+)$, +DONE - ] >,
            +OUTPUT < [ +FORM "n${I1:+FORM:1}", +DONE + ] > ].
        lower := one-one & [ +INPUT < [ +FORM ^([A-Z].*)$ ] >, +OUTPUT < [ +FORM "${lc(I1:+FORM:1)}" ] > ].
        join := mapping & [ +INPUT < [ +FORM "new", +FROM #from ], [ +FORM "york", +TO #to ] >,
            +CONTEXT < [ +FORM ^n?12$ ] >, +OUTPUT < [ +FORM "ny", +FROM #from, +TO #to ] >,
            +POSITION "C1<I1<I2, O1@I1, O1@I2" ].
        split := mapping & [ +INPUT < [ +FORM ^(.)-(.)$ ] >,
            +OUTPUT < [ +FORM "${I1:+FORM:1}" ], [ +FORM "${I1:+FORM:2}" ] >, +POSITION "O1<O2, I1@O1, I1@O2" ].
        """,
        """a := word & [ STEM < "a" >, GUESS - ].""",
        """unknown := word & [ STEM < string >, GUESS + ].""",
        """known := mapping & [ +CONTEXT < [ GUESS - ] >, +INPUT < [ GUESS + ] >, +OUTPUT < >, +POSITION "I1@C1" ].""")
        .Sources();

    private static MemoryFiles Small() => new() { ["g.tag"] = SmallTag.Text, ["in.conllu"] = Conllu + Conllu };

    private static MemoryFiles Ebl()
    {
        var tables = Flights.TrainedOn($"{Flights.Example}\nwe think we leave\nlook up me for me").Tables.Tables;
        return new() { ["g.tag"] = Flights.Grammar, ["m.ebl"] = EblWriter.Write(tables.Transducer!, tables) };
    }

    private static MemoryFiles Treebank()
    {
        using var folder = new TemporaryFolder();
        SmallTreebank.Profile(folder, "bank", SmallTreebank.Trees.Select(tree => ("a", $"{SmallTreebank.Tree(tree)}")));
        folder.Write("heads.rules", SmallTreebank.Rules + "\n[auxiliary]\nco*p last *\n");
        folder.Write("h.hds", "subj 2 1\ncomp 2 0\nfin 1 0\n");
        return MemoryFiles.From(folder.Root);
    }

    /// <summary>An image of the English grammar, input for it, and a profile that it has made.</summary>
    private static MemoryFiles Profile()
    {
        using var folder = new TemporaryFolder();
        var suite = SmallTreebank.Profile(folder, "suite", English.Select(sentence => (sentence, "")));
        folder.Write("suite/parse", "");
        folder.Write("in.txt", string.Join("\r\n", English));
        folder.Write("in.yy", Lattice);
        Assert.Equal(0, Tool.Run(["-g", EnglishGrammar.Config, "-G", folder.PathOf("g.dat")]).Status);
        Assert.Equal(0, Tool.Run(["test", "-g", folder.PathOf("g.dat"), suite, "-o", folder.PathOf("gold")]).Status);
        using (var zip = new GZipStream(File.Create(folder.PathOf("gold/parse.gz")), CompressionMode.Compress))
        {
            zip.Write(File.ReadAllBytes(folder.PathOf("gold/parse")));
        }

        File.Delete(folder.PathOf("gold/parse"));
        Array.ForEach(Array.FindAll(Directory.GetFiles(folder.PathOf("gold")), IsEmpty), File.Delete);
        return MemoryFiles.From(folder.Root, Encoding.Latin1);

        static bool IsEmpty(string file) => new FileInfo(file).Length == 0;
    }

    /// <summary>Whatever has become of the entries, the build is the right one.</summary>
    private static FuzzTarget Cache()
    {
        var finding = new Diagnostic(DiagnosticRules.MissingFile, new SourceLocation("a", 1, 2), "b", "c");
        using var first = new TemporaryFolder();
        IsCached(first);
        return new(MemoryFiles.From(first.Root, Encoding.Latin1), "", files =>
        {
            using var folder = new TemporaryFolder();
            files.WriteTo(folder.Root, Encoding.Latin1);
            return IsCached(folder);
        });

        bool IsCached(TemporaryFolder folder)
        {
            var made = default(GrammarBuild);
            var build = new BuildCache(new CacheFolder(folder.Root, 1 << 20)).GetOrBuild(
                "request", Small(), files => made = new([finding], [1, 2], [new("name", files.Read("g.tag")!)]));
            Assert.Equal(finding, Assert.Single(build.Diagnostics));
            Assert.Equal([1, 2], build.Tables!);
            Assert.Equal(SmallTag.Text, Assert.Single(build.Files).Text);
            return made is null;
        }
    }
}
