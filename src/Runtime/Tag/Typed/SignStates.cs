using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Tag;

/// <summary>
/// The states of trees that were compiled from HPSG: the sign at the top of what has been recognised, and the one that
/// the foot stands for. Signs are sealed, so those that differ only in their semantics pack, and counts are exact.
/// </summary>
internal sealed class SignStates(TypedTables tables) : TreeStates
{
    private const int BytesPerState = 64;

    private readonly Dictionary<State, int> _numbers = [];
    private readonly Buffer<State> _states = new();
    private readonly SignId[] _daughters = new SignId[Rule.MaxArity];
    private RuleApplier _applier = null!;

    public Precision Precision { get; private set; }

    /// <summary>
    /// Whether a unification needed what a seal hides. The work must then be done again with exact signs.
    /// </summary>
    public bool IsUndecided { get; private set; }

    public long Bytes => (long)_states.Count * BytesPerState;

    /// <summary>Ids of signs hold only for one piece of work, and so do states.</summary>
    public void Begin(Workspace workspace, Precision precision)
    {
        _applier = workspace.Applier;
        Precision = precision;
        IsUndecided = false;
        _numbers.Clear();
        _states.Release();
    }

    /// <summary>The state of a word, or with no sign that of a tree without an anchor.</summary>
    public int Of(SignId sign) => Intern(new State(sign, Foot: SignId.None));

    public override int Offer(int site) => Of(_states[site].Sign);

    public override int Attach(in Move move, int state, int otherEffect, int other, Ends ends)
    {
        var (own, child) = (_states[state], _states[other]);
        if (move.Symbol.Kind == SymbolKind.Auxiliary)
        {
            return child.Foot == own.Sign
                ? Intern(own with { Sign = child.Sign, Kept = child.Kept | tables.Kept[otherEffect] })
                : Failure;
        }

        if (move.Symbol.Kind == SymbolKind.Foot)
        {
            own = own with { Foot = child.Sign };
        }

        var step = tables.Steps[move.Effect];
        if (step.IsLast != 0)
        {
            _daughters[step.Daughter] = child.Sign;
            return Apply(step, own, ends);
        }

        var sisters = Intern(new State(child.Sign, SignId.None, Sisters: own.Sisters, Daughter: step.Daughter));
        return Intern(own with { Sisters = sisters });
    }

    public override int Pass(in Move move, int state, Ends ends) =>
        move.Kind == MoveKind.Project ? Apply(tables.Steps[move.Effect], _states[state], ends) : state;

    public override bool IsStart(in StartSymbol start, int state)
    {
        var isRoot = _applier.IsRoot(_states[state].Sign, Precision);
        IsUndecided |= isRoot is null;
        return isRoot == true;
    }

    private int Apply(in SchemaStep step, in State state, Ends ends)
    {
        ref readonly var rule = ref tables.Hpsg.Rules[step.Rule];
        var isKept = step.Bit >= 0 && ((state.Kept >> step.Bit) & 1) != 0;
        if (IsUndecided || isKept || !rule.AppliesAt(ends))
        {
            return Failure;
        }

        if (step.Trunk >= 0)
        {
            _daughters[step.Trunk] = state.Sign;
        }

        for (var sister = state.Sisters; sister >= 0; sister = _states[sister].Sisters)
        {
            _daughters[_states[sister].Daughter] = _states[sister].Sign;
        }

        var mother = _applier.Apply(step.Rule, Precision, _daughters.AsSpan(0, rule.Arity));
        IsUndecided |= mother == SignId.Undecided;
        return mother < 0 ? Failure : Intern(new State(mother, state.Foot));
    }

    private int Intern(in State state) =>
        _numbers.TryGetValue(state, out var number) ? number : _numbers[state] = _states.Add(state);

    /// <param name="Sign">The top of the trunk so far.</param>
    /// <param name="Foot">None until the foot is reached.</param>
    /// <param name="Kept">
    /// The rules that the trees just adjoined would apply themselves, so that this one may not.
    /// </param>
    /// <param name="Sisters">A list of the daughters that are attached to a rule which still lacks some; or -1.</param>
    /// <param name="Daughter">In such a list, the position of this one.</param>
    private readonly record struct State(SignId Sign, SignId Foot, ulong Kept = 0, int Sisters = -1, int Daughter = -1);
}
