using System.Collections.Concurrent;
using GrammarGen.Ebl;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>What is generalised to what.</summary>
internal enum EblLevel
{
    /// <summary>A sentence is covered if each of its phrases was seen.</summary>
    Phrase,

    /// <summary>A sentence is covered if it was seen, but for its words and the number of its modifiers.</summary>
    Sentence,
}

/// <summary>Explanation-based learning for LTAG (Srinivas and Joshi 1995): from sentences to a transducer.</summary>
internal sealed class Trainer(TagParser parser, ParseOptions options, CancellationToken cancellation)
{
    private const int DerivationsKept = 3;

    /// <summary>
    /// A phrase must be seen in one sentence for every so many, so that a large corpus's odd parses stay out.
    /// </summary>
    private const int SentencesPerSighting = 2500;

    /// <summary>A tree without a word is tried in every gap, so it must be in one sentence in so many.</summary>
    private const int OneIn = 50;

    private readonly TagParser _parser = parser.WithStrategy(TagStrategy.Parser);

    public Explanation[] ExplainAll(IReadOnlyList<CorpusSentence> corpus, int jobs, Action? afterEach = null)
    {
        // One at a time, since a sentence may take a thousand times as long as the next.
        var explanations = new Explanation[corpus.Count];
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, corpus.Count), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation },
            number =>
            {
                explanations[number] = Explain(corpus[number]);
                afterEach?.Invoke();
            });
        return explanations;
    }

    /// <summary>What a sentence teaches; no pattern if it has no parse.</summary>
    private Explanation Explain(CorpusSentence sentence)
    {
        var result = sentence.Parse(_parser, options, cancellation);

        // A treebank's parts of speech are not always the grammar's.
        if (result.Forest.Roots.Length == 0 && _parser.Tables.Typed is null && sentence.Conllu is { } tagged)
        {
            result = _parser.Parse(tagged.Words.Select(word => new TagToken(word.Form)), options, cancellation);
        }

        try
        {
            var (patterns, wordless) = (new List<Pattern.Phrase>(), new HashSet<int>());
            List<(string, int)>? anchors = null;
            using var readings = sentence.Ranked(result, _parser.Tables).GetEnumerator();
            while (patterns.Count < DerivationsKept && readings.MoveNext())
            {
                var generalizer = new Generalizer(_parser.Tables, result.Tokens.Count);
                patterns.Add(Parsing.LargeStack.IfNeeded(() => generalizer.Generalize(readings.Current.Derivation)));
                wordless.UnionWith(patterns.Count == 1 ? generalizer.Wordless : []);
                anchors ??= [.. generalizer.Anchors
                    .Select(use => (result.Tokens[use.Position].Form.ToLowerInvariant(), use.Tree))];
            }

            return new Explanation(patterns, wordless, result.Error) { Anchors = anchors ?? [] };
        }
        catch (ParseLimitException limit)
        {
            return new Explanation([], [], limit.Error);
        }
    }

    /// <exception cref="Types.GrammarLimitException">The transducer is too large.</exception>
    public Transducer Merge(IReadOnlyList<Explanation> explanations, EblLevel level)
    {
        var merger = new PatternMerger(cancellation);
        var fewest = level == EblLevel.Sentence
            ? 1
            : 1 + (explanations.Count(e => e.Patterns.Count > 0) / SentencesPerSighting);
        var automaton = level == EblLevel.Sentence
            ? merger.OfSentences(explanations.SelectMany(explanation => explanation.Patterns))
            : merger.OfPhrases(explanations.Select(explanation => explanation.Patterns), fewest);
        var wordless = explanations.SelectMany(explanation => explanation.Wordless).GroupBy(tree => tree)
            .Where(same => level == EblLevel.Sentence || same.Count() * OneIn >= explanations.Count)
            .Select(same => same.Key).OrderBy(tree => tree);
        return EblReader.Assemble(
            [.. Enumerable.Range(0, automaton.Count).Select(state => (
                automaton.Finals.Contains(state),
                automaton.ArcsOf(state).Select(arc => (merger.Tuples[arc.Label], arc.Target)).ToList()))],
            [.. wordless],
            level == EblLevel.Sentence
                ? []
                : UsualTrees.Of(explanations.SelectMany(explanation => explanation.Anchors)));
    }
}

/// <summary>The generalised parses of a training sentence.</summary>
internal sealed record Explanation(List<Pattern.Phrase> Patterns, HashSet<int> Wordless, ParseError? Error)
{
    /// <summary>The words of the best derivation, in lower case, and their trees.</summary>
    public List<(string Word, int Tree)> Anchors { get; init; } = [];
}
