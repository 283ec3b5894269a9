using GrammarGen.Conllu;
using GrammarGen.Tag;

namespace GrammarGen.Tests.Grammars;

/// <summary>
/// Compares readings with a treebank's tree by their content words, which the treebank's tags pick out. In a reading a
/// preposition, auxiliary or conjunction governs its complement, and in Universal Dependencies it depends on it. So a
/// function word is stood for by its last argument that has a content word to stand for it, and the head of a content
/// word is the first other content word that is, or stands for, one of its ancestors.
/// </summary>
internal sealed class ContentHeads
{
    private const int Root = -1;

    private readonly bool[] _isContent;
    private readonly int[] _gold;

    public ContentHeads(ConlluSentence sentence)
    {
        _isContent = [.. sentence.Words.Select(IsContent)];
        _gold = Heads([.. sentence.Words.Select(word => (word.Head ?? 0) - 1)], Own());
        Count = _isContent.Count(isContent => isContent);
    }

    /// <summary>How many content words the sentence has.</summary>
    public int Count { get; }

    /// <summary>How many of them have the treebank's head in a reading; none if it has other tokens.</summary>
    public int Agreement(IReadOnlyList<Dependency> reading)
    {
        if (reading.Count != _gold.Length)
        {
            return 0;
        }

        var heads = Heads([.. reading.Select(word => word.Head ?? Root)], StandIns(reading));
        return Enumerable.Range(0, heads.Length).Count(word => _isContent[word] && heads[word] == _gold[word]);
    }

    private static bool IsContent(ConlluWord word) =>
        word.Upos is "NOUN" or "PROPN" or "VERB" or "ADJ" or "ADV" or "NUM";

    private int?[] Own() => [.. _isContent.Select((isContent, word) => isContent ? word : (int?)null)];

    /// <summary>A content word climbs through function words while it is an argument. The last one stays.</summary>
    private int?[] StandIns(IReadOnlyList<Dependency> reading)
    {
        var standIns = Own();
        foreach (var word in Enumerable.Range(0, reading.Count).Where(word => _isContent[word]))
        {
            for (var at = word; reading[at] is { Head: { } head, Relation: not "mod" } && !_isContent[head]; at = head)
            {
                standIns[head] = word;
            }
        }

        return standIns;
    }

    /// <summary>The climb is bounded, as a faulty treebank may have a cycle.</summary>
    private static int[] Heads(int[] parents, int?[] standIns) => [.. parents.Select((at, word) =>
    {
        for (var steps = 0; at != Root && steps < parents.Length; steps++, at = parents[at])
        {
            if (standIns[at] is { } head && head != word)
            {
                return head;
            }
        }

        return Root;
    })];
}
