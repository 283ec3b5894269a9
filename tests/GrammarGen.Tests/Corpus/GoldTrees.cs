using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Corpus;

internal enum GoldOutcome
{
    /// <summary>The tree is a reading, and has the gold MRS.</summary>
    Found,

    /// <summary>The tree names a rule or an entry that the grammar lacks.</summary>
    UndefinedName,

    /// <summary>The tree's rules and entries do not unify: the grammar has changed since the tree was chosen.</summary>
    Ungrammatical,

    /// <summary>The parse ended in an error.</summary>
    Error,

    /// <summary>The tree unifies, and is no reading.</summary>
    NoTree,

    /// <summary>The tree is a reading, with another MRS.</summary>
    OtherMrs,
}

/// <summary>Looks for the chosen trees of a treebank among a parser's readings.</summary>
internal static class GoldTrees
{
    /// <summary>The items that have a tree.</summary>
    public static List<GoldItem> Read(string folder) =>
        [.. GoldItem.ReadAll(folder).Where(item => item.Results.Count > 0)];

    /// <summary>The outcome of each item, which must be the same on both engines. The misses are logged.</summary>
    public static List<GoldOutcome> JudgeAll(Engines engines, string folder, Action<string> log) => Read(folder)
        .ConvertAll(item =>
        {
            var (outcome, evidence) = Judge(engines.Tables, item);
            Assert.Equal((outcome, evidence), Judge(engines.Generated, item));
            if (outcome != GoldOutcome.Found)
            {
                log($"{item.Id} {outcome}: {evidence}");
            }

            return outcome;
        });

    /// <summary>The outcome, and what there is to show for it.</summary>
    public static (GoldOutcome Outcome, string Evidence) Judge(HpsgParser parser, GoldItem item)
    {
        var gold = item.Results[0];
        if (Nodes(gold.Derivation).FirstOrDefault(node => TreeRebuilder.Find(parser.Tables, node) < 0) is { } undefined)
        {
            return (GoldOutcome.UndefinedName, undefined.Name);
        }

        var result = parser.Parse(item.Input);
        if (result.Error is { } error)
        {
            return (GoldOutcome.Error, error.Message);
        }

        var readings = result.Matching(gold.Derivation);
        if (readings.Count == 0)
        {
            return TreeRebuilder.Fault(parser, gold.Derivation) is { } fault
                ? (GoldOutcome.Ungrammatical, fault)
                : (GoldOutcome.NoTree, Brackets.Of(gold.Derivation));
        }

        return readings.Exists(reading => MrsIsomorphism.AreIsomorphic(reading.Mrs, gold.Mrs))
            ? (GoldOutcome.Found, "")
            : (GoldOutcome.OtherMrs, $"gold {gold.Mrs}\n  ours {readings[0].Mrs}");
    }

    private static IEnumerable<Derivation> Nodes(Derivation node) => node.Daughters.SelectMany(Nodes).Prepend(node);
}
