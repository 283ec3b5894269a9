using GrammarGen.Signs;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>
/// Packs the edges of the cell that is being filled, by subsumption in both directions (Oepen and Carroll 2000). Since
/// a cell is finished before anything larger is built on it, no edge outside it ever has to be frozen. A unary
/// rule's result may be packed into its own daughter, which makes the forest cyclic and the chart finite.
/// </summary>
internal sealed class Packer(Workspace workspace, EdgeTable edges)
{
    private readonly SignMap _edgeOfSign = new();

    // The length of the sign of each edge in the cell; zero once the edge has a host.
    private readonly Buffer<int> _lengths = new();
    private int _firstEdge, _from, _to;
    private bool _packs;

    public void BeginCell(int from, int to, bool packs)
    {
        (_firstEdge, _from, _to, _packs) = (edges.Count, from, to, packs);
        _edgeOfSign.Clear();
        _lengths.Clear();
    }

    /// <param name="sign">The sign that was made.</param>
    /// <param name="rule">The rule that made it, or <see cref="Forest.Word"/>.</param>
    /// <param name="operands">The daughters, or the word.</param>
    public void Add(SignId sign, int rule, ReadOnlySpan<int> operands)
    {
        var host = !_packs ? edges.Add(sign, rule, _from, _to)
            : _edgeOfSign[sign] is not Edge.None and var known ? Live(known)
            : _edgeOfSign[sign] = Place(sign, rule);
        workspace.Budget.Statistics.Analyses++;
        edges.AddAlternative(host, rule, operands);
    }

    /// <summary>
    /// Gives the alternatives of the edges that were replaced too late to their hosts. Unary rules were applied to
    /// both, so the union is a new edge, for use by larger cells only. The edges without a host are then the cell's.
    /// </summary>
    public void EndCell()
    {
        var end = edges.Count;
        for (var edge = _firstEdge; edge < end; edge++)
        {
            if (edges[edge].IsExpanded && edges[edge].Host is not Edge.None and var host && host < end)
            {
                host = Live(host);
                if (host < end)
                {
                    var union = edges.Add(edges[host].Sign, edges[host].Rule, _from, _to);
                    edges[union].Facts = edges[host].Facts;
                    edges.CopyAlternatives(host, union);
                    host = edges[host].Host = union;
                }

                edges.CopyAlternatives(edge, host);
            }
        }
    }

    private int Live(int edge)
    {
        while (edges[edge].Host != Edge.None)
        {
            edge = edges[edge].Host;
        }

        return edge;
    }

    private int Place(SignId sign, int rule)
    {
        var cells = workspace.Store[sign].Cells;
        var edge = Edge.None;
        for (var i = 0; _lengths.Slice(i, _lengths.Count - i).IndexOf(cells.Length) is >= 0 and var skipped; i++)
        {
            var old = _firstEdge + (i += skipped);
            var (isSubsumed, subsumes) = Subsumption.Compare(
                workspace.Store[edges[old].Sign].Cells, cells, workspace.Unifier);
            if (isSubsumed && edge == Edge.None)
            {
                return old;
            }

            if (subsumes)
            {
                edge = edge == Edge.None ? edges.Add(sign, rule, _from, _to) : edge;
                Replace(old, edge);
                _lengths[i] = 0;
            }
        }

        _lengths.Add(cells.Length);
        return edge == Edge.None ? edges.Add(sign, rule, _from, _to) : edge;
    }

    private void Replace(int old, int host)
    {
        edges[old].Host = host;
        if (!edges[old].IsExpanded)
        {
            edges.CopyAlternatives(old, host);
        }
    }
}
