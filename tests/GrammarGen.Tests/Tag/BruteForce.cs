using static GrammarGen.Tests.Tag.RandomTag;

namespace GrammarGen.Tests.Tag;

/// <summary>Lists every derivation of a TAG up to some words, top down, and only then solves its equations.</summary>
internal sealed class BruteForce(RandomTag grammar)
{
    private readonly Dictionary<(Tree, int), List<Use>> _uses = [];

    /// <summary>The most words, up to a limit, for which the derivations are still few enough to list.</summary>
    public int Reach(int limit)
    {
        const int MaxDerivations = 300;
        return Enumerable.Range(1, limit)
            .TakeWhile(words => grammar.Trees.Sum(tree => Uses(tree, words).Count) <= MaxDerivations)
            .LastOrDefault();
    }

    /// <summary>Each with its derivation tree and its derived tree, which has the features of its nodes.</summary>
    public IEnumerable<(string Sentence, string Reading)> Readings(int maxWords)
    {
        foreach (var use in Trees("S", isAuxiliary: false).SelectMany(tree => Uses(tree, maxWords)))
        {
            var derived = new Derived(grammar, use);
            if (derived.Holds)
            {
                yield return (string.Join(" ", derived.Words), $"{use.Write("")} {derived}");
            }
        }
    }

    private IEnumerable<Tree> Trees(string category, bool isAuxiliary) => grammar.Trees.Where(tree =>
        tree.Root.Category == category && tree.Root.All.Any(node => node.Mark == "*") == isAuxiliary);

    private List<Use> Uses(Tree tree, int room)
    {
        if (_uses.TryGetValue((tree, room), out var known))
        {
            return known;
        }

        var own = tree.Root.All.Count(node => node.HasWord);
        List<Use> uses = own <= room ? [new(tree, own, [])] : [];
        foreach (var node in tree.Root.All.Where(node => node.Mark == "!" || node.Site is not (null or "NA")))
        {
            var others = Trees(node.Category, node.Mark != "!").Where(t => node.Allowed?.Contains(t.Name) != false);
            uses =
            [
                .. node.Mark == "!" || node.Site == "OA" ? [] : uses,
                .. from use in uses
                   from other in others
                   from child in Uses(other, room - use.Words)
                   select new Use(tree, use.Words + child.Words, [.. use.Children, (node, child)]),
            ];
        }

        return _uses[(tree, room)] = uses;
    }

    private sealed record Use(Tree Tree, int Words, (Node Site, Use Child)[] Children)
    {
        public string Write(string address) =>
            $"({Tree.Name}[{string.Join(" ", Tree.Root.All.Where(n => n.HasWord).Select(n => n.Word))}]{address}"
            + string.Concat(Children.Select(child => " " + child.Child.Write("@" + child.Site.Address))) + ")";
    }

    /// <summary>A cell is named by the addresses that lead to its tree and node, its side and its feature.</summary>
    private sealed class Derived
    {
        private static readonly string[] Features = ["f", "g"];

        private readonly RandomTag _grammar;
        private readonly Dictionary<string, string> _same = [];
        private readonly List<(string Cell, int Values)> _values = [];
        private readonly Func<string> _text;

        public Derived(RandomTag grammar, Use use)
        {
            _grammar = grammar;
            _values.Add(("/0tf", grammar.Start));
            _text = Enter(use, "/", null);
        }

        public List<string> Words { get; } = [];

        public bool Holds => _values.TrueForAll(value => ValuesOf(value.Cell) != 0);

        public override string ToString() => _text();

        private string Find(string cell) => _same.TryGetValue(cell, out var other) ? Find(other) : cell;

        private int ValuesOf(string cell) =>
            _values.Where(other => Find(other.Cell) == Find(cell)).Aggregate(AllAtoms, (all, v) => all & v.Values);

        private void Unify(string left, string right, bool isWhole = true)
        {
            foreach (var feature in (isWhole ? Features : [""]).Where(f => Find(left + f) != Find(right + f)))
            {
                _same[Find(left + feature)] = Find(right + feature);
            }
        }

        private Func<string> Enter(Use use, string id, Func<string, Func<string>>? foot)
        {
            string Cell(Place place) => id + place.Node.Address + place.Side + place.Feature;
            foreach (var (left, right, values) in use.Tree.Equations)
            {
                _values.Add((Cell(left), right is null ? values : AllAtoms));
                Unify(Cell(left), Cell(right ?? left), left.Feature.Length == 0);
            }

            return Visit(use, id, use.Tree.Root, foot);
        }

        private Func<string> Visit(Use use, string id, Node node, Func<string, Func<string>>? foot)
        {
            var (own, child) = (id + node.Address, Array.Find(use.Children, pair => pair.Site == node).Child);
            if (child is null || node.Mark == "!")
            {
                Unify(own + "t", own + "b");
            }

            if (child is null)
            {
                return Below(use, id, node, foot);
            }

            Unify(own + "t", own + "/0t");
            return Enter(child, own + "/", side =>
            {
                Unify(side, own + "b");
                return Below(use, id, node, foot);
            });
        }

        private Func<string> Below(Use use, string id, Node node, Func<string, Func<string>>? foot)
        {
            var bottom = id + node.Address + "b";
            Words.AddRange(node.HasWord ? [node.Word] : []);
            _values.Add((bottom + "f", node.Mark is "<>" or "<+>" ? _grammar.Forms[node.Word] : AllAtoms));
            var children = Array.ConvertAll(node.Children, child => Visit(use, id, child, foot));
            return node.Mark switch
            {
                "*" => foot!(bottom),
                "~" => () => "ε",
                "word" => () => node.Word,
                _ => () => $"({node.Category} {string.Join(" ", Features.Select(f => Atoms(ValuesOf(bottom + f))))} "
                    + $"{(node.HasWord ? node.Word : string.Join(" ", children.Select(text => text())))})",
            };
        }
    }
}
