namespace GrammarGen.Tests.Tag;

/// <summary>A small random TAG over the words a and b, in a model that shares nothing with the compiler's.</summary>
internal sealed class RandomTag
{
    public const int AllAtoms = 7;

    private const int TreeCount = 6, InitialCount = 3;

    private readonly Random _random;

    public RandomTag(int seed)
    {
        _random = new Random(seed);
        Trees = [.. Enumerable.Range(0, TreeCount).Select(NewTree)];
        Forms = new() { ["a"] = SomeAtoms(), ["b"] = SomeAtoms() };
        Start = SomeAtoms();
    }

    public Tree[] Trees { get; }

    /// <summary>The atoms, as bits, that each word has for f as an anchor or co-anchor.</summary>
    public Dictionary<string, int> Forms { get; }

    /// <summary>The same for the sentence.</summary>
    public int Start { get; }

    public static string Atoms(int bits) => string.Join("/", "xyz".Where((_, i) => ((bits >> i) & 1) != 0));

    public override string ToString() => string.Join("\n", (string[])
    [
        $"start S {{ <f> = {Atoms(Start)} }}\npos W = S A\nform c = c/W {{ <f> = x/y/z, <g> = x/y/z }}",
        .. Forms.Select(form => $"form {form.Key} = {form.Key}/W {{ <f> = {Atoms(form.Value)} }}"),
        .. Trees.Select(tree =>
            $"tree {tree.Name} cost {tree.Cost} = {tree.Root} {{ {string.Join(", ", tree.Equations)} }}"),
        .. from tree in Trees
           let anchors = tree.Root.All.Where(node => node.Mark is "<>" or "<+>").Select(n => $"{n.Word}/{n.Name}")
           where anchors.Any()
           select $"entry {string.Join(" ", anchors)} = {tree.Name}",
    ]);

    private T Any<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private int SomeAtoms() => Any(AllAtoms, AllAtoms, _random.Next(1, AllAtoms));

    /// <summary>Only an initial tree without substitution nodes may lack words, so readings are finite.</summary>
    private Tree NewTree(int number)
    {
        var (category, head) = (number == 0 ? "S" : Any("S", "S", "A"), Any("<>", "<>", "word"));
        List<string> marks = [head, .. number >= InitialCount ? ["*"] : (string[])[]];
        marks.AddRange(Enumerable.Range(0, _random.Next(3))
            .Select(_ => Any("!", "!", "~", "word", head == "<>" ? "<+>" : "~")));
        string[] leaves = number == InitialCount - 1 && _random.Next(3) == 0 ? ["~"] : [.. marks];
        _random.Shuffle(leaves);
        var root = leaves is ["<>"] && _random.Next(2) == 0
            ? NewNode("<>", category, "0", [])
            : Inner(category, "0", leaves, category);
        Node[] named = [.. root.All.Where(node => node.Mark is not ("word" or "~"))];
        var equations = Enumerable.Range(0, _random.Next(6)).Select(_ => NewEquation(named));
        return new Tree($"t{number}", root, [.. equations], _random.Next(-1, 3));
    }

    private Node Inner(string category, string address, string[] leaves, string footCategory)
    {
        List<Node> children = [];
        for (int next = 0, count; next < leaves.Length; next += count)
        {
            var below = (address == "0" ? "" : address + ".") + (children.Count + 1);
            var isInner = address.Length < 4 && _random.Next(3) == 0;
            count = isInner ? _random.Next(1, leaves.Length - next + 1) : 1;
            children.Add(isInner
                ? Inner(Any("S", "A"), below, leaves[next..(next + count)], footCategory)
                : NewNode(leaves[next], leaves[next] == "*" ? footCategory : Any("S", "A"), below, []));
        }

        return NewNode("", category, address, [.. children]);
    }

    private Node NewNode(string mark, string category, string address, Node[] children)
    {
        var site = mark is "" or "<>" or "<+>" ? Any("", "", "", "", "", "", "NA", "NA", "NA", "SA", "OA") : null;
        string[]? allowed = site == "SA" || (site == "OA" && _random.Next(2) == 0)
            ? [$"t{_random.Next(InitialCount, TreeCount)}", $"t{_random.Next(InitialCount, TreeCount)}"]
            : null;
        return new Node(mark, category, address, children, Any("a", "b"), site, allowed);
    }

    private Equation NewEquation(Node[] nodes)
    {
        Place NewPlace(string feature) => new(Any(nodes), Any('t', 'b'), feature);
        return _random.Next(5) switch
        {
            0 => new(NewPlace(""), NewPlace(""), 0),
            1 or 2 => new(NewPlace(Any("f", "g")), NewPlace(Any("f", "g")), 0),
            _ => new(NewPlace(Any("f", "g")), null, _random.Next(1, AllAtoms)),
        };
    }

    internal sealed record Tree(string Name, Node Root, Equation[] Equations, int Cost);

    internal sealed record Node(
        string Mark, string Category, string Address, Node[] Children, string Word, string? Site, string[]? Allowed)
    {
        public string Name => $"{Category}_{Address.Replace('.', '-')}";

        public bool HasWord => Mark is "<>" or "<+>" or "word";

        public IEnumerable<Node> All => Children.SelectMany(child => child.All).Prepend(this);

        private string Constraint =>
            (Site is null or "" ? "" : "@" + Site) + (Allowed is null ? "" : $"({string.Join(" ", Allowed)})");

        public override string ToString() => Mark switch
        {
            "" => $"({Name}{Constraint} {string.Join(" ", Children.AsEnumerable())})",
            "word" => $"\"{Word}\"",
            "~" => "\"\"",
            _ => Name + Mark + Constraint,
        };
    }

    internal sealed record Place(Node Node, char Side, string Feature)
    {
        public override string ToString() => $"{Node.Name}.{Side}:<{Feature}>";
    }

    internal sealed record Equation(Place Left, Place? Right, int Values)
    {
        public override string ToString() => $"{Left} = {Right?.ToString() ?? Atoms(Values)}";
    }
}
