using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Ebl;

/// <summary>What a word is in its tree.</summary>
internal enum WordRole
{
    Anchor,
    CoAnchor,

    /// <summary>A fixed word of the tree. It is its own tag.</summary>
    Word,
}

/// <summary>
/// What the transducer reads and writes for a word: its tag, and the tuple of Srinivas and Joshi (1995, Table 1), with
/// words generalised to their tags.
/// </summary>
/// <param name="Role">What the word is in its tree.</param>
/// <param name="Tag">A category; in a TAG that was compiled from HPSG, a family; for a fixed word, that word.</param>
/// <param name="Tree">The word's elementary tree.</param>
/// <param name="HeadTag">That of the word which it depends on, or as for the tree.</param>
/// <param name="HeadTree">That word's tree, or <see cref="NoHead"/>, or <see cref="AnyHead"/>.</param>
/// <param name="Ordinal">For a complement, which such tree it is: -1 for the nearest on the left. Else 0.</param>
/// <param name="Site">For a modifier, the node of the head's tree at which it adjoined. Else -1.</param>
internal readonly record struct EblTuple(
    WordRole Role, int Tag, int Tree, int HeadTag, int HeadTree, int Ordinal, int Site)
{
    public const int NoHead = -1, AnyHead = -2;

    /// <summary>The input symbol.</summary>
    public int Input => InputOf(Role, Tag);

    public static int InputOf(WordRole role, int tag) => role == WordRole.Word ? ~tag : tag;
}

internal readonly record struct Arc(int Tuple, int Target);

/// <summary>A state of a transducer that is being put together. Its arcs may be in any order.</summary>
internal sealed record TransducerState(bool IsFinal, List<(EblTuple Tuple, int Target)> Arcs);

/// <summary>One of <see cref="Transducer.FrequentWords"/>, with the trees that training saw it with.</summary>
internal sealed record FrequentWord(string Word, int[] Usual, int[] Rare);

/// <summary>
/// Generalised parses as a finite-state transducer from tags to tuples. It is deterministic and minimal over pairs of
/// the two. State 0 is the start, and a state's arcs are in the order of their inputs.
/// </summary>
internal sealed class Transducer : ITable
{
    public EblTuple[] Tuples = [];

    public Arc[] Arcs = [];

    /// <summary>For each state, where its arcs start; then their number.</summary>
    public int[] FirstArc = [0, 0];

    public bool[] IsFinal = [false];

    /// <summary>The trees without a word that the training parses had. No arc can stand for them.</summary>
    public int[] Wordless = [];

    /// <summary>
    /// In place of the paper's tagger: the words that training met often, in lower case. The empty word stands for all
    /// others, if they too are restricted.
    /// </summary>
    public StringTable FrequentWords = new();

    /// <summary>For each of those, the trees that it usually had. Look-up tries them first.</summary>
    public Rows UsualTrees = new();

    /// <summary>And those that are added for a second try.</summary>
    public Rows RareTrees = new();

    public int StateCount => IsFinal.Length;

    public static Transducer Of(List<TransducerState> states, int[] wordless, List<FrequentWord> words)
    {
        // Tuples are numbered by their inputs, so arcs that are sorted by tuple are in the order that Step needs.
        var tuples = states.SelectMany(state => state.Arcs)
            .Select(arc => arc.Tuple)
            .Distinct()
            .OrderBy(t => (t.Input, t.Tree, t.Role, t.HeadTree, t.HeadTag, t.Ordinal, t.Site))
            .ToArray();
        var numbers = Enumerable.Range(0, tuples.Length).ToDictionary(number => tuples[number]);
        List<Arc> arcs = [];
        List<int> firstArcs = [0];
        foreach (var state in states)
        {
            arcs.AddRange(state.Arcs.Select(arc => new Arc(numbers[arc.Tuple], arc.Target)).OrderBy(arc => arc.Tuple));
            firstArcs.Add(arcs.Count);
        }

        return new Transducer
        {
            Tuples = tuples,
            Arcs = [.. arcs],
            FirstArc = [.. firstArcs],
            IsFinal = [.. states.Select(state => state.IsFinal)],
            Wordless = wordless,
            FrequentWords = StringTable.Of(words.ConvertAll(word => word.Word)),
            UsualTrees = Rows.Of(words.Select(word => word.Usual)),
            RareTrees = Rows.Of(words.Select(word => word.Rare)),
        };
    }

    /// <summary>The arcs that leave a state on an input: the first, and the one after the last.</summary>
    public (int First, int End) Step(int state, int input)
    {
        var (first, end) = (FirstArc[state], FirstArc[state + 1]);
        for (var high = end; first < high;)
        {
            var middle = (first + high) / 2;
            if (Tuples[Arcs[middle].Tuple].Input < input)
            {
                first = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        var last = first;
        while (last < end && Tuples[Arcs[last].Tuple].Input == input)
        {
            last++;
        }

        return (first, last);
    }

    /// <summary>The names that the tags of a role are numbers of; see <see cref="EblTuple.Tag"/>.</summary>
    public static StringTable TagsOf(TagTables tables, WordRole role)
    {
        if (role == WordRole.Word)
        {
            return tables.Trees.Words;
        }

        return tables.Typed is null ? tables.Categories : tables.Trees.FamilyNames;
    }

    public void Transfer(TableStream stream)
    {
        stream.Array(ref Tuples);
        stream.Array(ref Arcs);
        stream.Array(ref FirstArc);
        stream.Array(ref IsFinal);
        stream.Array(ref Wordless);
        stream.Table(ref FrequentWords);
        stream.Table(ref UsualTrees);
        stream.Table(ref RareTrees);
    }
}
