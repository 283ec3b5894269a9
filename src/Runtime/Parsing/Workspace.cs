using GrammarGen.Generated;
using GrammarGen.Idioms;
using GrammarGen.Lexicon;
using GrammarGen.Tables;
using GrammarGen.Unification;
using GrammarGen.Unpacking;

namespace GrammarGen.Parsing;

/// <summary>
/// All that one thread needs to parse, and all that it has learned so far. Nothing that is remembered changes a
/// result, and no result points in here.
/// </summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>What is remembered is dropped between sentences once it takes more than this.</summary>
    private const long MemoryKept = 96L << 20;

    public Workspace(GrammarTables tables, RuleRoutine?[]? routines)
    {
        Tables = tables;
        Budget = new Budget(() => RememberedBytes + Chart!.Bytes + Counter!.Bytes);
        Unifier = new Unifier(tables.Signature, Arena);
        Shapes = new Shapes(tables, Unifier, Arena);
        Applier = new RuleApplier(this, routines);
        ChartSigns = new ChartSigns(this);
        Words = new WordAnalyzer(this);
        Lattices = new LatticeAnalyzer(this);
        Chart = new Chart(this);
        Counter = new ReadingCounter(this);
        Idioms = new IdiomChecker(this);
    }

    public GrammarTables Tables { get; }

    /// <summary>Holds the heap and what depends on the grammar alone.</summary>
    public Arena Arena { get; } = new();

    public SignStore Store { get; } = new();

    public Memo Memo { get; } = new();

    public Budget Budget { get; }

    public Unifier Unifier { get; }

    public Shapes Shapes { get; }

    public RuleApplier Applier { get; }

    public ChartSigns ChartSigns { get; }

    public WordAnalyzer Words { get; }

    public LatticeAnalyzer Lattices { get; }

    public Chart Chart { get; }

    public ReadingCounter Counter { get; }

    public IdiomChecker Idioms { get; }

    public long RememberedBytes => Store.Bytes + Memo.Bytes + ChartSigns.Bytes + Words.Bytes + Lattices.Bytes;

    /// <summary>Ends a piece of work. Ids of signs are not valid after it.</summary>
    public void Tidy(bool remember)
    {
        Chart.Release();
        Counter.Release();
        if (!remember || RememberedBytes > MemoryKept)
        {
            Store.Clear();
            Memo.Clear();
            Applier.Clear();
            ChartSigns.Clear();
            Words.Clear();
            Lattices.Clear();
        }
    }

    public void Dispose()
    {
        Store.Dispose();
        Arena.Dispose();
    }
}
