using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Sfg;
using GrammarGen.Tables;
using GrammarGen.Text;
using static GrammarGen.Compiler.Sfg.SfgTextParser;

namespace GrammarGen.Compiler.Sfg;

/// <summary>
/// From the statements of a .sfg file to tables: combine the rule graphs, lexicalise, and close the labels.
/// </summary>
internal sealed class SfgCompiler
{
    private readonly List<StatementContext> _statements;
    private readonly SfgContext _context;
    private readonly Features _features;
    private readonly RuleCombiner _combiner;
    private readonly Precedence _precedence;
    private readonly NameInterner _names = new();
    private readonly List<SfgEntry> _entries = [];
    private readonly List<LexicalGraph> _graphs = [];
    private readonly Dictionary<Graph, int> _numbers = [];

    private SfgCompiler(List<StatementContext> statements, SfgContext context, DiagnosticBag diagnostics)
    {
        (_statements, _context) = (statements, context);
        _features = new Features(new RSigns(statements, context), context);
        _combiner = new RuleCombiner(statements, _features, context, diagnostics);
        var chains = statements.OfType<GlobalOrderContext>().SelectMany(order => order._chains);
        _precedence = new Precedence(
            [.. chains.SelectMany(chain => RuleGraph.ReadChain(chain._labels, _features))], _features, context);
    }

    /// <param name="statements">At least the version line.</param>
    /// <param name="diagnostics">If an error is added, the result is null.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static SfgTables? Compile(
        List<StatementContext> statements, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var context = new SfgContext(diagnostics, cancellation) { Current = statements[0].Start };
        try
        {
            return new SfgCompiler(statements, context, diagnostics).Compile();
        }
        catch (SfgLimitException limit)
        {
            context.Report(DiagnosticRules.SfgLimit, limit.At ?? context.Current, limit.Message);
            return null;
        }
    }

    private SfgTables? Compile()
    {
        if (_context.HasErrors || _precedence.Order([], []) is null)
        {
            return null;
        }

        foreach (var entry in _statements.OfType<EntryContext>())
        {
            Add(entry);
        }

        var starts = _statements.OfType<StartGraphContext>().SelectMany(StartsOf).ToList();
        if (_context.HasErrors)
        {
            return null;
        }

        _combiner.ReportUnused();
        _context.Current = _statements[0].Start;
        return TablesOf(starts.Count == 0 ? [Graph.Empty] : starts);
    }

    private void Add(EntryContext entry)
    {
        var first = _context.Current = entry._words[0].Start;
        var combinations = _combiner.Combine(entry.body);
        if (combinations.Count == 0)
        {
            var message = $"The rule graphs of '{TextOf(first)}' do not unify, so the entry has no graph.";
            _context.Report(DiagnosticRules.EmptyEntry, first, message);
        }

        foreach (var combination in combinations.Where(combination => !_numbers.ContainsKey(combination.Graph)))
        {
            if (new Lexicalizer(combination, first, _features, _context).Lexicalize(_precedence) is { } graph)
            {
                _numbers[combination.Graph] = _graphs.Count;
                _graphs.Add(graph);
            }
        }

        combinations = combinations.FindAll(combination => _numbers.ContainsKey(combination.Graph));
        var ways = combinations.ConvertAll(one => (Rules: _names.Add(one.Name), Graph: _numbers[one.Graph]));
        foreach (var word in entry._words)
        {
            var (form, lemma) = (TextOf(word.Start), TextOf(word.Stop));
            if (form.Length == 0 || form.Any(char.IsWhiteSpace))
            {
                var message = "A word is one token: not empty, and without spaces.";
                _context.Report(DiagnosticRules.SfgSyntax, word.Start, message);
            }

            var value = _features.Atoms.Find(form) is >= 0 and var atom ? atom + 1 : Node.Word;
            _context.Spend(20 * ways.Count);
            _entries.AddRange(
                ways.Select(way => new SfgEntry(_names.Add(form), _names.Add(lemma), way.Rules, way.Graph, value)));
        }
    }

    private IEnumerable<Graph> StartsOf(StartGraphContext start)
    {
        _context.Current = start.Start;
        var combinations = _combiner.Combine(start.body);
        if (combinations.Count == 0)
        {
            var message = "The rule graphs of this start do not unify.";
            _context.Report(DiagnosticRules.MalformedSGraph, start.Start, message);
        }

        return combinations.Select(one => new Lexicalizer(one, start.Start, _features, _context).AsStart())
            .OfType<Graph>();
    }

    private SfgTables TablesOf(List<Graph> starts)
    {
        var compiler = new LabelCompiler(_features, _context);
        var graphs = _graphs.ConvertAll(graph => compiler.Relabel(graph.Graph));
        List<Graph> all = [.. graphs, .. starts.Select(compiler.Relabel)];
        var labels = compiler.Compile(all);
        var (plans, planOf) = Plans(graphs, new Deferral(all, labels, _context));

        // An entry that is given twice would double its readings.
        SfgEntry[] entries = [.. _entries.GroupBy(entry => entry with { Rules = 0 }).Select(same => same.First())];
        var words = Enumerable.Range(0, entries.Length).GroupBy(i => NormalForm.Lower(_names.Items[entries[i].Form]))
            .ToList();
        return new SfgTables
        {
            Labels = labels,
            Atoms = _features.Atoms.ToTable(),
            Names = _names.ToTable(),
            Heads = StringTable.Of(_features.Signs.Heads),
            Graphs = Rows.Of(graphs.Select(graph => graph.Encode())),
            PlanOf = planOf,
            Plans = [.. plans],
            Starts = Rows.Of(all.Skip(graphs.Count).Select(graph => graph.Encode())),
            Entries = entries,
            Words = StringTable.Of(words.ConvertAll(word => word.Key)),
            EntriesOfWord = Rows.Of(words),
        };
    }

    /// <summary>Graphs with equal plans share one, so that their states can be packed.</summary>
    private (List<SurfacePlan> Plans, int[] PlanOf) Plans(List<Graph> relabelled, Deferral deferral)
    {
        List<SurfacePlan> plans = [];
        var images = new NameInterner();
        var planOf = new int[relabelled.Count];
        for (var i = 0; i < planOf.Length; i++)
        {
            var plan = _graphs[i].Plan;
            plan.Governable = deferral.Find(relabelled[i], bySlashedArc: false);
            plan.Extractable = deferral.Find(relabelled[i], bySlashedArc: true);
            planOf[i] = images.Add(Convert.ToBase64String(TableStream.Write(plan)));
            if (planOf[i] == plans.Count)
            {
                plans.Add(plan);
            }
        }

        return (plans, planOf);
    }
}
