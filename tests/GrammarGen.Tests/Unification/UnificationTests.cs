using GrammarGen.Tests.Support;
using GrammarGen.Unification;

namespace GrammarGen.Tests.Unification;

public sealed class UnificationTests : IDisposable
{
    // Meets that bring constraints of their own, a recursive list type, and features that share a slot.
    private const string Types = """
        x := *top* & [ F *top* ]. y := *top* & [ G *top* ]. z := *top* & [ H bool ].
        xy1 := x & y & [ F #1, G #1 ]. xy2 := x & y & [ G z ]. xz := x & z & [ H + ].
        pluses := list. plus-null := pluses & null. plus-cons := pluses & cons & [ FIRST +, REST pluses ].
        """;

    private static readonly string[] Atoms =
        ["*top*", "x", "y", "z", "xy1", "xy2", "bool", "+", "-", "pluses", "\"a\"", "string"];

    private readonly Arena _arena = new();

    public void Dispose() => _arena.Dispose();

    [Theory]
    [InlineData("[ F + ]", "z", "xz & [ F +, H + ]")]
    [InlineData("[ H - ]", "x", null)]
    [InlineData("xy1 & [ F + ]", "[ G bool ]", "xy1 & [ F #1 & +, G #1 ]")]
    [InlineData("< bool, bool >", "pluses", "plus-cons & [ FIRST +, REST plus-cons & [ FIRST +, REST plus-null ] ]")]
    [InlineData("< +, - >", "pluses", null)]
    [InlineData("[ F \"a\" ]", "[ F string ]", "x & [ F \"a\" ]")]
    [InlineData("[ F \"a\" ]", "[ F \"A\" ]", null)]
    [InlineData("[ F #1, G [ F #1 ] ]", "xy1", null)]
    [InlineData("[ F x, F.F + ]", "x", "x & [ F x & [ F + ] ]")]
    [InlineData(
        "< < + . #1 > . #1 >",
        "< < +, - > . list >",
        "cons & [ FIRST cons & [ FIRST +, REST #1 & cons & [ FIRST -, REST null ] ], REST #1 ]")]
    public void Unification_is_well_formed(string a, string b, string? expected) =>
        Assert.Equal(expected, Pool([a, b]).Unify(0, 1));

    [Fact]
    public void A_list_may_have_500_items()
    {
        var result = Pool([$"< {string.Join(", ", Enumerable.Repeat("bool", 500))} >", "pluses"]).Unify(0, 1);

        Assert.Equal(500, result!.Split("FIRST +").Length - 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Unification_is_idempotent_commutative_and_associative(int seed)
    {
        var random = new Random(seed);
        var candidates = Enumerable.Range(0, 400).Select(_ => RandomTerm(random, 3)).ToArray();
        var faulty = Grammar(candidates).Diagnostics.Select(diagnostic => diagnostic.Location.Line - 1).ToHashSet();
        var terms = candidates.Where((_, i) => !faulty.Contains(i)).ToArray();
        var pool = Pool(terms);
        var successes = 0;
        for (var trial = 0; trial < 6000; trial++)
        {
            var a = random.Next(terms.Length);
            var b = random.Next(terms.Length);
            var c = random.Next(terms.Length);
            Assert.Equal(pool.Unify(a), pool.Unify(a, a));
            Assert.Equal(pool.Unify(a, b), pool.Unify(b, a));
            Assert.Equal(pool.Unify(a, b, c), pool.Unify(b, c, a));
            successes += pool.Unify(a, b, c) is null ? 0 : 1;
        }

        Assert.InRange(successes, 300, 5700);
    }

    private static string RandomTerm(Random random, int depth) => random.Next(depth == 3 ? 4 : 0, 9) switch
    {
        _ when depth == 0 => random.Next(2) == 0 ? Atoms[random.Next(Atoms.Length)] : $"#{random.Next(3)}",
        0 => Atoms[random.Next(Atoms.Length)],
        1 or 2 => $"#{random.Next(3)}",
        3 => $"< {RandomTerm(random, depth - 1)}, ... >",
        4 or 5 => $"[ F {RandomTerm(random, depth - 1)} ]",
        6 => $"[ G {RandomTerm(random, depth - 1)} ]",
        _ => $"[ F {RandomTerm(random, depth - 1)}, G {RandomTerm(random, depth - 1)} ]",
    };

    private static TinyGrammar Grammar(string[] terms) => new()
    {
        Types = Types,
        Roots = string.Join("\n", terms.Select((term, i) => $"r{i} := *top* & {term}.")),
        Settings = $"parsing-roots := {string.Join(" ", terms.Select((_, i) => $"r{i}"))}.",
    };

    private Structures Pool(string[] terms) => new(Grammar(terms).Compile().Tables.Tables, _arena);

    private sealed class Structures(Tables.GrammarTables tables, Arena arena)
    {
        private readonly Unifier _unifier = new(tables.Signature, arena);

        /// <summary>Unifies from left to right, copying each result; the last one on one line, or null.</summary>
        public string? Unify(params int[] terms)
        {
            _unifier.Heap.Clear();
            var result = _unifier.Heap.New(Cell.Empty);
            foreach (var term in terms)
            {
                if (!_unifier.Unify(result, _unifier.Build(tables.Roots.Descriptions[term]))
                    || new Copier(_unifier.Heap).Copy(result) is not { IsNull: false } copy)
                {
                    return null;
                }

                result = copy.Root;
            }

            var words = FeatureStructure.Read([result], _unifier, [])[0].ToString()
                .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
            return string.Join(" ", words);
        }
    }
}
