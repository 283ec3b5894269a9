using System.Text;
using GrammarGen.Compiler.Cleaning;
using GrammarGen.Tests.Support;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Tests.Cleaning;

/// <summary>
/// Seeded hierarchies with constraints. The reachable types are worked out here by the definition: by looking at all
/// pairs until nothing is new.
/// </summary>
public class RandomHierarchyTests
{
    private const int Seeds = 100;

    [Fact]
    public void No_meet_or_constraint_of_reachable_types_changes() => ForEachGrammar((grammar, _) =>
    {
        var reachable = Reachable(grammar);
        foreach (var reduced in (Reduced[])[grammar.Cleaned, grammar.Compressed, grammar.WithCompressedTables])
        {
            Assert.All(reachable, a =>
                Assert.All(reachable, b => Assert.Equal(grammar.Meet(a, b), reduced.Meet(a, b))));
            Assert.Equal(Constraints(grammar, reachable), Constraints(reduced, reachable));
        }

        var found = new TypeUsage(grammar.Grammar, keepsSilenced: true, default).Reachable;
        Assert.Equal(reachable.Order(), grammar.Names.Where(name => found.Contains(grammar.Find(name))).Order());
    });

    [Fact]
    public void Planted_types_are_found_and_nothing_is_left_to_find() => ForEachGrammar((grammar, planted) =>
    {
        Assert.Empty(planted.Except(grammar.Unused));
        Assert.Empty(grammar.Cleaned.Unused);
        Assert.Empty(grammar.Compressed.Defined.Intersect(grammar.Unused));
    });

    [Fact]
    public void Any_one_unused_type_can_be_removed() => ForEachGrammar((grammar, _) =>
    {
        var (reachable, type) = (Reachable(grammar), grammar.Unused[grammar.Unused.Length / 2]);

        var reduced = grammar.Without(SpringCleaner.Removing(grammar.Grammar, [type], default));

        Assert.DoesNotContain(type, reduced.Names);
        Assert.Equal(Constraints(grammar, reachable), Constraints(reduced, reachable));
    });

    private static void ForEachGrammar(Action<Reduced, string[]> check)
    {
        var (tried, withGenerated) = (0, 0);
        for (var seed = 0; tried < Seeds; seed++)
        {
            var (grammar, planted) = Generate(new Random(seed));
            if (grammar.Diagnostics.Count == 0)
            {
                var reduced = new Reduced(grammar);
                check(reduced, planted);
                tried++;
                withGenerated += Reachable(reduced).Except(reduced.Defined).Count() > 1 ? 1 : 0;
            }
        }

        Assert.InRange(withGenerated, Seeds / 4, Seeds);
    }

    /// <summary>
    /// Nodes (n) have values (v), which have none, so no type contains itself. Most grammars are sound.
    /// </summary>
    private static (TinyGrammar Grammar, string[] Planted) Generate(Random random)
    {
        const int Size = 22;
        List<string> lines = ["v0 := *top*.", "n0 := *top* & [ F v0, G v0 ].", "word := sign & [ AGR *top* ]."];
        for (var i = 1; i < Size; i++)
        {
            var constraint = random.Next(9) switch
            {
                0 => $" & [ F v{random.Next(Size / 2)} ]",
                1 => $" & [ G v{random.Next(Size / 2)} ]",
                2 => " & [ F #x, G #x ]",
                3 => $" & [ H{i} v{random.Next(Size)} ]",
                _ => "",
            };
            lines.AddRange([$"v{i} := {Parents('v', i)}.", $"n{i} := {Parents('n', i)}{constraint}."]);
        }

        // A second parent that is itself dead makes no two live types compatible.
        string[] planted = ["dead0", "dead1", "dead2", "dead3"];
        lines.AddRange([
            $"dead0 := n{random.Next(Size)}.", $"dead1 := *top* & [ DEAD v{random.Next(Size)} ].",
            "dead2 := dead0 & dead1.", $"dead3 := v{random.Next(Size)}."]);
        string[] shuffled = [.. lines];
        random.Shuffle(shuffled);
        var entries = Enumerable.Range(0, 6)
            .Select(i => $"w{i} := word & [ STEM < \"w\" >, AGR {(i < 4 ? 'n' : 'v')}{random.Next(1, Size / 2)} ].");
        return (new TinyGrammar { Types = string.Join('\n', shuffled), Lexicon = string.Join('\n', entries) }, planted);

        string Parents(char kind, int below) => string.Join(
            " & ", Enumerable.Range(0, random.Next(2, 4)).Select(_ => $"{kind}{random.Next((below + 1) / 2)}")
                .Distinct());
    }

    private static List<string> Reachable(Reduced grammar)
    {
        var tables = grammar.Grammar.Tables;
        using var arena = new Arena();
        var unifier = new Unifier(tables.Signature, arena);
        HashSet<TypeId> types = [TypeId.Top, grammar.Types.StringType];
        foreach (var instances in new[] { tables.Lexicon.Entries, tables.Roots })
        {
            for (var i = 0; i < instances.Count; i++)
            {
                Walk(unifier.Build(instances.Descriptions[i]));
            }
        }

        for (var known = 0; known < types.Count;)
        {
            known = types.Count;
            var meets = types.SelectMany(a => types.Select(b => grammar.Types.Meet(a, b))).Distinct().ToList();
            meets.FindAll(type => type != TypeId.None).ForEach(type => Walk(unifier.Heap.New(Cell.Leaf(type))));
        }

        return [.. types.Select(tables.Signature.Name)];

        void Walk(Node node)
        {
            var type = node.Resolved.Type;
            types.Add(grammar.Types.IsString(type) ? TypeId.Top : type);
            Array.ForEach(tables.Signature.FeaturesOf(type), feature => Walk(unifier.Find(node, feature)));
        }
    }

    /// <summary>Each type's expanded constraint, with its features in alphabetical order.</summary>
    private static string Constraints(Reduced grammar, List<string> types)
    {
        var signature = grammar.Grammar.Tables.Signature;
        using var arena = new Arena();
        var unifier = new Unifier(signature, arena);
        var text = new StringBuilder();
        var seen = new List<nint>();
        types.ForEach(type => Print(unifier.Heap.New(Cell.Leaf(grammar.Find(type)))));
        return text.ToString();

        void Print(Node node)
        {
            node = unifier.Open(node);
            seen.Add(node.Address);
            text.Append(seen.IndexOf(node.Address)).Append(signature.Name(node.Type)).Append('[');
            foreach (var feature in signature.FeaturesOf(node.Type).OrderBy(signature.Features.Name))
            {
                text.Append(signature.Features.Name(feature)).Append(' ');
                Print(unifier.Find(node, feature));
            }

            text.Append(']');
        }
    }
}
