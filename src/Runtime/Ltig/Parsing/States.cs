using System.Runtime.CompilerServices;
using GrammarGen.Parsing;
using GrammarGen.Types;

namespace GrammarGen.Ltig;

/// <summary>How far an elementary tree is recognised: up to a move, and there up to a modifier.</summary>
internal struct State
{
    public int Tree;

    public int Move;

    public int Previous;

    /// <summary>The state after this move, once it is known; else -1.</summary>
    public int Next;

    /// <summary>Its latest item. That is in the current cell only if it points back here.</summary>
    public int Item;

    /// <summary>For a complete tree, the range of its roles, once they are known.</summary>
    public int FirstRole, Roles;
}

/// <summary>A way in which a complete tree can attach.</summary>
/// <param name="Tree">The tree.</param>
/// <param name="Link">The link; 0 for any use as an initial tree.</param>
/// <param name="Prior">The logarithm of the probability of the link, given the tree.</param>
/// <param name="Usual">That of the tree, given the link and no site; 0 for an initial tree.</param>
internal readonly record struct Role(int Tree, int Link, float Prior, float Usual);

/// <summary>
/// Numbers the states that a parser meets, and remembers the scores of their steps from sentence to sentence. No result
/// depends on the numbers.
/// </summary>
internal sealed class States(LtigTables tables)
{
    private const int Endings = 3;
    private const int ScoreBits = 16;

    private readonly Distributions _model = new(tables);
    private readonly Buffer<State> _states = new();
    private readonly Buffer<Role> _roles = new();
    private readonly Buffer<(float Stop, float GoOn, bool IsKnown)> _stops = new();
    private readonly LongMap _firsts = new();
    private readonly LongMap _modified = new();
    private readonly (long Key, float Score)[] _scores = new (long, float)[1 << ScoreBits];

    public long Bytes => _states.Bytes + _roles.Bytes + _stops.Bytes + _firsts.Bytes + _modified.Bytes;

    public ref State this[int state] => ref _states[state];

    public Role RoleAt(int role) => _roles[role];

    public int First(int tree)
    {
        ref var state = ref _firsts.At(tree);
        return state >= 0 ? state : state = Add(tree, tables.Templates[tables.Trees[tree].Template].FirstMove, 0);
    }

    /// <summary>The state at the next move at which something can attach, or the tree is complete.</summary>
    public int After(int state)
    {
        if (_states[state].Next < 0)
        {
            var move = _states[state].Move + 1;
            while (tables.Moves[move] is { Sides: Side.None, Operation: not Operation.Start })
            {
                move++;
            }

            var next = Add(_states[state].Tree, move, 0);
            _states[state].Next = next;
        }

        return _states[state].Next;
    }

    /// <summary>The state after a tree has attached.</summary>
    public int After(int state, int link)
    {
        if (tables.Links[link].Operation != Operation.SisterAdjunction)
        {
            return After(state);
        }

        // All states of one site have the same successor, which therefore names the site.
        var next = After(state);
        ref var modified = ref _modified.At(((long)next << 32) | (uint)link);
        if (modified < 0)
        {
            modified = Add(_states[state].Tree, _states[state].Move, link);
            _states[modified].Next = next;
        }

        return modified;
    }

    /// <summary>
    /// The logarithms of the probabilities that nothing more attaches at a site, and that something does.
    /// </summary>
    public (float Stop, float GoOn) Stopping(int state, Ending ending)
    {
        ref var known = ref _stops[(Endings * state) + (int)ending];
        if (!known.IsKnown)
        {
            var stop = _model.OfLink(HostOf(state, ending), 0);
            known = ((float)Math.Log(stop), (float)Math.Log(Math.Max(1 - stop, 1e-7)), true);
        }

        return (known.Stop, known.GoOn);
    }

    /// <summary>The logarithm of the probability that something attaches by a link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float LinkScore(int state, Ending ending, int link)
    {
        ref var score = ref Remembered(((long)state << 34) | ((long)link << 2) | (long)ending, out var isKnown);
        return isKnown ? score : score = (float)Math.Log(_model.OfLink(HostOf(state, ending), link));
    }

    /// <summary>The logarithm of the probability of a tree, given its site and its link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float TreeScore(int state, int role)
    {
        ref var score = ref Remembered(((long)After(state) << 34) | ((long)role << 2) | Endings, out var isKnown);
        return isKnown ? score : score = Compute(state, _roles[role]);
    }

    public float StartScore(int state) =>
        (float)Math.Log(_model.OfTree(Context.Start, 0, tables.Trees[_states[state].Tree]));

    /// <summary>The first role of a complete tree, and their number.</summary>
    public (int First, int Count) RolesOf(int state)
    {
        ref var complete = ref _states[state];
        if (complete.Roles == 0)
        {
            var tree = tables.Trees[complete.Tree];
            var links = tables.LinksOfTemplate[tree.Template];
            (complete.FirstRole, complete.Roles) = (_roles.Count, links.Length);
            foreach (var link in links)
            {
                var prior = tables.Weights.Probability(Distributions.UseLevels(tree.Anchor, tree.Template), link, 0.1f);
                var given = link == 0 ? 1 : _model.OfTreeByLink(Context.Start, link, tree);
                _roles.Add(new Role(complete.Tree, link, (float)Math.Log(prior), (float)Math.Log(given)));
            }
        }

        return (complete.FirstRole, complete.Roles);
    }

    private float Compute(int state, Role role)
    {
        var (context, tree) = (HostOf(state, Ending.Word), tables.Trees[role.Tree]);
        var link = role.Link == 0 ? tables.Moves[context.Move].Link : role.Link;
        return (float)Math.Log(_model.OfTreeByLink(context, link, tree));
    }

    /// <summary>
    /// A key has one place, and takes it from any other. A table that grew would outgrow the processor's cache.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref float Remembered(long key, out bool isKnown)
    {
        ref var slot = ref _scores[(int)((Bits.Mix((ulong)key) * Bits.GoldenRatio) >> (64 - ScoreBits))];

        // Keys are stored complemented, so that an empty slot matches none.
        isKnown = slot.Key == ~key;
        slot.Key = ~key;
        return ref slot.Score;
    }

    private Context HostOf(int state, Ending ending) =>
        new(_states[state].Move, tables.Trees[_states[state].Tree].Anchor, _states[state].Previous, ending);

    private int Add(int tree, int move, int previous)
    {
        _stops.Extend(Endings);
        return _states.Add(new State { Tree = tree, Move = move, Previous = previous, Next = -1 });
    }
}
