namespace GrammarGen.Cli.Explaining;

/// <summary>Finds the binary rules that come nearest to joining two constituents into one.</summary>
internal sealed class NearMisses(Workbench bench, Fragments fragments)
{
    /// <summary>What it adds to the distance that a daughter would not suit the rule with any sister.</summary>
    public const int Unsuited = 4;

    private const int MaxSplits = 4, MaxDaughters = 60, MaxPairsPerRule = 200;

    /// <summary>Pairs the left and the right daughters, given by whether they suit the rule.</summary>
    private delegate IEnumerable<Constituent[]> Choice(
        ILookup<bool, Constituent> left, ILookup<bool, Constituent> right);

    /// <summary>The failures in which each daughter would suit the rule, were it not for the other.</summary>
    public List<Attempt> OfSisters(Stretch stretch) => Find(stretch, (left, right) => Pairs(left[true], right[true]));

    /// <summary>Those and, unless one is near, the failures in which only one daughter suits the rule.</summary>
    public List<Attempt> Of(Stretch stretch)
    {
        var misses = OfSisters(stretch);
        if (!misses.Exists(miss => miss.Distance <= Unsuited))
        {
            var others = Find(
                stretch, (left, right) => Pairs(left[true], right[false]).Concat(Pairs(left[false], right[true])));
            misses.AddRange(others.Select(miss => miss with { Distance = miss.Distance + Unsuited }));
        }

        return misses;
    }

    private static IEnumerable<Constituent[]> Pairs(IEnumerable<Constituent> left, IEnumerable<Constituent> right) =>
        left.SelectMany(first => right.Select(second => new[] { first, second }));

    private List<Attempt> Find(Stretch stretch, Choice choose)
    {
        var splits = Enumerable.Range(stretch.From + 1, stretch.To - stretch.From - 1)
            .Select(middle => (Left: stretch with { To = middle }, Right: stretch with { From = middle }))
            .Where(split => fragments.MayHave(split.Left) && fragments.MayHave(split.Right));
        var rules = Enumerable.Range(0, bench.Tables.Rules.Count).Where(rule => bench.Tables.Rules[rule].Arity == 2);
        return
        [
            .. from split in splits.Take(MaxSplits)
               from rule in rules
               from pair in choose(ByFit(rule, 0, split.Left), ByFit(rule, 1, split.Right))
                   .OrderBy(pair => pair[0].Size + pair[1].Size)
                   .Take(MaxPairsPerRule)
               let attempt = bench.Apply(rule, pair)
               where attempt.Failure is not null
               select attempt,
        ];
    }

    private ILookup<bool, Constituent> ByFit(int rule, int index, Stretch stretch) =>
        fragments.Of(stretch).Take(MaxDaughters).ToLookup(daughter => bench.Fits(rule, index, daughter));
}
