using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Compiler.Sources;
using GrammarGen.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ltig;

/// <summary>Model-written treebanks. A leaf is written <c>entry</c>, or <c>entry=form</c> with + for a space.</summary>
internal static class SmallTreebank
{
    public const string Rules = """
        [heads]
        subj last *
        spec last *
        pre  last *
        [arguments]
        subj first *
        spec first *
        comp last *
        """;

    public static readonly string[] Trees =
    [
        "(subj kim_n=Kim (fin sleep_v=sleeps))",
        "(subj (spec the_d=the dog_n=dog) (post (fin sleep_v=sleeps) (comp in_p=in ny_n=New+York)))",
        "(subj kim_n=Kim (comp (fin see_v=sees) (spec the_d=the (pre big_a=big dog_n=dog))))",
        "(subj (spec the_d=the (pre big_a=big cat_n=cat)) (comp (fin see_v=sees) kim_n=Kim))",
        "(subj kim_n=Kim (comp will_v=will (comp see_v=see "
            + "(spec the_d=the (post dog_n=dog (comp in_p=in ny_n=New+York))))))",
        "(subj (spec the_d=the bird_n=bird) (punct (fin sleep_v=sleeps) stop_x=.))",
    ];

    public static Derivation Tree(string brackets)
    {
        var parts = new Queue<string>(brackets.Replace("(", "( ").Replace(")", " )").Split(' '));
        var position = 0;
        return Read();

        Derivation Read()
        {
            if (parts.Dequeue() is not "(" and var leaf)
            {
                var (entry, form) = (leaf.Split('=')[0], leaf.Split('=')[^1].Replace('+', ' '));
                return new Derivation(0, entry, 0, position, ++position, form) { Tag = entry[^1..].ToUpperInvariant() };
            }

            var (name, daughters) = (parts.Dequeue(), new List<Derivation>());
            while (parts.Peek() != ")")
            {
                daughters.Add(Read());
            }

            parts.Dequeue();
            return new Derivation(0, name, 0, daughters[0].Start, position, daughters);
        }
    }

    public static TreeExtractor Extractor(string rules = Rules, string path = "test.rules")
    {
        var (read, diagnostics) = (new HeadRules(), new DiagnosticBag());
        read.Read(SourceText.Of(path, rules), diagnostics);
        Assert.Empty(diagnostics.Items);
        return new TreeExtractor(read);
    }

    public static LtigCounts Counts(
        IEnumerable<Derivation> trees, AnchorKind kind = AnchorKind.Lexical, int rare = 1) =>
        LtigEvaluation.Train(trees.Select(Extractor().Extract), kind, rare, default);

    public static string Model(AnchorKind kind = AnchorKind.Lexical, int rare = 1) =>
        LtigWriter.Write(Counts(Trees.Select(Tree), kind, rare));

    public static Compilation Compile(string model) =>
        FrontEnds.Compile("m.ltig", new MemoryFiles { ["m.ltig"] = model });

    public static LtigParser Parser(AnchorKind kind = AnchorKind.Lexical, int rare = 1) =>
        LtigParser.FromTables(Compile(Model(kind, rare)).Tables);

    /// <summary>Trees over few labels and words, so that all three ways of attaching occur and compete.</summary>
    public static List<Derivation> Random(int seed, int count)
    {
        var random = new Random(seed);
        string[] rules = ["subj", "subj", "comp", "comp", "pre", "post"], words = ["a", "b", "c", "d=,"];
        return [.. Enumerable.Range(0, count).Select(_ => Tree(Grow(random.Next(1, 6))))];

        string Grow(int length) => random.Next(8) == 0 ? $"(fin {Grow(length)})"
            : length == 1 ? words[random.Next(words.Length)]
            : length > 2 && random.Next(10) == 0 ? $"(list {Grow(1)} {Grow(length - 2)} {Grow(1)})"
            : Branch(random.Next(1, length), length);

        string Branch(int left, int all) => $"({rules[random.Next(rules.Length)]} {Grow(left)} {Grow(all - left)})";
    }

    /// <summary>Writes a profile with an item for each derivation, numbered from 10.</summary>
    public static string Profile(TemporaryFolder folder, string name, IEnumerable<(string Input, string Udf)> items)
    {
        var rows = items.Select((item, i) => (Id: i + 10, item.Input, Udf: item.Udf.Replace("\\", "\\\\"))).ToList();
        folder.Write(
            $"{name}/relations",
            "item:\n i-id\n i-input\nparse:\n parse-id\n i-id\nresult:\n parse-id\n result-id\n derivation\n");
        folder.Write($"{name}/item", string.Concat(rows.Select(row => $"{row.Id}@{row.Input}\n")));
        folder.Write($"{name}/parse", string.Concat(rows.Select(row => $"{row.Id}@{row.Id}\n")));
        folder.Write($"{name}/result", string.Concat(rows.Select(row => $"{row.Id}@0@{row.Udf}\n")));
        return folder.PathOf(name);
    }
}
