using System.Numerics;
using GrammarGen.Compiler.Types;
using GrammarGen.Tests.Support;
using GrammarGen.Types;

namespace GrammarGen.Tests.Types;

public class HierarchyTests
{
    private const string Crossed = "a := *top*. b := *top*. c := a & b. d := a & b.";

    [Fact]
    public void Two_types_with_two_common_subtypes_get_a_greatest_lower_bound()
    {
        var types = Hierarchy(Crossed);
        var meet = types.Meet(types.Find("a"), types.Find("b"));

        Assert.StartsWith("glbtype", types.Names[(int)meet], StringComparison.Ordinal);
        Assert.Equal([(int)meet], types.Parents[(int)types.Find("c")].ToArray());
        Assert.Equal(TypeId.None, types.Meet(types.Find("c"), types.Find("d")));
    }

    [Fact]
    public void The_name_of_an_added_type_survives_edits_elsewhere()
    {
        var edited = "p := *top*. q := *top*. r := p & q. t := p & q. "
            + "d := b & a. e := a & b. c := a & b. b := *top*. a := *top*.";

        Assert.Equal(NameOfMeet(Hierarchy(Crossed)), NameOfMeet(Hierarchy(edited)));

        static string NameOfMeet(TypeHierarchy types) => types.Names[(int)types.Meet(types.Find("a"), types.Find("b"))];
    }

    [Fact]
    public void A_string_is_a_type_below_string_alone()
    {
        var types = Hierarchy("");
        var (one, other) = ((TypeId)types.Count, (TypeId)(types.Count + 1));

        Assert.Equal(one, types.Meet(types.Find("string"), one));
        Assert.Equal(one, types.Meet(one, TypeId.Top));
        Assert.Equal(TypeId.None, types.Meet(one, other));
        Assert.Equal(TypeId.None, types.Meet(one, types.Find("cat")));
    }

    [Theory]
    [InlineData(12, 200)]
    [InlineData(40, 60)]
    [InlineData(150, 4)]
    public void Meets_are_the_intersections_of_sets_of_subtypes(int size, int seeds)
    {
        for (var seed = 0; seed < seeds; seed++)
        {
            var random = new Random(seed);
            string[] names = ["*top*", "string", .. Enumerable.Range(2, size - 2).Select(i => $"t{i}")];
            int[][] parents = [[], .. Enumerable.Range(1, size - 1).Select(type =>
                Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(type)).Distinct().ToArray())];
            var types = HierarchyBuilder.Build(names, parents, CancellationToken.None);

            // The model: a type is the set of authored types at or below it.
            var sets = Enumerable.Range(0, types.Count).Select(type => Below(types, names, (TypeId)type)).ToArray();
            Assert.Equal(types.Count, sets.Distinct().Count());
            Assert.Equal(ClosureOf(parents).Order(), sets.Order());
            Assert.Equal(SubtypeSets(parents), names.Select(name => sets[(int)types.Find(name)]));
            for (var pair = 0; pair < Math.Min(20_000, types.Count * types.Count); pair++)
            {
                var (a, b) = (random.Next(types.Count), random.Next(types.Count));
                var meet = types.Meet((TypeId)a, (TypeId)b);
                Assert.Equal(sets[a] & sets[b], meet == TypeId.None ? 0 : sets[(int)meet]);
            }
        }
    }

    private static BigInteger Below(TypeHierarchy types, string[] names, TypeId type) =>
        Enumerable.Range(0, names.Length)
            .Where(i => types.Subsumes(type, types.Find(names[i])))
            .Aggregate(BigInteger.Zero, (set, i) => set | (BigInteger.One << i));

    private static BigInteger[] SubtypeSets(int[][] parents)
    {
        var sets = parents.Select((_, type) => BigInteger.One << type).ToArray();
        for (var type = parents.Length - 1; type > 0; type--)
        {
            Array.ForEach(parents[type], parent => sets[parent] |= sets[type]);
        }

        return sets;
    }

    private static List<BigInteger> ClosureOf(int[][] parents)
    {
        var authored = SubtypeSets(parents);
        var (sets, known) = (authored.ToList(), authored.Append(0).ToHashSet());
        for (var i = 0; i < sets.Count; i++)
        {
            sets.AddRange([.. authored.Select(other => sets[i] & other).Where(known.Add)]);
        }

        return sets;
    }

    private static TypeHierarchy Hierarchy(string tdl) =>
        new Cleaning.Reduced(new TinyGrammar { Types = tdl }).Types;
}
