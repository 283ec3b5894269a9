using System.Collections.Concurrent;
using GrammarGen.Ebl;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>Explanation-based learning for LTAG (Srinivas and Joshi 1995): from sentences to a transducer.</summary>
internal sealed class Trainer(TagParser parser, ParseOptions options, CancellationToken cancellation)
{
    private const int DerivationsKept = 3;

    /// <summary>
    /// A phrase must be seen in one sentence for every so many, so that a large corpus's odd parses stay out.
    /// </summary>
    private const int SentencesPerSighting = 2500;

    /// <summary>A tree without a word is tried in every gap, so it must be in one sentence in so many.</summary>
    private const int WordlessOneIn = 50;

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
            List<GeneralizedParse> parses = [];
            using var readings = sentence.Ranked(result, _parser.Tables).GetEnumerator();
            while (parses.Count < DerivationsKept && readings.MoveNext())
            {
                parses.Add(Generalizer.Generalize(readings.Current.Derivation, result.Tokens, _parser.Tables));
            }

            return new Explanation(parses, result.Error);
        }
        catch (ParseLimitException limit)
        {
            return new Explanation([], limit.Error);
        }
    }

    /// <summary>Patterns are as deep as derivations, and the merger recurses on them; hence the large stack.</summary>
    /// <exception cref="Types.GrammarLimitException">The transducer is too large.</exception>
    public Transducer Merge(IReadOnlyList<Explanation> explanations, EblLevel level) =>
        Parsing.LargeStack.Run(() => TransducerOf(explanations, level), cancellation);

    private Transducer TransducerOf(IReadOnlyList<Explanation> explanations, EblLevel level)
    {
        var merger = new PatternMerger(cancellation);
        var taught = explanations.Select(explanation => explanation.Parses).Where(parses => parses.Count > 0).ToList();
        var patterns = taught.Select(parses => parses.Select(parse => parse.Pattern));

        // Only a sentence's best parse says which trees are worth trying.
        var best = taught.ConvertAll(parses => parses[0]);
        if (level == EblLevel.Sentence)
        {
            var ofSentences = merger.OfSentences(patterns.SelectMany(same => same));
            return Transducer.Of(StatesOf(ofSentences, merger.Tuples), Wordless(best, fewest: 1), []);
        }

        var ofPhrases = merger.OfPhrases(patterns, fewest: 1 + (taught.Count / SentencesPerSighting));
        return Transducer.Of(
            StatesOf(ofPhrases, merger.Tuples),
            Wordless(best, fewest: (explanations.Count + WordlessOneIn - 1) / WordlessOneIn),
            UsualTrees.Of(best.SelectMany(parse => parse.Anchors)));
    }

    /// <summary>The trees without a word that are in enough of the parses.</summary>
    private static int[] Wordless(List<GeneralizedParse> parses, int fewest) =>
    [
        .. from parse in parses
           from tree in parse.Wordless
           group tree by tree into same
           where same.Count() >= fewest
           orderby same.Key
           select same.Key,
    ];

    private static List<TransducerState> StatesOf(Automaton automaton, List<EblTuple> tuples)
    {
        List<TransducerState> states = [];
        for (var state = 0; state < automaton.Count; state++)
        {
            var arcs = automaton.ArcsOf(state).Select(arc => (tuples[arc.Label], arc.Target));
            states.Add(new TransducerState(automaton.Finals.Contains(state), [.. arcs]));
        }

        return states;
    }
}

/// <summary>What a training sentence teaches: its generalised parses, the best first. It may have none.</summary>
internal sealed record Explanation(List<GeneralizedParse> Parses, ParseError? Error);
