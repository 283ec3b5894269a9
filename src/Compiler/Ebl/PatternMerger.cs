using GrammarGen.Compiler.Collections;
using GrammarGen.Ebl;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>Merges generalised parses into one automaton over tuples.</summary>
internal sealed class PatternMerger(CancellationToken cancellation)
{
    private readonly Interner<EblTuple> _tuples = new();
    private readonly NameInterner _classes = new();

    public List<EblTuple> Tuples => _tuples.Items;

    /// <summary>The paper's way: each pattern is a path, with a loop for each modifier.</summary>
    public Automaton OfSentences(IEnumerable<Pattern.Phrase> sentences)
    {
        var (automaton, seen) = (new Automaton(), new RowInterner());
        foreach (var sentence in sentences)
        {
            var known = seen.Items.Count;
            if (seen.Add([.. Spelt(sentence)]) == known)
            {
                automaton.Finals.Add(Add(automaton, sentence, automaton.AddEmptyArc(0, automaton.AddState())));
            }
        }

        return automaton.Minimized(cancellation);
    }

    /// <summary>
    /// The paper's future work. Each phrase is kept with places for the phrases in it, and any phrase of the class may
    /// fill a place. That is context-free; the automaton forgets where a phrase began, and goes on after it as after
    /// any of its class. The stapler weeds out what that lets through.
    /// </summary>
    /// <param name="sentences">The patterns of each training sentence.</param>
    /// <param name="fewest">In how many sentences a phrase must have been seen.</param>
    public Automaton OfPhrases(IEnumerable<IEnumerable<Pattern.Phrase>> sentences, int fewest)
    {
        var rows = new RowInterner();
        var counts = sentences.SelectMany(patterns =>
            patterns.SelectMany(Phrases).Select(phrase => rows.Add(Shallow(phrase))).Distinct())
            .GroupBy(row => row).ToList();
        var byClass = counts.Where(same => same.Count() >= fewest).Select(same => rows.Items[same.Key])
            .ToLookup(row => row[0]);
        var whole = new Automaton();
        var gates = _classes.Items.ConvertAll(_ => (Entry: whole.AddState(), Exit: whole.AddState()));
        foreach (var same in byClass)
        {
            Install(OfClass(same), gates[same.Key], whole, gates);
        }

        if (_classes.Find("") is >= 0 and var top)
        {
            whole.AddEmptyArc(0, gates[top].Entry);
            whole.Finals.Add(gates[top].Exit);
        }

        return whole.Minimized(cancellation);
    }

    private static IEnumerable<Pattern.Phrase> Phrases(Pattern.Phrase phrase) =>
        phrase.Parts.OfType<Pattern.Phrase>().SelectMany(Phrases).Prepend(phrase);

    private IEnumerable<int> Spelt(Pattern pattern) => pattern switch
    {
        Pattern.Phrase { Kind: TreeKind.Modifier } phrase => [-1, .. phrase.Parts.SelectMany(Spelt), -2],
        Pattern.Phrase phrase => phrase.Parts.SelectMany(Spelt),
        _ => [_tuples.Add(((Pattern.Word)pattern).Tuple)],
    };

    private int Add(Automaton automaton, Pattern pattern, int from)
    {
        if (pattern is not Pattern.Phrase phrase)
        {
            return automaton.AddArc(from, _tuples.Add(((Pattern.Word)pattern).Tuple), automaton.AddState());
        }

        var start = phrase.Kind == TreeKind.Modifier ? automaton.AddEmptyArc(from, automaton.AddState()) : from;
        var end = phrase.Parts.Aggregate(start, (state, part) => Add(automaton, part, state));
        return phrase.Kind == TreeKind.Modifier
            ? automaton.AddEmptyArc(automaton.AddEmptyArc(end, start), automaton.AddState())
            : end;
    }

    /// <summary>
    /// A phrase's class, and then its parts: a tuple, or the complement of twice a class, plus one for a modifier. A
    /// phrase may be used anywhere, so its words no longer name their heads.
    /// </summary>
    private int[] Shallow(Pattern.Phrase phrase)
    {
        List<int> row = [_classes.Add(phrase.Class)];
        foreach (var part in phrase.Parts)
        {
            var label = part is Pattern.Phrase inner
                ? ~((2 * _classes.Add(inner.Class)) + (inner.Kind == TreeKind.Modifier ? 1 : 0))
                : _tuples.Add(Freed(((Pattern.Word)part).Tuple));
            row.AddRange(IsStarred(label) && row[row.Count - 1] == label ? [] : [label]);
        }

        return [.. row];
    }

    private static EblTuple Freed(EblTuple tuple) => tuple.HeadTree == EblTuple.NoHead || tuple.Role != WordRole.Anchor
        ? tuple with { Ordinal = Math.Sign(tuple.Ordinal) }
        : tuple with { HeadTag = EblTuple.AnyHead, HeadTree = EblTuple.AnyHead, Ordinal = 0, Site = -1 };

    private static bool IsStarred(int label) => label < 0 && (~label & 1) != 0;

    private Automaton OfClass(IEnumerable<int[]> rows)
    {
        var automaton = new Automaton();
        foreach (var row in rows)
        {
            automaton.Finals.Add(
                row.Skip(1).Aggregate(0, (from, label) => IsStarred(label) && automaton.AddState() is var loop
                ? automaton.AddArc(automaton.AddEmptyArc(from, loop), label, loop)
                : automaton.AddArc(from, label, automaton.AddState())));
        }

        return automaton.Minimized(cancellation);
    }

    private static void Install(
        Automaton own, (int Entry, int Exit) gate, Automaton whole, List<(int Entry, int Exit)> gates)
    {
        int[] states = [.. Enumerable.Range(0, own.Count).Select(_ => whole.AddState())];
        whole.AddEmptyArc(gate.Entry, states[0]);
        for (var state = 0; state < own.Count; state++)
        {
            if (own.Finals.Contains(state))
            {
                whole.AddEmptyArc(states[state], gate.Exit);
            }

            foreach (var (label, target) in own.ArcsOf(state))
            {
                if (label >= 0)
                {
                    whole.AddArc(states[state], label, states[target]);
                    continue;
                }

                whole.AddEmptyArc(states[state], gates[~label / 2].Entry);
                whole.AddEmptyArc(gates[~label / 2].Exit, states[target]);
            }
        }
    }
}
