using System.Globalization;
using GrammarGen.Lexicon;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.ChartMapping;

/// <summary>Makes and reads the feature structures of tokens in the heap, and puts them into entries.</summary>
internal readonly struct TokenStructures(GrammarTables tables, Unifier unifier)
{
    private readonly TokenPaths _paths = tables.Mapping.Paths;

    /// <summary>The cells of a token of the input; null if the grammar's type of tokens does not allow it.</summary>
    public int[]? Build(LatticeToken token, int id, SentenceStrings strings)
    {
        var root = unifier.Heap.New(Cell.Leaf(_paths.TokenType));
        var (form, start, end) = token.Token;
        var probabilities = Array.ConvertAll(token.Tags, tag => strings.IdOf(YyWriter.Probability(tag)));
        var holds = Put(root, _paths.Form, strings.IdOf(form))
            && Put(root, _paths.From, strings.IdOf(Digits(start)))
            && Put(root, _paths.To, strings.IdOf(Digits(end)))
            && PutList(root, _paths.Tags, Array.ConvertAll(token.Tags, tag => strings.IdOf(tag.Name)))
            && PutList(root, _paths.Probabilities, probabilities)
            && (_paths.IdList.Length == 0 || PutId(root, strings.IdOf(Digits(id))));
        return holds ? Finish(root) : null;
    }

    /// <summary>
    /// The cells of a token, which is spent; null if it is cyclic. Every node is open, so that equal tokens have equal
    /// cells however they were made.
    /// </summary>
    public int[]? Finish(Node token)
    {
        var copier = new Copier(unifier.Heap);
        while (copier.Copy(token) is { IsNull: false } copy)
        {
            var top = unifier.Heap.Top;
            for (var i = 0; i < copy.Length; i++)
            {
                var cell = copy.Root.Plus(i).Value;
                if ((cell & Cell.KindMask) == Cell.LeafKind && tables.Signature.Features.Width(Cell.Type(cell)) > 0)
                {
                    unifier.Open(copy.Root.Plus(i));
                }
            }

            if (unifier.Heap.Top.Is(top))
            {
                return copy.Cells.ToArray();
            }

            token = copy.Root;
        }

        return null;
    }

    /// <summary>The form and the span of a token: empty and -1 where the rules have left them open.</summary>
    public Token Read(int[] cells)
    {
        var root = unifier.Heap.Load(cells);
        return new Token(Text(root, _paths.Form) ?? "", Number(Text(root, _paths.From)), Number(Text(root, _paths.To)));
    }

    /// <summary>Unifies an entry with the tokens that it was found for.</summary>
    public bool Install(Node entry, WordInput input)
    {
        if (!tables.Mapping.HasTokens)
        {
            return true;
        }

        var list = _paths.Tokens.Length > 0 ? Enter(entry, _paths.Tokens) : Leaf(TypeId.Top);
        var last = default(Node);
        foreach (var token in input.Tokens)
        {
            last = unifier.Heap.Load(token.Cells);
            list = Append(list, last);
        }

        if (!Refine(list, _paths.NullType)
            || (_paths.LastToken.Length > 0 && !Unify(Enter(entry, _paths.LastToken), last)))
        {
            return false;
        }

        if (input.Orthography != TypeId.None
            && unifier.Find(entry, _paths.Stem) is { IsNull: false, IsLeaf: true } stem)
        {
            stem.Value = Cell.Leaf(input.Orthography);
        }

        return true;
    }

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Number(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;

    private string? Text(Node root, FeatureId[] path) =>
        unifier.Find(root, path) is { IsNull: false } value && tables.Signature.Types.IsString(value.Type)
            ? unifier.Name(value.Type)
            : null;

    private bool Put(Node root, FeatureId[] path, TypeId value) => path.Length == 0 || Refine(Enter(root, path), value);

    /// <summary>Makes a token's ids a difference list of this one alone.</summary>
    private bool PutId(Node root, TypeId id) =>
        Unify(Append(Enter(root, _paths.IdList), Leaf(id)), Enter(root, _paths.IdLast));

    private bool PutList(Node root, FeatureId[] path, TypeId[] items)
    {
        if (path.Length == 0)
        {
            return true;
        }

        var list = Enter(root, path);
        foreach (var item in items)
        {
            list = Append(list, Leaf(item));
        }

        return Refine(list, _paths.NullType);
    }

    // In all that follows, a null node is a failure, and is handed on.

    /// <summary>Makes a node the first item of a list, and gives the rest.</summary>
    private Node Append(Node list, Node item) =>
        Unify(Enter(list, [tables.Lists.First]), item) ? Enter(list, [tables.Lists.Rest]) : default;

    private Node Enter(Node node, ReadOnlySpan<FeatureId> path)
    {
        foreach (var feature in path)
        {
            node = node.IsNull || feature == FeatureId.None ? default : unifier.Enter(node, feature);
        }

        return node;
    }

    private Node Leaf(TypeId type) => unifier.Heap.New(Cell.Leaf(type));

    private bool Refine(Node node, TypeId type) => !node.IsNull && unifier.Refine(node, type);

    private bool Unify(Node a, Node b) => !a.IsNull && !b.IsNull && unifier.Unify(a, b);
}
