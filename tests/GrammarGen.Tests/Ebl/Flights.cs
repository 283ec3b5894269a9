using GrammarGen.Compiler;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ebl;

/// <summary>The trees of Figure 2 in Srinivas and Joshi (1995), and a few more.</summary>
internal static class Flights
{
    public const string Example = "show me the flights from Boston to Philadelphia";

    public const string Grammar = """
        tag 1
        tree show = (S (NP@NA "") (VP V<> NP_1! NP_2!))
        tree list = (S (NP@NA "") (VP V<> NP_1!))
        tree leave = (S NP_0! (VP V<>)) { NP_0:<num> = V:<num> }
        tree think = (S NP_0! (VP V<> S*))
        tree name = (NP N<>) { NP.b:<num> = N:<num> }
        tree noun = (NP DetP! N<>) { NP.b:<num> = N:<num>, DetP:<num> = N:<num> }
        tree det = (DetP D<>) { DetP.b:<num> = D:<num> }
        tree pp = (NP_r NP_f* (PP P<> NP!)) { NP_r.b:<num> = NP_f:<num> }
        tree up = (S (NP@NA "") (VP V<> PL<+> NP! (PP (P "for") NP_2!)))
        entry show/V = show
        entry list/V = list
        entry leave/V = leave { <num> = pl }
        entry think/V = think
        entry look/V up/PL = up
        entry me/N = name
        entry we/N = name { <num> = pl }
        entry Boston/N = name
        entry Philadelphia/N = name
        entry Monday/N = name
        entry flights/N = noun { <num> = pl }
        entry list/N = noun { <num> = sg }
        entry the/D = det
        entry a/D = det { <num> = sg }
        entry from/P = pp
        entry to/P = pp
        entry on/P = pp

        """;

    /// <summary>The grammar with the transducer that a project would train on a corpus.</summary>
    public static TagEngines TrainedOn(string corpus, string name = "corpus.txt")
    {
        var files = new MemoryFiles { ["g.tag"] = Grammar, [name] = corpus };
        return new TagEngines(
            FrontEnds.Compile(new GrammarRequest("g.tag") { EblCorpus = name }, files, default).Tables!);
    }
}
