using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Filters;

/// <summary>
/// Learns quick-check paths with no corpus: it applies rules at random to a sample of the lexicon, and to what comes of
/// that, and watches them fail. Each round tries only what the paths of earlier rounds let pass.
/// </summary>
internal sealed class Rehearsal(Workspace workspace, int[] masks, CancellationToken cancellation)
{
    private const int Rounds = 4;
    private const int FailuresPerRule = 6;
    private const int MaxFailuresPerRound = 1200;
    private const int MaxCellsPerSign = 50_000;
    private const int MaxPicks = 40;

    private readonly Unifier _unifier = workspace.Unifier;
    private readonly List<SignId> _signs = [];
    private readonly List<QuickVector> _vectors = [];
    private readonly HashSet<SignId> _known = [];
    private PathLearner _learner = new(masks, workspace.Unifier);
    private Precision _precision;
    private ulong _random = 1;

    /// <summary>The signs that the last call started from, and those that it made.</summary>
    public IReadOnlyList<SignId> Signs => _signs;

    public QuickCheck Learn(IEnumerable<SignId> signs, IReadOnlyList<int> rules, Precision precision)
    {
        _learner = new PathLearner(masks, _unifier);
        _precision = precision;

        // The signs may be a query over those of the last call.
        var start = signs.ToList();
        _signs.Clear();
        _vectors.Clear();
        _known.Clear();
        start.ForEach(Add);
        var wanted = Math.Min(MaxFailuresPerRound, (FailuresPerRule * rules.Count) + 20);
        for (var round = 1; round <= Rounds && rules.Count > 0 && _signs.Count > 0; round++)
        {
            for (var trial = 0; trial < 3 * wanted && _learner.FailureCount < wanted; trial++)
            {
                cancellation.ThrowIfCancellationRequested();
                try
                {
                    Try(rules[Next(rules.Count)]);
                }
                catch (StructureLimitException)
                {
                    // Chance has built a longer sentence than any that will be parsed.
                }
            }

            _learner.Choose(QuickVector.Lanes * round / Rounds);
            for (var i = 0; i < _signs.Count; i++)
            {
                Vector(workspace.Store[_signs[i]].Root, _vectors[i]);
            }
        }

        return _learner.Check;
    }

    private int Next(int limit)
    {
        _random = (_random * Bits.GoldenRatio) + 1;
        return (int)((_random >> 33) % (ulong)limit);
    }

    private QuickVector Vector(Node node, QuickVector vector) => _learner.Check.Extract(node, _unifier, vector);

    private void Add(SignId sign)
    {
        if (sign >= 0 && workspace.Store[sign].Length <= MaxCellsPerSign && _known.Add(sign))
        {
            workspace.Shapes.Begin(_precision == Precision.Restricted);
            _signs.Add(sign);
            _vectors.Add(Vector(workspace.Store[sign].Root, new(workspace.Arena.Allocate(QuickVector.Lanes))));
        }
    }

    private void Try(int rule)
    {
        var (arity, key) = (workspace.Tables.Rules[rule].Arity, workspace.Tables.Rules[rule].Key);
        var daughters = new SignId[arity];
        workspace.Shapes.Begin(_precision == Precision.Restricted);
        var shape = _unifier.Heap.Load(workspace.Shapes.Rule(rule, _precision == Precision.Restricted).Cells);
        var wanted = new QuickVector(_unifier.Heap.Load(new int[QuickVector.Lanes]));
        for (var i = 0; i < arity; i++)
        {
            var daughter = (key + i) % arity;
            var place = shape[1 + daughter];
            if (Pick(Vector(place, wanted)) is not { } sign || _learner.Observe(place, workspace.Store[sign].Root))
            {
                return;
            }

            // What a daughter shares with her sisters decides which signs are picked for them.
            if (i < arity - 1 && !_unifier.Unify(place, _unifier.Heap.Load(workspace.Store[sign].Cells)))
            {
                return;
            }

            daughters[daughter] = sign;
        }

        Add(workspace.Applier.Apply(rule, _precision, daughters));
    }

    private SignId? Pick(QuickVector wanted)
    {
        for (var attempt = 0; attempt < MaxPicks; attempt++)
        {
            var at = Next(_signs.Count);
            if (wanted.MayUnify(_vectors[at]))
            {
                return _signs[at];
            }
        }

        return null;
    }
}
