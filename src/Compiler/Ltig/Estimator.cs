using GrammarGen.Compiler.Collections;
using GrammarGen.Ltig;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Ltig;

/// <summary>From counts to smoothed probabilities, in the tables that the parser reads.</summary>
internal sealed class Estimator
{
    // The k of each distribution (see WeightCounts). Accuracy changes little between half and twice these.
    private const double LinkDoubt = 4, TemplateDoubt = 6, AnchorDoubt = 4, WordDoubt = 1, PriorDoubt = 3;
    private const double NewArgumentDoubt = 0.5;

    private readonly LtigCounts _counts;
    private readonly LtigTables _tables;
    private readonly Distributions _model;
    private readonly int[] _anchors;
    private readonly WeightCounts _weights = new();
    private readonly Interner<(Operation, string Label, Side)> _nodes = new();
    private readonly NameInterner _labels = new();

    private Estimator(LtigCounts counts)
    {
        _counts = counts;
        _tables = new LtigTables { Kind = counts.Kind };
        (_tables.Lexicon, _anchors) = LexiconEstimator.Estimate(counts);
        _model = new Distributions(_tables);
    }

    public static LtigTables Estimate(LtigCounts counts, CancellationToken cancellation = default)
    {
        var estimator = new Estimator(counts);
        estimator.AddTemplates();
        estimator.AddLinks();
        estimator.AddTrees(cancellation);
        estimator.CountChoices(cancellation);
        estimator.CountWords();
        estimator._tables.Weights = estimator._weights.ToTable();
        return estimator._tables;
    }

    private void AddTemplates()
    {
        var templates = _counts.Templates.Items;
        var uses = new double[templates.Count];
        foreach (var (occurrence, count) in _counts.Occurrences.All)
        {
            uses[occurrence.Tree.Template] += count;
        }

        double[] initial = [.. templates.Select((template, i) => template.AuxiliarySide == Side.None ? uses[i] : 0)];
        var (all, allInitial) = (uses.Sum(), initial.Sum());
        List<Move> moves = [];
        _tables.TemplateTexts = StringTable.Of(templates.ConvertAll(template => template.Text));
        _tables.Templates = new TemplateInfo[templates.Count];
        for (var i = 0; i < templates.Count; i++)
        {
            var inflection = _labels.Add(TreebankLabel.NameOf(templates[i].LabelOf(0)));
            _tables.Templates[i] = new(
                moves.Count, inflection, (float)(uses[i] / all), (float)(initial[i] / allInitial));
            moves.AddRange(MovesOf(templates[i]));
        }

        _tables.Moves = [.. moves];
    }

    private IEnumerable<Move> MovesOf(Template template)
    {
        var (left, right) = (template.Spine.Sum(node => node.Left), template.Spine.Sum(node => node.Right));
        foreach (var (operation, node, sides) in template.Sites)
        {
            var label = template.LabelOf(node);
            var isSlot = operation == Operation.Substitution;

            // What may adjoin is filled in once the links are known.
            yield return new Move(
                Links: 0,
                operation,
                Node: _nodes.Add((operation, label, sides)),
                Above: _labels.Add(template.LabelOf(node + 1)),
                Link: isSlot ? _counts.Links.Add(new Link(operation, sides, label)) : 0,
                NeedsLeft: left,
                NeedsRight: right,
                Sides: isSlot ? sides : Side.None);
            left -= isSlot && sides == Side.Left ? 1 : 0;
            right -= isSlot && sides == Side.Right ? 1 : 0;
        }

        // The move that stands for the complete tree.
        yield return default;
    }

    /// <summary>A link is possible at nodes where it was seen, and for templates that it was seen with.</summary>
    private void AddLinks()
    {
        var links = _counts.Links.Items;
        var open = new (Side Sides, ulong Links)[_nodes.Items.Count];
        var roles = Array.ConvertAll(_tables.Templates, template => template.Floor > 0 ? new SortedSet<int> { 0 } : []);
        foreach (var choice in _counts.Choices.Items.Where(one => links[one.Link].Operation >= Operation.Adjunction))
        {
            ref var node = ref open[_tables.Moves[HostOf(choice).Move].Node];
            node = (node.Sides | links[choice.Link].Side, node.Links | (1UL << choice.Link));
            roles[choice.Tree!.Value.Template].Add(choice.Link);
        }

        _tables.Moves = Array.ConvertAll(_tables.Moves, move =>
            move.Operation < Operation.Adjunction
                ? move
                : move with { Sides = open[move.Node].Sides, Links = open[move.Node].Links });
        _tables.Links = [.. links.Select(link => (link.Operation, link.Side))];
        _tables.LinkLabels = StringTable.Of(links.ConvertAll(link => link.Label));
        _tables.LinksOfTemplate = Rows.Of(roles);
    }

    private void AddTrees(CancellationToken cancellation)
    {
        var seen = new Tally<(int, int)>();
        var anchors = _tables.Lexicon.Anchors.Count;
        foreach (var (occurrence, count) in _counts.Occurrences.All)
        {
            seen.Add((_anchors[occurrence.Tree.Lexeme], occurrence.Tree.Template), count);
        }

        _tables.Trees = new TreeSmoother(seen, anchors, _tables.Templates.Length).Estimate(cancellation);
        _tables.FirstTree = new int[anchors + 1];
        Array.ForEach(_tables.Trees, tree => _tables.FirstTree[tree.Anchor + 1]++);
        for (var anchor = 0; anchor < anchors; anchor++)
        {
            _tables.FirstTree[anchor + 1] += _tables.FirstTree[anchor];
        }
    }

    private void CountChoices(CancellationToken cancellation)
    {
        foreach (var (choice, count) in _counts.Choices.All)
        {
            cancellation.ThrowIfCancellationRequested();
            var host = HostOf(choice);
            if (host.Move >= 0
                && _tables.Moves[host.Move] is { Operation: >= Operation.Adjunction, Sides: not Side.None })
            {
                _weights.Add(_model.LinkLevels(host), choice.Link, count, LinkDoubt);
            }

            if (choice.Tree is var (lexeme, template))
            {
                var isInitial = _tables.Links[choice.Link].Operation < Operation.Adjunction;
                var baseDoubt = isInitial ? NewArgumentDoubt : 0;
                _weights.Add(_model.TemplateLevels(host, choice.Link), template, count, TemplateDoubt, baseDoubt);
                var anchor = _anchors[lexeme];
                _weights.Add(_model.AnchorLevels(host, choice.Link, template), anchor, count, AnchorDoubt);
                _weights.Add(Distributions.UseLevels(anchor, template), isInitial ? 0 : choice.Link, count, PriorDoubt);
            }
        }
    }

    private void CountWords()
    {
        var (lexicon, lexemes) = (_tables.Lexicon, _counts.Lexemes.Items);
        var words = lexemes.ConvertAll(lexeme => lexicon.Words.IndexOf(lexeme.Word));
        HashSet<(int Lexeme, int Inflection)> forms = [];
        foreach (var (((lexeme, template), before, after), count) in _counts.Occurrences.All)
        {
            _weights.Add(_model.WordLevels(_anchors[lexeme], template), words[lexeme], count, WordDoubt);
            foreach (var token in (ulong[])[Neighbour(before, Side.Left), Neighbour(after, Side.Right)])
            {
                _weights.Add(token, template, count, PriorDoubt);
                _weights.Add(Distributions.TemplateBeside(token, template), _anchors[lexeme], count, PriorDoubt);
            }

            // New words look like the kinds of word that were seen, however often each was.
            if (forms.Add((lexeme, _tables.Templates[template].Inflection)))
            {
                var signature = lexicon.SignatureOf(lexemes[lexeme].Word);
                _weights.Add(_model.SignatureLevels(_anchors[lexeme], template), signature, 1, WordDoubt);
            }
        }
    }

    /// <summary>The context that a lexeme on one side gives a tree; -1 is the end of the sentence.</summary>
    private ulong Neighbour(int lexeme, Side side) =>
        Distributions.Beside(lexeme < 0 ? Distributions.Boundary : _counts.Lexemes.Items[lexeme].Word, side);

    private Context HostOf(Choice choice) => choice.Host is var (lexeme, template)
        ? new Context(
            _tables.Templates[template].FirstMove + choice.Site, _anchors[lexeme], choice.Previous, choice.Ending)
        : Context.Start;
}
