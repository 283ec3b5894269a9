using GrammarGen.Compiler.Collections;
using GrammarGen.Ebl;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>Merges generalised parses into one automaton over tuples.</summary>
internal sealed class PatternMerger(CancellationToken cancellation)
{
    // The marks around a modifier in the row that a pattern is known by.
    private const int OpenStar = -1, CloseStar = -2;

    private readonly Interner<EblTuple> _tuples = new();
    private readonly NameInterner _classes = new();

    public List<EblTuple> Tuples => _tuples.Items;

    /// <summary>The paper's way: each pattern is a path, with a loop for each modifier.</summary>
    public Automaton OfSentences(IEnumerable<Pattern.Phrase> sentences)
    {
        var automaton = new Automaton();
        var seen = new RowInterner();
        foreach (var sentence in sentences)
        {
            var known = seen.Items.Count;
            if (seen.Add([.. Spelt(sentence)]) == known)
            {
                var start = automaton.AddEmptyArc(0, automaton.AddState());
                automaton.Finals.Add(AddPath(automaton, sentence, start));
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
        List<int> sightings = [];
        foreach (var patterns in sentences)
        {
            sightings.AddRange(patterns.SelectMany(Phrases).Select(phrase => rows.Add(Shallow(phrase))).Distinct());
        }

        var kept = sightings.GroupBy(row => row).Where(same => same.Count() >= fewest);
        var whole = new Automaton();
        var gates = _classes.Items.ConvertAll(_ => new Gate(whole.AddState(), whole.AddState()));
        foreach (var same in kept.Select(same => rows.Items[same.Key]).GroupBy(row => row[0]))
        {
            Install(OfClass(same), gates[same.Key], whole, gates);
        }

        if (_classes.Find(Pattern.SentenceClass) is >= 0 and var top)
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
        Pattern.Phrase { Kind: TreeKind.Modifier } phrase => [OpenStar, .. phrase.Parts.SelectMany(Spelt), CloseStar],
        Pattern.Phrase phrase => phrase.Parts.SelectMany(Spelt),
        _ => [_tuples.Add(((Pattern.Word)pattern).Tuple)],
    };

    /// <summary>Returns the state at its end.</summary>
    private int AddPath(Automaton automaton, Pattern pattern, int from)
    {
        if (pattern is not Pattern.Phrase phrase)
        {
            return automaton.AddArc(from, _tuples.Add(((Pattern.Word)pattern).Tuple), automaton.AddState());
        }

        if (phrase.Kind != TreeKind.Modifier)
        {
            return AddParts(from);
        }

        var loop = automaton.AddEmptyArc(from, automaton.AddState());
        automaton.AddEmptyArc(AddParts(loop), loop);
        return automaton.AddEmptyArc(loop, automaton.AddState());

        int AddParts(int start) => phrase.Parts.Aggregate(start, (state, part) => AddPath(automaton, part, state));
    }

    /// <summary>A phrase's class, and then a label for each part: a tuple's number, or a <see cref="Place"/>.</summary>
    private int[] Shallow(Pattern.Phrase phrase)
    {
        List<int> row = [_classes.Add(phrase.Class)];
        foreach (var part in phrase.Parts)
        {
            var label = part is Pattern.Phrase inner ? Place(inner) : _tuples.Add(Freed(((Pattern.Word)part).Tuple));
            if (!IsStarred(label) || row[row.Count - 1] != label)
            {
                row.Add(label);
            }
        }

        return [.. row];
    }

    /// <summary>A phrase may be used anywhere, so its anchor no longer names its head.</summary>
    private static EblTuple Freed(EblTuple tuple) => tuple.HeadTree == EblTuple.NoHead || tuple.Role != WordRole.Anchor
        ? tuple with { Ordinal = Math.Sign(tuple.Ordinal) }
        : tuple with { HeadTag = EblTuple.AnyHead, HeadTree = EblTuple.AnyHead, Ordinal = 0, Site = -1 };

    /// <summary>The label of a place for phrases. It is negative, and holds their class and if they repeat.</summary>
    private int Place(Pattern.Phrase phrase) =>
        ~((2 * _classes.Add(phrase.Class)) + (phrase.Kind == TreeKind.Modifier ? 1 : 0));

    private static int ClassOf(int place) => ~place / 2;

    private static bool IsStarred(int label) => label < 0 && (~label & 1) != 0;

    private Automaton OfClass(IEnumerable<int[]> rows)
    {
        var automaton = new Automaton();
        foreach (var row in rows)
        {
            var state = 0;
            foreach (var label in row.Skip(1))
            {
                var next = automaton.AddState();
                if (IsStarred(label))
                {
                    automaton.AddEmptyArc(state, next);
                    state = next;
                }

                state = automaton.AddArc(state, label, next);
            }

            automaton.Finals.Add(state);
        }

        return automaton.Minimized(cancellation);
    }

    /// <summary>Copies a class's automaton between its gates. A place leads through the gates of its class.</summary>
    private static void Install(Automaton own, Gate gate, Automaton whole, List<Gate> gates)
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

                whole.AddEmptyArc(states[state], gates[ClassOf(label)].Entry);
                whole.AddEmptyArc(gates[ClassOf(label)].Exit, states[target]);
            }
        }
    }

    /// <summary>The states at which all phrases of a class begin and end.</summary>
    private readonly record struct Gate(int Entry, int Exit);
}
