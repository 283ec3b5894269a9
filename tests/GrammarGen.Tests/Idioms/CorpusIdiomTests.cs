using GrammarGen.Host.Profiles;
using GrammarGen.Idioms;
using GrammarGen.Mrs;
using GrammarGen.Parsing;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Idioms;

public class CorpusIdiomTests(ITestOutputHelper output)
{
    [CorpusFact]
    public void The_idioms_in_the_erg_treebanks_are_licensed_and_their_words_alone_are_not()
    {
        var erg = Engines.Compile(Corpora.PathOf("erg-2025/grammar/ace/config.tdl"), Loaded.Disk).Tables;
        using var workspace = new Workspace(erg.Tables, null);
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
}
