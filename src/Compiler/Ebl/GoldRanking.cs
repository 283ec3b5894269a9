using GrammarGen.Conllu;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>
/// Ranks derivations by how many of their links a dependency tree contradicts, and then as usual. A treebank may hang a
/// function word under the word that a TAG hangs under it, so either direction agrees, and a function word may stand
/// for its phrase. So may the first of two modifiers, at whose root the second adjoins.
/// </summary>
internal sealed class GoldRanking(TagTables tables, IReadOnlyList<ConlluWord> words) : TagRanking(tables)
{
    /// <summary>What a contradicted link costs. The usual costs of a whole sentence are far less.</summary>
    public const long Miss = 10_000_000;

    /// <summary>What a tree without a word costs, and a link to one. The treebank can confirm neither.</summary>
    public const long HalfMiss = Miss / 2;

    private static readonly string[] FunctionRelations = ["case", "mark", "cc", "cop", "aux"];

    public static bool CanRank(IReadOnlyList<ConlluWord> words) =>
        words.Count > 0 && words.All(word => word.Head is not null);

    public override long OfUse(in TreeUse use) => base.OfUse(use) + (use.Position < 0 ? HalfMiss : 0);

    public override long OfLink(int host, int child, bool isAdjunction)
    {
        var usual = base.OfLink(host, child, isAdjunction);
        if (host < 0 || child < 0)
        {
            return usual + HalfMiss;
        }

        return Agrees(host, child, isAdjunction) ? usual : usual + Miss;
    }

    private bool Agrees(int host, int child, bool isAdjunction)
    {
        if (Head(child) == host || Head(host) == child || Phrase(child) == Phrase(host))
        {
            return true;
        }

        // What adjoins to a preposition's tree modifies what that modifies; what adjoins to its object, the object.
        var governor = Head(Phrase(child));
        var isBeside = isAdjunction && governor >= 0 && governor == Head(Phrase(host));
        return IsPreposition(host) && isAdjunction
            ? isBeside
            : governor == Phrase(host) || (isBeside && !HasPreposition(host));
    }

    private bool IsPreposition(int word) => word < words.Count && words[word].Relation == "case";

    private bool HasPreposition(int word) => words.Any(other => other.Relation == "case" && other.Head == word + 1);

    private int Head(int word) => word < 0 || word >= words.Count ? -1 : (words[word].Head ?? 0) - 1;

    /// <summary>The content word of the phrase that a function word marks; any other word itself.</summary>
    private int Phrase(int word) =>
        word < words.Count && FunctionRelations.Contains(words[word].Relation?.Split(':')[0]) ? Head(word) : word;
}
