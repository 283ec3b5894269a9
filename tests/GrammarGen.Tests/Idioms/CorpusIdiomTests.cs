using GrammarGen.Host.Profiles;
using GrammarGen.Idioms;
using GrammarGen.Mrs;
using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Idioms;

public class CorpusIdiomTests(ITestOutputHelper output)
{
    // Model-written, with no verbs but idiomatic ones.
    private static readonly string Lexicon = string.Concat(
        Entry("kim", "n_-_pn_le", "CARG \"Kim\""),
        Entry("the", "d_-_the_le", "PRED _the_q_rel"),
        Entry("bucket", "n_-_c_le", "PRED \"_bucket_n_1_rel\""),
        Entry("place", "n_-_c_le", "PRED \"_place_n_of_rel\""),
        Entry("kick", "v_np_idm_le", "PRED \"_kick_v_i_rel\""),
        Entry("go", "v_np_idm_le", "PRED \"_go_v_i_rel\""));

    private static Engines Erg => field ??= Engines.Compile(
        Corpora.PathOf("erg-2025/grammar/ace/config.tdl"), new EditedFiles("lexicon.tdl", _ => Lexicon));

    [CorpusTheory]
    [InlineData("Kim kicks the bucket", true)]
    [InlineData("Kim kicks the place", false)]
    [InlineData("the bucket kicks Kim", false)]
    [InlineData("Kim goes the places", true)]
    [InlineData("Kim goes the place", false)]
    public void The_erg_parses_an_idiomatic_verb_only_in_its_idiom(string sentence, bool isLicensed)
    {
        var result = Erg.Tables.Parse(sentence);
        var count = result.Readings.Count;
        Assert.Null(result.Error);
        Assert.Equal(count, Erg.Tables.Parse(sentence).Readings.ToList().Count);
        Assert.Equal(isLicensed, result.Readings.Any(reading => reading.Mrs.Relations.Any(IsIdiomatic)));
    }

    [CorpusFact]
    public void The_idioms_in_the_erg_treebanks_are_licensed_and_their_words_alone_are_not()
    {
        using var memory = new SignMemory();
        using var workspace = new Workspace(Erg.Tables.Tables, null, memory);
        var idiomatic = ((string[])["vm6", "vm13", "vm31"])
            .SelectMany(gold => new Profile(Corpora.PathOf("erg-2025/gold/" + gold)).Read("result"))
            .Select(row => SimpleMrsReader.Read(row["mrs"]))
            .Where(mrs => mrs.Relations.Any(IsIdiomatic))
            .ToList();

        // Ten of the chosen trees have an idiomatic word in company that no rule names, as in "fall asleep".
        idiomatic.FindAll(mrs => !workspace.Idioms.Accepts(mrs)).ForEach(mrs => output.WriteLine(mrs.ToString()));
        Assert.Equal((253, 243), (idiomatic.Count, idiomatic.Count(workspace.Idioms.Accepts)));
        Assert.All(idiomatic, mrs => Assert.False(workspace.Idioms.Accepts(
            new MrsStructure(mrs.Top, mrs.Index, [mrs.Relations.First(IsIdiomatic)], mrs.HandleConstraints, null))));
    }

    private static bool IsIdiomatic(Predication relation) => IdiomChecker.IsIdiomatic(relation.Predicate);

    private static string Entry(string word, string type, string relation) =>
        $"""{word}_x := {type} & [ ORTH < "{word}" >, SYNSEM [ LKEYS.KEYREL.{relation}, PHON.ONSET con ] ]. """;
}
