using GrammarGen.Ltig;
using GrammarGen.Parsing;

namespace GrammarGen.Compiler.Ltig;

/// <summary>
/// Counts outcomes in contexts, and weighs each context as Bikel et al. (1997) do: c / (c + ku), for c events with u
/// distinct outcomes.
/// </summary>
internal sealed class WeightCounts
{
    private readonly LongMap _numbers = new();
    private readonly Buffer<Counter> _counters = new();

    /// <param name="levels">The contexts.</param>
    /// <param name="outcome">What was seen in them.</param>
    /// <param name="count">How often.</param>
    /// <param name="doubt">The k of the three levels.</param>
    /// <param name="baseDoubt">That of the base. With 0, only what was seen there is possible.</param>
    public void Add(in Levels levels, int outcome, double count, double doubt, double baseDoubt = 1)
    {
        Add(levels.First, outcome, count, doubt);
        Add(levels.Second, outcome, count, doubt);
        Add(levels.Third, outcome, count, doubt);
        Add(levels.Base, outcome, count, baseDoubt);
    }

    public void Add(ulong context, int outcome, double count, double doubt)
    {
        if (context != 0)
        {
            var whole = NumberOf(context, -1);
            var part = NumberOf(Levels.Key(context, outcome), whole);
            _counters[whole].Reserved += _counters[part].Count == 0 ? doubt : 0;
            _counters[whole].Count += count;
            _counters[part].Count += count;
        }
    }

    public WeightTable ToTable() => WeightTable.Of([.. Enumerable.Range(0, _counters.Count).Select(number =>
    {
        var counter = _counters[number];
        var whole = counter.Context < 0 ? counter : _counters[counter.Context];
        var part = counter.Context < 0 ? counter.Reserved : counter.Count;
        return (counter.Key, (float)(part / (whole.Count + whole.Reserved)));
    })]);

    private int NumberOf(ulong key, int context)
    {
        ref var number = ref _numbers.At((long)(key >> 1));
        return number >= 0 ? number : number = _counters.Add(new Counter { Key = key, Context = context });
    }

    /// <summary>Of a context, or of an outcome in one.</summary>
    private struct Counter
    {
        public ulong Key;
        public int Context;
        public double Count;
        public double Reserved;
    }
}
