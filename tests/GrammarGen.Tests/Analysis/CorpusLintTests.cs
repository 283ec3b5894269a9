using GrammarGen.Tests.Corpus;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Analysis;

/// <summary>What the lints say of other people's grammars is true.</summary>
public class CorpusLintTests
{
    private static readonly Lazy<Linted> Erg = new(() => Linted.Of(ErgItem.Config, Loaded.Disk));

    private static Linted Lint(string grammar) => Linted.Of(Corpora.PathOf($"{grammar}/ace/config.tdl"), Loaded.Disk);

    private static IEnumerable<string> Dead(Linted linted) =>
        linted.All("GG2006").Concat(linted.All("GG2008")).Select(finding => finding.Subject);

    private static IEnumerable<string> Names(Derivation node) => node.Daughters.SelectMany(Names).Append(node.Name);

    [CorpusFact]
    public void The_ERG_expands_alike_without_its_repeated_constraints() => AssertRemovable(Erg.Value);

    [CorpusTheory]
    [InlineData("matrix/adj-2n-adj/grammar")]
    [InlineData("matrix/wh-pab/grammar")]
    public void A_Matrix_grammar_expands_alike_without_its_repeated_constraints(string grammar) =>
        AssertRemovable(Lint(grammar));

    [CorpusFact]
    public void Nothing_in_a_derivation_of_PET_is_called_dead()
    {
        string[] suites = ["mrs", "csli", "atis"];
        var used = suites.SelectMany(ErgItem.Read).SelectMany(item => item.Derivations ?? [])
            .SelectMany(derivation => derivation.Split(['(', ')', ' ']))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

        Assert.Contains("hcomp", used);
        Assert.NotEmpty(Dead(Erg.Value));
        Assert.DoesNotContain(Dead(Erg.Value), used.Contains);
    }

    [CorpusTheory]
    [InlineData("indra/grammar", "indra/gold")]
    [InlineData("zhong/grammar/cmn/zhs", "zhong/gold")]
    public void Nothing_in_a_gold_tree_is_called_dead(string grammar, string gold)
    {
        var used = GoldTrees.Read(Corpora.PathOf(gold)).SelectMany(item => item.Results)
            .SelectMany(result => Names(result.Derivation))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

        Assert.NotEmpty(used);
        Assert.DoesNotContain(Dead(Lint(grammar)), used.Contains);
    }

    // The rule names in the gold trees of Matrix grammars may be older than the grammar, so the items are parsed.
    [CorpusTheory]
    [InlineData("wh-pab")]
    [InlineData("heldout1-anc-way")]
    [InlineData("clausalmods-nom-high")]
    [InlineData("clausalmods27-hix-nonlocal-nosub")]
    public void Nothing_in_a_reading_of_a_Matrix_suite_is_called_dead(string name)
    {
        var linted = Lint($"matrix/{name}/grammar");
        var parser = linted.NewParser();
        var used = GoldTrees.Read(Corpora.PathOf($"matrix/{name}/gold"))
            .SelectMany(item => parser.Parse(item.Input).Readings)
            .SelectMany(reading => Names(reading.Derivation))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

        Assert.NotEmpty(used);
        Assert.NotEmpty(Dead(linted));
        Assert.DoesNotContain(Dead(linted), used.Contains);
    }

    [CorpusFact]
    public void A_loop_that_is_planted_in_a_grammar_that_appends_by_types_is_found()
    {
        const string Loop = """
            loop := unary-phrase &
              [ SYNSEM.LOCAL.CAT #cat, C-CONT.RELS.LIST < relation >, ARGS < phrase & [ SYNSEM.LOCAL.CAT #cat ] > ].
            """;
        var config = Corpora.PathOf("matrix/adj-2n-adj/grammar/ace/config.tdl");
        var files = new EditedFiles("rules.tdl", rules => $"{rules}\n{Loop}");

        Assert.Equal("loop", Linted.Of(config, files).Subjects("GG2007"));
    }

    [CorpusFact]
    public void Sahaptin_lacks_a_type_for_person_and_number() =>
        Assert.Contains("as the property PNG.PERNUM", Lint("matrix/Sahaptin-short/grammar").Single("GG2002"));

    private static void AssertRemovable(Linted linted)
    {
        var places = linted.All("GG2003").Concat(linted.All("GG2004")).Select(finding => finding.Location).ToHashSet();
        var (before, after) = (linted.Grammar.Model, new ConstraintRemoval(places).Apply(linted.Grammar.Sources));

        Assert.True(Size(after) < Size(before));
        Assert.Empty(ConstraintRemoval.Differences(before, after));

        static int Size(Compiler.GrammarModel model) =>
            Enumerable.Range(0, model.Types.Length).Sum(type => model.Signature.Descriptions[type].Length);
    }
}
