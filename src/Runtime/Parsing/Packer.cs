using System.Runtime.CompilerServices;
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
        _firstEdge = edges.Count;
        _from = from;
        _to = to;
        _packs = packs;
        _edgeOfSign.Clear();
        _lengths.Clear();
    }

    /// <param name="sign">The sign that was made.</param>
    /// <param name="rule">The rule that made it, or <see cref="Forest.Word"/>.</param>
    /// <param name="operands">The daughters, or the word.</param>
    public void Add(SignId sign, int rule, ReadOnlySpan<int> operands)
    {
        var host = _packs ? HostOf(sign, rule) : edges.Add(sign, rule, _from, _to);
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
            var host = edges[edge].Host;
            if (edges[edge].IsExpanded && host != Edge.None && host < end)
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HostOf(SignId sign, int rule)
    {
        var known = _edgeOfSign[sign];
        return known != Edge.None ? Live(known) : _edgeOfSign[sign] = Place(sign, rule);
    }

    /// <summary>The edge itself, or the one that has taken its place in the end.</summary>
    private int Live(int edge)
    {
        while (edges[edge].Host != Edge.None)
        {
            edge = edges[edge].Host;
        }

        return edge;
    }

    /// <summary>An edge that subsumes a new sign, or else a new edge, which replaces those that it subsumes.</summary>
    private int Place(SignId sign, int rule)
    {
        var cells = workspace.Store[sign].Cells;
        var edge = Edge.None;

        // Only signs of one length can have one shape, so the search skips from one of those to the next.
        for (var i = 0; _lengths.Slice(i, _lengths.Count - i).IndexOf(cells.Length) is >= 0 and var skipped; i++)
        {
            i += skipped;
            var old = _firstEdge + i;
            var (isSubsumed, subsumes) = Subsumption.Compare(
                workspace.Store[edges[old].Sign].Cells, cells, workspace.Unifier);
            if (isSubsumed && edge == Edge.None)
            {
                return old;
            }

            if (subsumes)
            {
                if (edge == Edge.None)
                {
                    edge = edges.Add(sign, rule, _from, _to);
                }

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
