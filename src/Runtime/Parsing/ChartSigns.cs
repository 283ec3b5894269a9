using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>What the chart asks of a sign again and again: its quick-check vector, and the positions it may fill.</summary>
internal sealed class ChartSigns(Workspace workspace)
{
    private readonly FilterTable _filters = workspace.Tables.Filters;
    private readonly Buffer<Facts> _facts = new();
    private readonly Buffer<int> _scratch = new();

    public long Bytes => _facts.Bytes;

    public void Clear() => _facts.Release();

    public QuickVector Vector(SignId sign)
    {
        ref var facts = ref FactsOf(sign);
        if (facts.Vector.IsNull)
        {
            var vector = new QuickVector(workspace.Store.Arena.Allocate(QuickVector.Lanes));
            workspace.Shapes.Begin(isRestricted: true);
            facts.Vector = _filters.Syntactic.Extract(workspace.Store[sign].Root, workspace.Unifier, vector);
        }

        return facts.Vector;
    }

    /// <summary>The daughter positions that pass the rule filter and the quick check, in ascending order.</summary>
    /// <param name="sign">The sign.</param>
    /// <param name="rule">Any rule that has made it, or <see cref="Forest.Word"/>.</param>
    public ReadOnlySpan<int> Positions(SignId sign, int rule)
    {
        var vector = Vector(sign);
        ref var facts = ref FactsOf(sign);
        if (facts.Positions.IsNull)
        {
            _scratch.Clear();
            foreach (var position in _filters.Feeds[rule == Forest.Word ? _filters.Feeds.Count - 1 : rule])
            {
                if (vector.MayUnify(workspace.Applier.DaughterVector(position)))
                {
                    _scratch.Add(position);
                }
            }

            facts.Positions = workspace.Store.Arena.Keep(_scratch.AsSpan());
        }

        return facts.Positions.Cells;
    }

    private ref Facts FactsOf(SignId sign)
    {
        if ((int)sign >= _facts.Count)
        {
            _facts.Extend((int)sign + 1 - _facts.Count);
        }

        return ref _facts[(int)sign];
    }

    private struct Facts
    {
        public QuickVector Vector;
        public Structure Positions;
    }
}
