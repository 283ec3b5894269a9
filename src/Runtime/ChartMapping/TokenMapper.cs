using System.Text;
using GrammarGen.Parsing;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.ChartMapping;

/// <summary>Token mapping: rewrites the feature structures of tokens, before words are looked up.</summary>
internal sealed class TokenMapper : ChartMapper<int[]>
{
    private const int Unplaced = -1;
    private const int MaxTextLength = 100_000;

    private readonly Unifier _unifier;
    private readonly SentenceStrings _strings;
    private readonly TokenStructures _structures;
    private readonly PatternMatcher _patterns;

    private TokenMapper(
        Workspace workspace, SentenceStrings strings, TokenStructures structures, Lattice<int[]> lattice)
        : base(workspace, lattice)
    {
        _unifier = workspace.Unifier;
        _patterns = workspace.Lattices.Patterns;
        _strings = strings;
        _structures = structures;
    }

    /// <summary>The mapped tokens, by their vertices, and the number of the last vertex.</summary>
    /// <param name="input">The tokens, with vertices from 0 to <paramref name="end"/>.</param>
    /// <param name="end">The last vertex.</param>
    /// <param name="job">The sentence.</param>
    /// <param name="workspace">Does the unifications.</param>
    /// <exception cref="ParseLimitException">The rules do not come to an end, or leave a cycle.</exception>
    public static (LatticeToken[] Tokens, int End) Map(LatticeToken[] input, int end, ParseJob job, Workspace workspace)
    {
        var structures = new TokenStructures(workspace.Tables, workspace.Unifier);
        var lattice = new Lattice<int[]>(end);
        foreach (var token in input)
        {
            // ACE counts the tokens of a text from 0 in their structures, and from 1 everywhere else.
            workspace.Shapes.Begin(isRestricted: false);
            if (structures.Build(token, job.Options.IsYy ? token.Id : token.Id - 1, job.Strings!) is { } cells)
            {
                lattice.Add(token.From, token.To, cells);
            }
        }

        var mapper = new TokenMapper(workspace, job.Strings!, structures, lattice);
        mapper.Run(workspace.Tables.Mapping.TokenRules);
        return mapper.Finish(input.Aggregate(0, (most, token) => Math.Max(most, token.Id)));
    }

    protected override bool Admits(MappingRule rule, int item, int[] content) =>
        _patterns.Matches(rule.Patterns[item], content) && rule.Types[item].MayUnify(content, _unifier);

    protected override bool Apply(MappingRule rule)
    {
        Workspace.Shapes.Begin(isRestricted: false);
        var shape = _unifier.Heap.Load(rule.Shape);
        for (var item = 0; item < rule.Arity; item++)
        {
            if (!_unifier.Unify(shape[item], _unifier.Heap.Load(Match[item].Content)))
            {
                return false;
            }
        }

        foreach (var template in rule.Templates)
        {
            var node = shape;
            foreach (var slot in template.Path)
            {
                node = node[slot].Resolved;
            }

            node.Value = Cell.Leaf(_strings.IdOf(Fill(template, rule)));
        }

        return Outputs(rule, shape) is { } outputs && Rewrite(rule, outputs);
    }

    private string Fill(Template template, MappingRule rule)
    {
        var text = new StringBuilder();
        var done = 0;
        foreach (var (offset, item, test, group, casing) in template.Captures)
        {
            var value = _patterns.Group(rule.Patterns[item], test, group, Match[item].Content);
            text.Append(template.Text, done, offset - done).Append(Cased(value, casing));
            done = offset;
        }

        Workspace.Budget.OtherBytes += text.Length * sizeof(char);
        return text.Length <= MaxTextLength
            ? text.Append(template.Text, done, template.Text.Length - done).ToString()
            : throw Endless(rule);
    }

    private static string Cased(string text, Casing casing) => casing switch
    {
        Casing.Lower => text.ToLowerInvariant(),
        Casing.Upper => text.ToUpperInvariant(),
        _ => text,
    };

    /// <summary>The cells of each output, which shares nothing with the others. Null if one is cyclic.</summary>
    private int[][]? Outputs(MappingRule rule, Node shape)
    {
        // A copy spends its source, so each output but the last is taken from a twin of the heap.
        var heap = _unifier.Heap;
        var unified = shape.Span(heap.Top.CellsFrom(shape));
        var outputs = new int[rule.OutputCount][];
        for (var i = 0; i < outputs.Length; i++)
        {
            var source = i == outputs.Length - 1 ? shape : heap.Load(unified);
            if (_structures.Finish(source[rule.Arity + i]) is not { } cells)
            {
                return null;
            }

            outputs[i] = cells;
        }

        return outputs;
    }

    /// <summary>An output that is there already is not added again, and not removed if it is an input.</summary>
    private bool Rewrite(MappingRule rule, int[][] outputs)
    {
        Span<(int From, int To)> places = stackalloc (int, int)[outputs.Length];
        Span<bool> isKept = stackalloc bool[rule.InputCount];
        Place(rule, places);
        var isChanged = false;
        for (var i = 0; i < outputs.Length; i++)
        {
            if (Twin(places[i].From, places[i].To, outputs[i]) is not { } twin)
            {
                Workspace.Budget.OtherBytes += outputs[i].Length * sizeof(int);
                Add(rule, places[i].From, places[i].To, outputs[i]);
                isChanged = true;
            }
            else if (Array.IndexOf(Match, twin, 0, rule.InputCount) is >= 0 and var input)
            {
                isKept[input] = true;
            }
        }

        for (var input = 0; input < rule.InputCount; input++)
        {
            if (!isKept[input])
            {
                Lattice.Remove(Match[input]);
                isChanged = true;
            }
        }

        return isChanged;
    }

    private LatticeEdge<int[]>? Twin(int from, int to, int[] cells)
    {
        foreach (var edge in Lattice.Leaving(from))
        {
            if (edge.To == to && edge.Content.AsSpan().SequenceEqual(cells))
            {
                return edge;
            }
        }

        return null;
    }

    private void Place(MappingRule rule, Span<(int From, int To)> places)
    {
        places.Fill((Unplaced, Unplaced));
        foreach (var (left, relation, right) in rule.Placements)
        {
            var (leftOutput, rightOutput) = (left - rule.Arity, right - rule.Arity);
            if (relation == Relation.Covers)
            {
                var output = Math.Max(leftOutput, rightOutput);
                places[output] = Cover(places[output], Match[Math.Min(left, right)], widens: leftOutput >= 0);
            }
            else if (leftOutput < 0)
            {
                places[rightOutput].From = left == Position.Start ? 0 : Match[left].To;
            }
            else if (rightOutput < 0)
            {
                places[leftOutput].To = right == Position.End ? Lattice.End : Match[right].From;
            }
            else
            {
                places[leftOutput].To = places[rightOutput].From = Lattice.AddVertex();
            }
        }
    }

    private (int From, int To) Cover((int From, int To) place, LatticeEdge<int[]> edge, bool widens) => (
        place.From == Unplaced || (widens && Lattice.Leads(edge.From, place.From)) ? edge.From : place.From,
        place.To == Unplaced || (widens && Lattice.Leads(place.To, edge.To)) ? edge.To : place.To);

    private (LatticeToken[] Tokens, int End) Finish(int lastId)
    {
        var numbers = Lattice.TopologicalNumbers();
        List<LatticeToken> tokens = [];
        foreach (var edge in Lattice.Edges().OrderBy(edge => numbers[edge.From]))
        {
            Workspace.Shapes.Begin(isRestricted: false);
            var token = _structures.Read(edge.Content);
            if (numbers[edge.From] >= numbers[edge.To] || edge.To == 0 || edge.From == Lattice.End)
            {
                throw new ParseLimitException(
                    ParseErrorKind.MemoryLimit,
                    $"token mapping has put \"{token.Form}\" in a loop or outside the sentence");
            }

            tokens.Add(new(++lastId, numbers[edge.From], numbers[edge.To], token, []) { Cells = edge.Content });
        }

        return ([.. tokens], numbers[Lattice.End]);
    }
}
