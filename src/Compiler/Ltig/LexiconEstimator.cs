using GrammarGen.Compiler.Collections;
using GrammarGen.Ltig;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Ltig;

/// <summary>Decides which labels are too rare to be anchors, and what new words may be.</summary>
internal static class LexiconEstimator
{
    /// <summary>So many rare things must share a signature for it to tell something.</summary>
    private const int LeastPerSignature = 5;

    private const int MaxRareWordCount = 2;
    private const int MaxOpenAnchors = 16;

    /// <summary>Also gives the anchor of each lexeme.</summary>
    public static (LtigLexicon Lexicon, int[] Anchors) Estimate(LtigCounts counts)
    {
        var lexemes = counts.Lexemes.Items;
        var uses = new long[lexemes.Count];
        Tally<string> labels = new(), words = new();
        foreach (var (occurrence, count) in counts.Occurrences.All)
        {
            uses[occurrence.Tree.Lexeme] += count;
        }

        for (var i = 0; i < lexemes.Count; i++)
        {
            labels.Add(lexemes[i].Label, uses[i]);
            words.Add(lexemes[i].Word, uses[i]);
        }

        var unknowns = Signatures(
            labels.Items.Where(label => labels[label] <= counts.Rare),
            label => LtigLexicon.UnknownsOf(label, counts.Kind));
        NameInterner anchors = new(), entries = new();
        int[] anchorOf = [.. lexemes.Select(one =>
            anchors.Add(unknowns.TryGetValue(one.Label, out var symbol) ? symbol : one.Label))];
        var byWord = Enumerable.Range(0, lexemes.Count).ToLookup(i => lexemes[i].Word);
        var lexicon = new LtigLexicon
        {
            Words = StringTable.Of(words.Items),
            Anchors = anchors.ToTable(),
            Labels = StringTable.Of(counts.Kind == AnchorKind.Words ? [] : labels.Items),
            AnchorsOfWord = Rows.Of(words.Items.Select(AnchorsWithEntries)),
            Entries = entries.ToTable(),
            IsRare = [.. words.All.Select(word => word.Count <= MaxRareWordCount)],
            LongestWord = words.Items.Max(word => word.Count(c => c == ' ') + 1),
            OpenAnchors = [.. OpenAnchors().Take(MaxOpenAnchors)],
        };
        AddSignatures(lexicon, words.Items);
        return (lexicon, anchorOf);

        IEnumerable<int> AnchorsWithEntries(string word) => byWord[word]
            .OrderByDescending(lexeme => uses[lexeme])
            .GroupBy(lexeme => anchorOf[lexeme])
            .SelectMany(same => new[] { same.Key, entries.Add(lexemes[same.First()].Entry) });

        // An entry has few forms, so the anchors with the most rare words are UNKNOWN and the open classes.
        IEnumerable<int> OpenAnchors() =>
            from lexeme in Enumerable.Range(0, lexemes.Count)
            where words[lexemes[lexeme].Word] <= MaxRareWordCount
            group lexemes[lexeme] by anchorOf[lexeme] into same
            where same.Count() >= LeastPerSignature || same.Any(one => unknowns.ContainsKey(one.Label))
            orderby same.Count() descending
            select same.Key;
    }

    private static void AddSignatures(LtigLexicon lexicon, List<string> words)
    {
        lexicon.Signatures = StringTable.Of(
            [.. Signatures(words, LtigLexicon.SignaturesOfWord).Values.Prepend("").Distinct()]);
        lexicon.SignatureSizes = [.. Enumerable.Repeat(1, lexicon.Signatures.Count)];
        words.ForEach(word => lexicon.SignatureSizes[lexicon.SignatureOf(word)]++);
    }

    /// <summary>For each name, the first of its signatures that enough others have too, or else the last.</summary>
    private static Dictionary<string, string> Signatures(
        IEnumerable<string> names, Func<string, IEnumerable<string>> of)
    {
        List<string> all = [.. names];
        var shared = all.SelectMany(of).ToLookup(signature => signature);
        return all.ToDictionary(
            name => name,
            name => of(name).FirstOrDefault(one => shared[one].Count() >= LeastPerSignature) ?? of(name).Last());
    }
}
