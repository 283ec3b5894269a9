using System.Runtime.CompilerServices;
using GrammarGen.Generated;
using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>
/// The features of partly recognised trees, as states: what is known of the sides that later moves will look at. There
/// are finitely many, so each transition is worked out once, and parsing becomes table look-up. -1 is failure.
/// </summary>
internal sealed class TreeFeatures(TagTables tables, FeatureTest? generated) : TreeStates
{
    /// <summary>The second state of a move that takes nothing. The store gives no state this number.</summary>
    private const int NoOther = (1 << 24) - 1;

    private readonly FeatureTest _areCompatible = generated ?? tables.Features.AreCompatible;
    private readonly FeatureSolver _solver = new(tables.Features);
    private readonly StateStore _states = new(tables.Features);
    private readonly Buffer<StateCell> _projection = new();
    private readonly LongMap _transitions = new();
    private int[] _sides = [];

    public long Bytes => _states.Bytes + _transitions.Bytes;

    public ParseStatistics Statistics { get; set; } = new();

    /// <summary>The state of a tree that has only its anchor.</summary>
    public int Anchor(in Anchoring anchoring)
    {
        var tree = tables.Trees.All[anchoring.Tree];
        _solver.Begin(tree.InterfaceSide + 1);
        return anchoring.Impose(tables, _solver, Identity(tree.InterfaceSide + 1)) ? Project(tree.LiveSides) : Failure;
    }

    /// <summary>The state of some sides of which nothing is known.</summary>
    public int Free(int sides) => _states.Intern([], sides);

    /// <summary>The state of one side with a row of equations, and for a word its lemma.</summary>
    public int OfNode(int equations, int lemma = -1)
    {
        _solver.Begin(1);
        _solver.Restrict(FeatureSpace.Lemma, lemma < 0 ? FeatureSpace.Any : (uint)lemma + 1);
        return _solver.Impose(tables.Equations, equations, 0) ? Project(1) : Failure;
    }

    public override int Attach(in Move move, int state, int otherEffect, int other, Ends ends) =>
        Attach(move.Effect, state, other);

    /// <summary>The top and the bottom of the site unify.</summary>
    public override int Pass(in Move move, int state, Ends ends) => Transition(move.Effect, state, NoOther);

    /// <summary>A foot's features stay open until its tree is adjoined.</summary>
    public override int Offer(int site) => 0;

    public override bool IsStart(in StartSymbol start, int state) =>
        OfNode(start.Equations) is >= 0 and var wanted && Attach(MoveTable.Test, wanted, state) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Attach(int effect, int state, int other)
    {
        var sides = tables.Moves.Effects[effect].Slice(1);
        for (var i = 0; i < sides.Length; i++)
        {
            if (!_areCompatible(_states.Vector(state, sides[i]), _states.Vector(other, i)))
            {
                Statistics.TasksFiltered++;
                return Failure;
            }
        }

        return sides.IsEmpty ? state : Transition(effect, state, other);
    }

    private int Transition(int effect, int state, int other)
    {
        // The map's default is -1, so results are stored one higher.
        ref var known = ref _transitions.At(((long)effect << 48) | ((long)state << 24) | (long)other);
        if (known >= 0)
        {
            Statistics.TasksRemembered++;
            return known - 1;
        }

        var result = Unify(tables.Moves.Effects[effect][0], tables.Moves.Effects[effect].Slice(1), state, other);
        Statistics.TasksTried++;
        Statistics.TasksSucceeded += result == Failure ? 0 : 1;
        known = result + 1;
        return result;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Unify(int kept, ReadOnlySpan<int> sides, int state, int other)
    {
        var own = Identity(_states.Sides(state));

        // A bottom that no later move looks at is loaded straight into its top, which saves equating every cell.
        var dropsBottom = other == NoOther && sides[1] >= kept;
        if (dropsBottom)
        {
            own[sides[1]] = sides[0];
        }

        _solver.Begin(own.Length);
        if (!Load(state, own))
        {
            return Failure;
        }

        var holds = other == NoOther ? dropsBottom || _solver.EquateSides(sides[0], sides[1]) : Load(other, sides);
        return holds ? Project(kept) : Failure;
    }

    private bool Load(int state, ReadOnlySpan<int> sides)
    {
        var holds = true;
        for (var side = 0; holds && side < _states.Sides(state); side++)
        {
            holds = _solver.Load(_states.Cells(state, side), sides);
        }

        return holds;
    }

    private int Project(int sides)
    {
        _solver.Project(sides, _projection);
        return _states.Intern(_projection.AsSpan(), sides);
    }

    private Span<int> Identity(int count)
    {
        _sides = _sides.Length < count ? new int[count] : _sides;
        for (var side = 0; side < count; side++)
        {
            _sides[side] = side;
        }

        return _sides.AsSpan(0, count);
    }
}
