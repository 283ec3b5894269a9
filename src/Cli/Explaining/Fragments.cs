using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Unification;
using GrammarGen.Unpacking;

namespace GrammarGen.Cli.Explaining;

/// <summary>A stretch of a sentence, between two vertices of its chart.</summary>
internal readonly record struct Stretch(int From, int To);

/// <summary>The constituents of one text. Those of a stretch are unpacked when they are first asked for.</summary>
internal sealed class Fragments(Workbench bench, ParseJob job, Forest forest)
{
    /// <summary>About the most analyses of one stretch that are looked at.</summary>
    private const int MaxAnalyses = 200;

    private readonly ILookup<Stretch, int> _nodes =
        forest.Roots.ToLookup(node => new Stretch(forest.Nodes[node].From, forest.Nodes[node].To));

    private readonly Dictionary<Stretch, List<Constituent>> _unpacked = [];
    private readonly Dictionary<(Word, Stretch), Constituent> _words = [];
    private readonly HashSet<Stretch> _sampled = [];

    public ParseJob Job => job;

    public Stretch Whole { get; } = new(0, job.MappedTokens.Select(token => token.To).DefaultIfEmpty().Max());

    /// <summary>Whether a stretch has more analyses than <see cref="Of(Stretch)"/> has given.</summary>
    public bool IsSampled(Stretch stretch) => _sampled.Contains(stretch);

    /// <summary>Whether it may have a constituent: the chart's signs say too little to be sure.</summary>
    public bool MayHave(Stretch stretch) =>
        _unpacked.TryGetValue(stretch, out var known) ? known.Count > 0 : _nodes.Contains(stretch);

    /// <summary>The smallest derivations come first.</summary>
    public List<Constituent> Of(Stretch stretch) => _unpacked.GetValueOrDefault(stretch) ?? (_unpacked[stretch] =
        [.. job.Run(Phase.Unpacking, workspace => Unpack(stretch, workspace)).OrderBy(found => found.Size)]);

    public string TextOf(Stretch stretch)
    {
        var tokens = job.MappedTokens.Where(token => token.From >= stretch.From && token.To <= stretch.To)
            .Select(token => token.Token)
            .ToList();
        return tokens.Count > 0 && tokens.TrueForAll(t => t.Start >= 0 && t.Start < t.End && t.End <= job.Input.Length)
            ? job.Input[tokens.Min(token => token.Start)..tokens.Max(token => token.End)]
            : string.Join(' ', tokens.Select(token => token.Form));
    }

    // Each edge gets its share, as the analyses that are packed into one differ in little but their meaning.
    private List<Constituent> Unpack(Stretch stretch, Workspace workspace)
    {
        List<Constituent> found = [];
        int share = Math.Max(1, MaxAnalyses / Math.Max(1, _nodes[stretch].Count()));
        foreach (int node in _nodes[stretch])
        {
            if (found.Count >= MaxAnalyses)
            {
                _sampled.Add(stretch);
                break;
            }

            var part = Below(node);
            part = part.IsCyclic ? ForestValidator.Validate(part, Precision.Sealed, workspace) : part;
            var analyses = ReadingSearch.First(share + 1, part, Precision.Sealed, workspace);
            found.AddRange(analyses.Take(share).Select(analysis => Build(analysis, workspace)));
            if (analyses.Count > share)
            {
                _sampled.Add(stretch);
            }
        }

        return found;
    }

    /// <summary>The part of the forest that has one node as its root.</summary>
    private Forest Below(int root)
    {
        Dictionary<int, int> numbers = [];
        List<int> order = [], alternatives = [];
        List<ForestNode> nodes = [];
        Visit(root);
        bool isCyclic = false;
        foreach (int node in order)
        {
            foreach (var (rule, operands) in forest.AlternativesOf(node, job.Tables.Rules))
            {
                var renumbered = Array.ConvertAll(operands.ToArray(), old => rule == Forest.Word ? old : numbers[old]);
                isCyclic |= rule != Forest.Word && renumbered.Max() >= nodes.Count;
                alternatives.AddRange([rule, .. renumbered]);
            }

            nodes.Add(forest.Nodes[node] with { AlternativesEnd = alternatives.Count });
        }

        return new Forest([.. nodes], [.. alternatives], forest.Words, [numbers[root]]) { IsCyclic = isCyclic };

        void Visit(int node)
        {
            numbers[node] = -1;
            foreach (var (rule, operands) in forest.AlternativesOf(node, job.Tables.Rules))
            {
                foreach (int daughter in operands.ToArray().Where(d => rule != Forest.Word && !numbers.ContainsKey(d)))
                {
                    Visit(daughter);
                }
            }

            numbers[node] = order.Count;
            order.Add(node);
        }
    }

    private Constituent Build(Analysis analysis, Workspace workspace)
    {
        workspace.Budget.Check();
        var stretch = new Stretch(analysis.From, analysis.To);
        string text = TextOf(stretch);
        return analysis.Word is not { } word
            ? Apply(analysis.Rule, Array.ConvertAll(analysis.Daughters, daughter => Build(daughter, workspace)))
            : _words.GetValueOrDefault((word, stretch)) ?? (_words[(word, stretch)] =
                word.Rules.Aggregate(Entry(word, text, workspace), (daughter, rule) => Apply(rule, [daughter])));

        Constituent Apply(int rule, Constituent[] daughters) => bench.Apply(rule, daughters, text).Result
            ?? throw new InvalidOperationException("A constituent that was validated does not unify.");
    }

    /// <summary>A word's entry with its tokens, whose strings get the numbers that they have on the bench.</summary>
    private Constituent Entry(Word word, string text, Workspace workspace)
    {
        var sign = workspace.Store[workspace.Applier.SignOf(word with { Rules = [] }, Precision.Exact)].Cells.ToArray();
        foreach (ref int cell in sign.AsSpan())
        {
            if (job.Strings is { } strings
                && !Cell.IsReference(cell) && job.Tables.Signature.Types.IsString(Cell.Type(cell)))
            {
                cell = Cell.Leaf(bench.Strings.IdOf(strings.Name(Cell.Type(cell))));
            }
        }

        var entry = bench.Grammar.Model.Instances.Entries[word.Entry];
        return new Constituent(entry.Name, sign) { Instance = entry, Text = text };
    }
}
