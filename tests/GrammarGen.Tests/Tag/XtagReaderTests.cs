using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tag;

/// <summary>The grammar is model-written. Here α, β and ε stand for XTAG's control characters.</summary>
public class XtagReaderTests
{
    private static readonly Dictionary<string, string> Tiny = new()
    {
        ["g.gram"] = """
            (defgrammar tiny (:default-pathname "" :start-feature "<mode> = ind")
              (:tree-files "nouns" (:default-pathname (concatenate 'string *home* "trees") :type "trees"))
              (:family-files "Tnx0Vpl") (:lexicon-files "words") (:morphology-files "forms")
              (:templates-files "t") (:syntax-default "defaults") (:corpus-data-files "counts"))
            """,
        ["trees/nouns.trees"] = """
            ("αNXN" :unification-equations "NP.b:<num> = N:<num>") (((("NP" . ""))) (((("N" . "")) :headp T)))
            ("βnxCONJnx") (((("NP" . "r"))) (((("NP" . "f")) :footp T)) (((("Conj" . "")) :headp T))
              (((("Ad" . "")) :headp T)) (((("NP" . "1")) :substp T)))
            """,
        ["Tnx0Vpl.trees"] = """
            ("αnx0Vpl" :unification-equations "NP_0:<num> = V.t:<num>  S.b:<mode> = V.t:<mode>")
            (((("S" . ""))) (((("NP" . "0")) :substp T)) (((("V" . "")) :headp T)) (((("PL" . "1")) :headp T)))
            """,
        ["words.flat"] = """
            <<INDEX>>off<<ENTRY>>doze<<POS>>V<<ENTRY>>off<<POS>>PL1<<FAMILY>>Tnx0Vpl
            <<INDEX>>not<<ENTRY>>ε<<POS>>Conj<<ENTRY>>not<<POS>>Ad<<TREES>>βnxCONJnx
            <<INDEX>>nor<<ENTRY>>nor<<POS>>Conj<<ENTRY>>even<<POS>>Ad<<TREES>>βnxCONJnx
            """,
        ["defaults.dat"] = "<<INDEX>>%s<<ENTRY>>%s<<POS>>N<<TREES>>αNXN",
        ["forms.flat"] = "owl owl N SG\nowls owl N pl\ndoze doze V INF\ndozes doze V sg fin",
        ["t.lex"] = "@sg <num> = one!\n@pl <num> = many!\n@fin <mode> = ind!\n@IND @FIN,\n @pl! ; two lines\n"
            + "@BASE <mode> = base!\n@SBJNCT <mode> = sbjnct!",
        ["counts.data"] = """("N" ((5 "αNXN")))""",
    };

    [Theory]
    [InlineData("owls doze off", "(alphanx0Vpl[doze off] (alphaNXN[owls]@1))")]
    [InlineData("owl/NOUN dozes/VBZ off/RP", "(alphanx0Vpl[dozes off] (alphaNXN[owl]@1))")]
    [InlineData("wugs doze off", "(alphanx0Vpl[doze off] (alphaNXN[wugs]@1))")]
    [InlineData(
        "owls not Off doze off",
        "(alphanx0Vpl[doze off] (alphaNXN[owls]@1 (betanxCONJnx-noConj[not]@0 (alphaNXN[Off]@4))))")]
    [InlineData("owl doze off", "")]
    [InlineData("owls dozes off", "")]
    public void Sentences_have_their_derivations(string sentence, string derivation) =>
        Assert.Equal(derivation, string.Concat(Read().Parser.Parse(sentence).Readings.Select(r => r.Derivation)));

    [Fact]
    public void The_verb_is_the_head_and_counts_are_costs()
    {
        var reading = Read().Parser.Parse("owls doze off").Readings[0];
        Assert.Equal(1, reading.Derivation.Anchor);
        Assert.Equal([0.288, 2.079], Read().Grammar!.Trees.Select(tree => tree.Cost).Distinct());
    }

    [Theory]
    [InlineData("g.gram", "defgrammar", "other", "GG3010 1:1")]
    [InlineData("g.gram", "\"words\"", "\"lost\"", "GG1001 3:46")]
    [InlineData("g.gram", "Tnx0Vpl", "Tnx0V_pl", "GG3013 3:19")]
    [InlineData("Tnx0Vpl.trees", "= V.t:<num>", "V.t:<num>", "GG3010 1:47")]
    [InlineData("Tnx0Vpl.trees", "T)))", "T))", "GG3010 2:1")]
    [InlineData("Tnx0Vpl.trees", "α", "β", "GG3012 1:1")]
    [InlineData("t.lex", "sbjnct!", "sbjnct", "GG3010 7:1")]
    [InlineData("counts.data", "5", "x", "GG3010 1:7")]
    [InlineData("forms.flat", "owl N SG", "", "GG3011 1:1")]
    [InlineData("defaults.dat", "<<POS>>N", "", "GG3011 1:1")]
    [InlineData("words.flat", ">>off<<ENTRY>>doze", ">>of<<ENTRY>>doze", "GG3014 1:10")]
    public void A_fault_is_reported_at_its_place(string file, string right, string wrong, string place) =>
        Assert.StartsWith(place, Read(file, right, wrong).Places, StringComparison.Ordinal);

    [Fact]
    public void Deep_brackets_are_an_error() =>
        Assert.Equal("GG3010 1:301", Read("counts.data", "(\"N\"", new string('(', 100_000)).Places);

    [Fact]
    public void A_path_that_is_equated_with_its_own_start_is_a_warning() => Assert.StartsWith(
        "GG3104", Read("Tnx0Vpl.trees", "S.b:<mode>", "S.b:<a b> = V:<a> S.b:<mode>").Places, StringComparison.Ordinal);

    /// <summary>The grammar as XTAG has it on disk, perhaps with a fault put into one file.</summary>
    internal static MemoryFiles Files(string file = "", string right = "", string wrong = "")
    {
        var files = new MemoryFiles();
        foreach (var (name, text) in Tiny)
        {
            files[name] = (name == file ? text.Replace(right, wrong, StringComparison.Ordinal) : text)
                .Replace('α', '\u0002').Replace('β', '\u0003').Replace('ε', '\u0006');
        }

        return files;
    }

    private static TagText Read(string file = "", string right = "", string wrong = "") =>
        new("g.gram", Files(file, right, wrong));
}
