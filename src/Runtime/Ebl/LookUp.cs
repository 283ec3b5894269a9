using GrammarGen.Generated;
using GrammarGen.Parsing;
using GrammarGen.Tag;
using GrammarGen.Text;

namespace GrammarGen.Ebl;

/// <summary>
/// Runs a transducer over the lattice of a sentence's possible tags. An arc is taken only if the word really selects
/// its tree. A pass forwards finds the states at each token, and a pass back keeps the arcs that lead to the end.
/// </summary>
internal sealed class LookUp
{
    // A set of lengths in tokens has a bit for each.
    private const int OneToken = 1 << 1, MaxLength = 30;

    // The value of a key that one of the maps has. Any other key gives -1.
    private const int Present = 0;

    private readonly Transducer _transducer;
    private readonly TransducerStep _step;
    private readonly Budget _budget;
    private readonly bool[] _isTrained;

    // For each frequent word, its usual trees and then those with the rare ones. Each is made when first needed.
    private readonly bool[]?[] _treeSets;

    // For each tree, the lengths of the words at the current token that anchor it.
    private readonly int[] _lengths;
    private readonly Buffer<(int From, int Arc, int Position, int Length)> _taken = new();

    // Sets of states at positions: those that the start leads to, and those that also lead to the end.
    private readonly LongMap _reached = new();
    private readonly LongMap _live = new();

    public LookUp(TagTables tables, TransducerStep? generated, Budget budget)
    {
        _transducer = tables.Transducer!;
        _step = generated ?? _transducer.Step;
        _budget = budget;
        _treeSets = new bool[2 * _transducer.FrequentWords.Count][];
        _lengths = new int[tables.Trees.All.Length];
        _isTrained = SetOf([.. _transducer.Tuples.Select(tuple => tuple.Tree), .. _transducer.Wordless]);
    }

    /// <summary>
    /// The almost parse with the usual trees; then, if asked and if it has more, that with rare ones too.
    /// </summary>
    public IEnumerable<AlmostParse> Attempts(TagSentence sentence, bool triesRare)
    {
        var usual = Run(sentence, withRare: false);
        if (usual is not null)
        {
            yield return usual;
        }

        if (triesRare && _transducer.FrequentWords.Count > 0 && Run(sentence, withRare: true) is { } all
            && all.Assignments.Count != usual?.Assignments.Count)
        {
            yield return all;
        }
    }

    private AlmostParse? Run(TagSentence sentence, bool withRare)
    {
        _taken.Release();
        _reached.Clear();
        var uses = new List<TreeUse>[sentence.Length];
        List<int>[] states = [[0], .. uses.Select(_ => new List<int>())];
        for (var position = 0; position < uses.Length; position++)
        {
            _budget.Check();
            if (states[position].Count == 0)
            {
                // No arc ends here, but one for a word of several tokens may pass over it.
                uses[position] = [];
                continue;
            }

            uses[position] = sentence.At(position, TreesFor(sentence.FormAt(position), withRare));
            Advance(position, uses[position], sentence.LeavesAt(position), states);
        }

        var ends = states[uses.Length].FindAll(state => _transducer.IsFinal[state]);
        return ends.Count > 0 && uses.Length > 0 ? Collect(sentence, uses, LiveTuples(ends, uses.Length)) : null;
    }

    private static long Key(int position, int state) => ((long)position << 32) | (uint)state;

    private static int InputOf(Leaf leaf) =>
        EblTuple.InputOf(leaf.Symbol.Kind == SymbolKind.Word ? WordRole.Word : WordRole.CoAnchor, leaf.Symbol.Number);

    private bool[] TreesFor(string form, bool withRare)
    {
        var word = _transducer.FrequentWords.IndexOf(NormalForm.Lower(form));
        if (word < 0)
        {
            // The empty word stands for all others.
            word = _transducer.FrequentWords.IndexOf("");
        }

        if (word < 0)
        {
            return _isTrained;
        }

        return withRare
            ? _treeSets[(2 * word) + 1] ??= SetOf([.. _transducer.UsualTrees[word], .. _transducer.RareTrees[word]])
            : _treeSets[2 * word] ??= SetOf([.. _transducer.UsualTrees[word]]);
    }

    private bool[] SetOf(int[] trees)
    {
        var set = new bool[_lengths.Length];
        Array.ForEach(trees, tree => set[tree] = true);
        return set;
    }

    private void Advance(int position, List<TreeUse> uses, IEnumerable<Leaf> leaves, List<int>[] states)
    {
        List<int> leafInputs = [.. leaves.Select(InputOf)];
        HashSet<int> inputs = [.. leafInputs];
        foreach (var use in uses)
        {
            inputs.Add(use.Candidate.Category);
            _lengths[use.Candidate.Anchoring.Tree] |= 1 << Math.Min(use.Length, MaxLength);
        }

        foreach (var input in inputs)
        {
            var asLeaf = leafInputs.Contains(input) ? OneToken : 0;
            foreach (var state in states[position])
            {
                for (var (arc, end) = _step(state, input); arc < end; arc++)
                {
                    ref var tuple = ref _transducer.Tuples[_transducer.Arcs[arc].Tuple];
                    Take(state, arc, position, tuple.Role == WordRole.Anchor ? _lengths[tuple.Tree] : asLeaf, states);
                }
            }
        }

        uses.ForEach(use => _lengths[use.Candidate.Anchoring.Tree] = 0);
    }

    private void Take(int state, int arc, int position, int lengths, List<int>[] states)
    {
        for (var length = 1; lengths >> length != 0; length++)
        {
            if (((lengths >> length) & 1) != 0)
            {
                _taken.Add((state, arc, position, length));
                ref var seen = ref _reached.At(Key(position + length, _transducer.Arcs[arc].Target));
                if (seen != Present)
                {
                    seen = Present;
                    states[position + length].Add(_transducer.Arcs[arc].Target);
                }
            }
        }
    }

    /// <summary>The pass back: for each token, the tuples of the arcs that lead on to one of the ends.</summary>
    private List<EblTuple>[] LiveTuples(List<int> ends, int tokens)
    {
        _live.Clear();
        ends.ForEach(state => _live.At(Key(tokens, state)) = Present);
        SortedSet<int>[] numbers = [.. Enumerable.Range(0, tokens).Select(_ => new SortedSet<int>())];
        for (var i = _taken.Count - 1; i >= 0; i--)
        {
            var (from, arc, position, length) = _taken[i];
            if (_live[Key(position + length, _transducer.Arcs[arc].Target)] == Present)
            {
                _live.At(Key(position, from)) = Present;
                numbers[position].Add(_transducer.Arcs[arc].Tuple);
            }
        }

        return Array.ConvertAll(numbers, set => set.Select(number => _transducer.Tuples[number]).ToList());
    }

    private AlmostParse Collect(TagSentence sentence, List<TreeUse>[] uses, List<EblTuple>[] tuples)
    {
        List<Assignment> assignments = _transducer.Wordless.Length == 0
            ? []
            : sentence.At(-1, _isTrained).ConvertAll(use => new Assignment(use, []));
        foreach (var use in uses.SelectMany(same => same))
        {
            var (tree, tag) = (use.Candidate.Anchoring.Tree, use.Candidate.Category);
            var own = tuples[use.Position].FindAll(t => t.Tree == tree && t.Tag == tag && t.Role == WordRole.Anchor);
            if (own.Count > 0)
            {
                assignments.Add(new Assignment(use, own));
            }
        }

        return new AlmostParse(sentence, tuples, assignments);
    }
}
