using GrammarGen.Generated;
using GrammarGen.Idioms;
using GrammarGen.Lexicon;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Unification;
using GrammarGen.Unpacking;

namespace GrammarGen.Parsing;

/// <summary>
/// All that one thread needs to parse. Nothing that it or the parser's memory remembers changes a result, and no
/// result points into either.
/// </summary>
internal sealed class Workspace : IDisposable
{
    private const long WordBytesKept = 16L << 20;

    public Workspace(GrammarTables tables, RuleRoutine?[]? routines, SignMemory memory)
    {
        Tables = tables;
        Store = new SignStore(memory);
        Budget = new Budget(
            () => Store.BytesAdded + Words!.Bytes + Lattices!.Bytes + Chart!.Bytes + Counter!.Bytes,
            () => Chart!.Edges);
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

    public SignStore Store { get; }

    /// <summary>The sentence that is being worked on; the compiler works on none.</summary>
    public ParseJob? Job { get; private set; }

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

    /// <summary>Starts a piece of work. Ids of signs are valid until it ends.</summary>
    public void Begin(ParseJob? job = null)
    {
        Job = job;
        if (!Store.Enter() || Words.Bytes + Lattices.Bytes > WordBytesKept)
        {
            Words.Clear();
            Lattices.Clear();
        }
    }

    /// <summary>Starts the compiler's work, whose limits are the same on every machine.</summary>
    public void BeginCompiling(CancellationToken cancellation)
    {
        Begin();
        Budget.Start(new ParseOptions { MemoryLimit = ParseOptions.UsualMemoryLimit }, new(), cancellation);
    }

    public void End(bool remember)
    {
        Job = null;
        Chart.Release();
        Counter.Release();
        Store.Leave(remember);
    }

    public void Dispose() => Arena.Dispose();
}
