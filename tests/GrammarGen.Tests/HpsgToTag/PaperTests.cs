using GrammarGen.Compiler.Tag;
using GrammarGen.Tag;

namespace GrammarGen.Tests.HpsgToTag;

/// <summary>The examples of Kasper, Kiefer, Netter and Vijay-Shanker (1995).</summary>
public class PaperTests
{
    private const string Give = "ditransitive-verb+complement-extraction";

    private static readonly CompiledTag Fragment = CompiledTag.Own("kasper");

    public static TheoryData<string, string, string, int> Trees => new()
    {
        { "T1", "equi-verb", "(head-subj SUBJ! (head-comps word<> COMPS*))", 1 },
        { "T2", "vp-adverb", "(head-adjunct word<> MOD*)", 1 },
        { "T3", "infinitive-marker", "(head-comps word<> COMPS*)", 1 },
        { "T4", Give, "(filler-head SLASH! (head-subj SUBJ! (head-comps word<> COMPS!)))", 1 },
        { "T5", Give, "(filler-head SLASH! (head-comps@OA word<> COMPS!))", 2 },
        { "T6", "infinitive-marker", "(head-comps@OA word<> COMPS*)", 2 },
    };

    [Theory]
    [MemberData(nameof(Trees))]
    public void Each_tree_comes_out_in_its_phase(string name, string family, string shape, int phase) =>
        Assert.EndsWith($"= {shape}  ; phase {phase}", LineOf(TreeOf(family, shape)) ?? name, StringComparison.Ordinal);

    [Fact]
    public void Of_the_first_auxiliary_trees_only_the_equi_verb_has_a_root_that_differs_from_its_foot() => Assert.Equal(
        [true, false, false],
        Trees.Take(3).Select(row =>
            Fragment.Syntax!.Hpsg.Changes.Exists(change =>
                change.Tree.Text == TreeOf((string)row[1], (string)row[2]))));

    [Fact]
    public void The_example_of_section_3_6_takes_two_adjunctions()
    {
        var names = Trees.ToDictionary(row => TreeOf((string)row[1], (string)row[2]), row => (string)row[0]);

        var reading = Assert.Single(Fragment.Tag.Parse("what Kim wants to give to Sandy").Readings);

        var to = Assert.Single(reading.Derivation.Children, child => child.Operation == TagOperation.Adjunction);
        var wants = Assert.Single(to.Children);
        Assert.Equal(
            [("T5", null), ("T6", "2"), ("T1", "0")],
            new[] { reading.Derivation, to, wants }.Select(tree => (names[tree.Tree], tree.Address)));
        Assert.Equal(
            Fragment.Hpsg.Parse("what Kim wants to give to Sandy").Readings[0].Mrs.ToString(),
            reading.Hpsg!.Mrs.ToString());
        Assert.Equal([4, 2, null, 2, 3, 4, 5], reading.Dependencies.Select(word => word.Head));
    }

    [Fact]
    public void The_category_of_a_word_is_its_own_lexical_type_and_not_its_family() => Assert.Equal(
        ["wh-word", "name", "bridge-verb", "transitive-verb", "name"],
        Fragment.Tag.Parse("who Kim thinks likes Sandy").Readings[0].Dependencies.Select(word => word.Category));

    [Theory]
    [InlineData("I know what Kim wants to give to Sandy", 1)]
    [InlineData("who Kim thinks likes Sandy", 1)]
    [InlineData("who Kim often seems to want to try to often give to Sandy", 1)]
    [InlineData("what Kim thinks Sandy tries to like", 1)]
    [InlineData("what Kim knows Sandy likes", 0)]
    [InlineData("Kim wants to sleeps", 0)]
    [InlineData("what Kim wants to give books to Sandy", 0)]
    public void The_fragment_has_bridges_and_islands(string sentence, int readings) =>
        Assert.Equal(readings, Fragment.RequireSameDerivations(sentence));

    private static string TreeOf(string family, string shape) => Assert.Single(
        Fragment.Syntax!.Families.Single(known => known.Name == family).Trees,
        (Name tree) => LineOf(tree.Text)!.Contains($"= {shape}  ;", StringComparison.Ordinal)).Text;

    private static string? LineOf(string tree) =>
        Array.Find(Fragment.Text.Split('\n'), line => line.StartsWith($"tree {tree} ", StringComparison.Ordinal));
}
