using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Filters;

/// <summary>Works out the quick checks and the rule filter of a grammar whose other tables are complete.</summary>
internal sealed class FilterCompiler(Workspace workspace, CancellationToken cancellation)
{
    private const int MaxSampledEntries = 2000;

    private readonly GrammarTables _tables = workspace.Tables;
    private readonly Unifier _unifier = workspace.Unifier;

    public void Complete()
    {
        _tables.Filters = Compile();
        Anchoring.Infer(_tables.Rules, _tables.Filters.Feeds);
    }

    private FilterTable Compile()
    {
        var rules = Enumerable.Range(0, _tables.Rules.Count).ToList();
        var lexical = rules.FindAll(rule => _tables.Rules[rule].IsLexical);
        var syntactic = rules.FindAll(rule => !_tables.Rules[rule].IsLexical);
        var rehearsal = new Rehearsal(workspace, TypeMasks.Of(_tables.Signature.Types), cancellation);
        var filters = new FilterTable { Lexical = rehearsal.Learn(SampleOfEntries(), lexical, Precision.Exact) };
        var words = rehearsal.Signs.Select(sign => workspace.Applier.Approximate(sign, Precision.Restricted));
        filters.Syntactic = rehearsal.Learn(words, syntactic, Precision.Restricted);

        var daughters = rules.SelectMany(rule => Daughters(rule, filters)).ToList();
        filters.DaughterVectors = [.. daughters.SelectMany(daughter => daughter.Vector.Masks.ToArray())];

        // A row for each syntactic rule's mother, and a last one for words, which may stand anywhere.
        var positions = daughters.GetRange(0, syntactic.Sum(rule => _tables.Rules[rule].Arity));
        filters.Feeds = Rows.Of(
            syntactic.Select(rule => Fed(rule, positions, filters)).Append(Enumerable.Range(0, positions.Count)));
        return filters;
    }

    /// <summary>
    /// An entry of each lexical type. That weighs the small, frequent classes of words as running text does.
    /// </summary>
    private IEnumerable<SignId> SampleOfEntries()
    {
        var descriptions = _tables.Lexicon.Entries.Descriptions;
        HashSet<Step> types = [];
        return Enumerable.Range(0, descriptions.Count)
            .Where(entry => descriptions[entry] is { IsEmpty: false } description
                && types.Add(Step.Take(ref description)))
            .Take(MaxSampledEntries)
            .Select(workspace.Applier.Entry);
    }

    private IEnumerable<Sign> Daughters(int rule, FilterTable filters)
    {
        var isLexical = _tables.Rules[rule].IsLexical;
        return Enumerable.Range(1, _tables.Rules[rule].Arity)
            .Select(slot => Part(rule, slot, !isLexical, isLexical ? filters.Lexical : filters.Syntactic));
    }

    private Sign Part(int rule, int slot, bool isRestricted, QuickCheck check)
    {
        workspace.Shapes.Begin(isRestricted);
        var copy = new Copier(_unifier.Heap)
            .Copy(_unifier.Heap.Load(workspace.Shapes.Rule(rule, isRestricted).Cells)[slot]);
        var vector = new QuickVector(workspace.Arena.Allocate(QuickVector.Lanes));
        return new Sign(workspace.Arena.Keep(copy.Cells), check.Extract(copy.Root, _unifier, vector));
    }

    private IEnumerable<int> Fed(int rule, List<Sign> daughters, FilterTable filters)
    {
        cancellation.ThrowIfCancellationRequested();
        var mother = Part(rule, 0, isRestricted: true, filters.Syntactic);
        return Enumerable.Range(0, daughters.Count).Where(position =>
        {
            _unifier.Heap.Clear();
            return mother.Vector.MayUnify(daughters[position].Vector)
                && _unifier.Unify(
                    _unifier.Heap.Load(mother.Structure.Cells),
                    _unifier.Heap.Load(daughters[position].Structure.Cells));
        });
    }

    private readonly record struct Sign(Structure Structure, QuickVector Vector);
}
