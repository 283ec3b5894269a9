using GrammarGen.Generated;
using GrammarGen.Parsing;
using GrammarGen.Tag;

namespace GrammarGen.Ebl;

/// <summary>
/// Runs a transducer over the lattice of a sentence's possible tags. An arc is taken only if the word really selects
/// its tree. A pass forwards finds the states at each token, and a pass back keeps the arcs that lead to the end.
/// </summary>
internal sealed class LookUp
{
    private readonly Transducer _transducer;
    private readonly TransducerStep _step;
    private readonly Budget _budget;
    private readonly bool[] _isTrained;
    private readonly bool[]?[] _treeSets;

    // For each tree, the lengths of the words at the current token that anchor it, as bits.
    private readonly int[] _lengths;
    private readonly Buffer<(int From, int Arc, int Position, int Length)> _taken = new();
    private readonly LongMap _isLive = new();
    private readonly LongMap _isReached = new();

    public LookUp(TagTables tables, TransducerStep? generated, Budget budget)
    {
        (_transducer, _budget) = (tables.Transducer!, budget);
        (_step, _treeSets) = (generated ?? _transducer.Step, new bool[2 * _transducer.FrequentWords.Count][]);
        _lengths = new int[tables.Trees.All.Length];
        _isTrained = SetOf([.. _transducer.Tuples.Select(tuple => tuple.Tree), .. _transducer.Wordless]);
    }

    /// <summary>The almost parse with the usual trees; then, if asked and if it has more, that with rare ones too.</summary>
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
        _isReached.Clear();
        var uses = new List<TreeUse>[sentence.Length];
        List<int>[] states = [[0], .. uses.Select(_ => new List<int>())];
        for (var position = 0; position < uses.Length; position++)
        {
            _budget.Check();
            var isReached = states[position].Count > 0;
            uses[position] = isReached ? sentence.At(position, TreesFor(sentence.FormAt(position), withRare)) : [];
            Advance(position, uses[position], isReached ? sentence.LeavesAt(position) : [], states);
        }

        _isLive.Clear();
        var ends = states[uses.Length].FindAll(state => _transducer.IsFinal[state]);
        ends.ForEach(state => _isLive.At(Key(uses.Length, state)) = 0);
        return ends.Count > 0 && uses.Length > 0 ? Collect(sentence, uses) : null;
    }

    private static long Key(int position, int state) => ((long)position << 32) | (uint)state;

    private bool[] TreesFor(string form, bool withRare)
    {
        var words = _transducer.FrequentWords;
        var word = words.IndexOf(form.ToLowerInvariant()) is >= 0 and var known ? known : words.IndexOf("");
        return word < 0
            ? _isTrained
            : _treeSets[(2 * word) + (withRare ? 1 : 0)] ??=
                SetOf([.. _transducer.UsualTrees[word], .. withRare ? _transducer.RareTrees[word] : []]);
    }

    private bool[] SetOf(int[] trees)
    {
        var set = new bool[_lengths.Length];
        Array.ForEach(trees, tree => set[tree] = true);
        return set;
    }

    private void Advance(int position, List<TreeUse> uses, IEnumerable<Leaf> leaves, List<int>[] states)
    {
        List<int> others = [.. leaves.Select(leaf =>
            EblTuple.InputOf(
                leaf.Symbol.Kind == SymbolKind.Word ? WordRole.Word : WordRole.CoAnchor, leaf.Symbol.Number))];
        HashSet<int> inputs = [.. others];
        foreach (var use in uses)
        {
            inputs.Add(use.Candidate.Category);
            _lengths[use.Candidate.Anchoring.Tree] |= 1 << Math.Min(use.Length, 30);
        }

        foreach (var input in inputs)
        {
            var asOther = others.Contains(input) ? 1 << 1 : 0;
            foreach (var state in states[position])
            {
                for (var (arc, end) = _step(state, input); arc < end; arc++)
                {
                    ref var tuple = ref _transducer.Tuples[_transducer.Arcs[arc].Tuple];
                    Take(state, arc, position, tuple.Role == WordRole.Anchor ? _lengths[tuple.Tree] : asOther, states);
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
                ref var seen = ref _isReached.At(Key(position + length, _transducer.Arcs[arc].Target));
                if (seen < 0)
                {
                    seen = 0;
                    states[position + length].Add(_transducer.Arcs[arc].Target);
                }
            }
        }
    }

    private AlmostParse Collect(TagSentence sentence, List<TreeUse>[] uses)
    {
        var live = Array.ConvertAll(uses, _ => new SortedSet<int>());
        for (var i = _taken.Count - 1; i >= 0; i--)
        {
            var (from, arc, position, length) = _taken[i];
            if (_isLive[Key(position + length, _transducer.Arcs[arc].Target)] == 0)
            {
                _isLive.At(Key(position, from)) = 0;
                live[position].Add(_transducer.Arcs[arc].Tuple);
            }
        }

        var tuples = Array.ConvertAll(live, numbers => numbers.Select(number => _transducer.Tuples[number]).ToList());
        List<Assignment> assignments = _transducer.Wordless.Length == 0
            ? []
            : sentence.At(-1, _isTrained).ConvertAll(use => new Assignment(use, []));
        foreach (var use in uses.SelectMany(same => same))
        {
            var (tree, tag) = (use.Candidate.Anchoring.Tree, use.Candidate.Category);
            if (tuples[use.Position].FindAll(t => t.Tree == tree && t.Tag == tag
                && t.Role == WordRole.Anchor) is { Count: > 0 } own)
            {
                assignments.Add(new Assignment(use, own));
            }
        }

        return new AlmostParse(sentence, tuples, assignments);
    }
}
