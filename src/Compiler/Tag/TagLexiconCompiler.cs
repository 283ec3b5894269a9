using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Tag;

/// <summary>Indexes the entries of a TAG by the lemma of their anchor, and the analyses by their form.</summary>
internal sealed class TagLexiconCompiler(TagContext context)
{
    /// <summary>The lemma of a default entry.</summary>
    private const int Default = -1;

    private readonly NameInterner _lemmas = new(), _tags = new(), _forms = new();
    private readonly RowInterner _lists = new();
    private readonly Interner<Selection> _selections = new();
    private readonly Interner<(int Lemma, int Selection)> _entries = new();
    private readonly Interner<(int Lemma, int Category)> _anchors = new(), _coAnchors = new();
    private readonly Interner<(int Form, FormAnalysis Analysis)> _analyses = new();
    private readonly Dictionary<(int Trees, string Nodes), List<Fitting>> _fittings = [];

    /// <summary>The trees that some entry selects.</summary>
    public HashSet<int> Selected { get; } = [];

    /// <summary>Those that an entry with a silent anchor selects.</summary>
    public HashSet<int> Silent { get; } = [];

    /// <summary>For each selection, the first entry that has it.</summary>
    public List<EntrySyntax> Sources { get; } = [];

    public TagLexicon Compile()
    {
        context.Grammar.Entries.ForEach(Add);
        var categories = Tags();
        foreach (var form in context.Grammar.Forms)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var tag = Tag(new(form.Location, form.Tag));
            AddForm(form.Form, new FormAnalysis(_lemmas.Add(form.Lemma), tag, context.RowOf(form.Constraints)));
        }

        AddOwnForms(categories);
        return ToTable(categories, [.. context.Grammar.UnknownTags.Select(Tag)]);
    }

    private TagLexicon ToTable(ILookup<int, int> categories, int[] unknownTags)
    {
        var analyses = _analyses.Items.ToLookup(pair => pair.Form, pair => pair.Analysis);
        var entries = _entries.Items.ToLookup(pair => pair.Lemma, pair => pair.Selection);
        var folded = _forms.Items
            .Select(form => (Written: form, Lower: NormalForm.Lower(form)))
            .Where(form => form.Lower != form.Written)
            .GroupBy(form => form.Lower, form => _forms.Find(form.Written))
            .ToList();
        HashSet<int> coAnchors = [.. _coAnchors.Items.Select(pair => pair.Lemma)];
        var total = 0;
        return new TagLexicon
        {
            Forms = _forms.ToTable(),
            FirstAnalysis = [0, .. analyses.Select(same => total += same.Count())],
            Analyses = [.. analyses.SelectMany(same => same)],
            Folded = StringTable.Of(folded.ConvertAll(same => same.Key)),
            Unfolded = Rows.Of(folded),
            Lemmas = _lemmas.ToTable(),
            Entries = Rows.Of(_lemmas.Items.Select((_, lemma) => entries[lemma])),
            IsCoAnchor = [.. _lemmas.Items.Select((_, lemma) => coAnchors.Contains(lemma))],
            Defaults = [.. entries[Default]],
            Selections = [.. _selections.Items],
            Lists = _lists.ToRows(),
            Tags = _tags.ToTable(),
            TagCategories = Rows.Of(_tags.Items.Select((_, tag) => categories[tag])),
            UnknownTags = unknownTags,
        };
    }

    private void Add(EntrySyntax entry)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var nodes = string.Join("\n", entry.Anchors.Select(anchor => anchor.Node));
        var selected = _lists.Add(context.Trees.Resolve(entry.Selects));
        if (!_fittings.TryGetValue((selected, nodes), out var fittings))
        {
            fittings = _fittings[(selected, nodes)] = Fit(entry, _lists.Items[selected]);
        }

        var equations = context.RowOf(entry.Constraints);
        foreach (var fitting in fittings)
        {
            Add(entry, fitting, equations);
        }
    }

    private void Add(EntrySyntax entry, Fitting fitting, int equations)
    {
        var (trees, order, categories) = fitting;
        var lemmas = Array.ConvertAll(order, i => entry.Anchors[i].Lemma is { } lemma ? _lemmas.Add(lemma) : Default);
        var coAnchors = _lists.Add([.. lemmas.Skip(1)]);
        var selection = _selections.Add(new Selection(categories[0], trees, coAnchors, equations));
        if (selection == Sources.Count)
        {
            Sources.Add(entry);
        }

        _entries.Add((lemmas[0], selection));
        _anchors.Add((lemmas[0], categories[0]));
        for (var i = 1; i < lemmas.Length; i++)
        {
            _coAnchors.Add((lemmas[i], categories[i]));
        }

        if (entry.Anchors[order[0]].Lemma is "")
        {
            Silent.UnionWith(_lists.Items[trees]);
        }
    }

    /// <summary>Groups an entry's trees by which of its anchors fills which node.</summary>
    private List<Fitting> Fit(EntrySyntax entry, int[] trees)
    {
        var ways = new RowInterner();
        List<Fitting> fittings = [];
        foreach (var same in trees.GroupBy(WayOf))
        {
            if (same.Key < 0)
            {
                ReportMisfits(entry, [.. same]);
                continue;
            }

            Selected.UnionWith(same);
            var way = ways.Items[same.Key];
            var count = entry.Anchors.Length;
            fittings.Add(new Fitting(_lists.Add([.. same]), [.. way.Take(count)], [.. way.Skip(count)]));
        }

        return fittings;

        int WayOf(int tree) => Assign(entry, context.Trees.Shapes[tree]) is { } way ? ways.Add(way) : -1;
    }

    private void ReportMisfits(EntrySyntax entry, int[] trees)
    {
        var anchors = string.Join(", ", entry.Anchors.Select(anchor => anchor.Node));
        var first = context.Trees.Shapes[trees[0]].Name;
        var more = trees.Length > 1 ? $" and {trees.Length - 1} more" : "";
        var message =
            $"The anchors {anchors} do not fit those of the tree '{first}'{more}, which such entries do not select.";
        context.Diagnostics.Report(DiagnosticRules.AnchorsDoNotFit, entry.Location, first, message);
    }

    /// <summary>Which of the entry's is the anchor, then each co-anchor; then their categories. Or null.</summary>
    private int[]? Assign(EntrySyntax entry, TreeShape tree)
    {
        var free = tree.Nodes.FindAll(node => node.Kind is NodeKind.Anchor or NodeKind.CoAnchor);
        List<(int Anchor, NodeSyntax Node)> filled = [];

        // All anchors that name a node take theirs first, so that one which gives only a category takes none of those.
        var unnamed = Enumerable.Range(0, entry.Anchors.Length).Where(i => !Fill(i, node => node.Name)).ToList();
        if (!unnamed.TrueForAll(i => Fill(i, node => node.Label)) || free.Count > 0)
        {
            return null;
        }

        var order = filled.OrderBy(one => one.Node.Kind).ThenBy(one => tree.Nodes.IndexOf(one.Node)).ToList();
        var hasWords = order.Skip(1).All(one => entry.Anchors[one.Anchor].Lemma is { Length: > 0 });
        return hasWords
            ? [.. order.Select(one => one.Anchor), .. order.Select(one => context.Categories.Add(one.Node.Label))]
            : null;

        bool Fill(int anchor, Func<NodeSyntax, string> key)
        {
            var at = free.FindIndex(node => key(node) == entry.Anchors[anchor].Node);
            if (at >= 0)
            {
                filled.Add((anchor, free[at]));
                free.RemoveAt(at);
            }

            return at >= 0;
        }
    }

    /// <summary>The categories of each tag.</summary>
    private ILookup<int, int> Tags()
    {
        // The category of any entry is a tag for itself.
        var own = _anchors.Items.Concat(_coAnchors.Items).Select(pair => context.Categories.Items[pair.Category]);
        List<(string Tag, string Category)> pairs =
        [
            .. own.Select(category => (category, category)),
            .. context.Grammar.Tags.SelectMany(tag => tag.Categories.Select(category => (tag.Tag, category))),
        ];
        return pairs.Distinct().ToLookup(pair => _tags.Add(pair.Tag), pair => context.Categories.Add(pair.Category));
    }

    private int Tag(Name tag)
    {
        if (_tags.Find(tag.Text) < 0)
        {
            var message = $"'{tag.Text}' is no tag, nor the category of any entry."
                + context.Diagnostics.Hint(tag.Text, _tags.Items);
            context.Diagnostics.Report(DiagnosticRules.UnknownTag, tag.Location, tag.Text, message);
        }

        return _tags.Add(tag.Text);
    }

    private void AddForm(string form, FormAnalysis analysis) => _analyses.Add((_forms.Add(form), analysis));

    /// <summary>A lemma that no form has, in some category, is its own form there.</summary>
    private void AddOwnForms(ILookup<int, int> categories)
    {
        HashSet<(int, int)> spelt =
        [
            .. from form in _analyses.Items
               from category in categories[form.Analysis.Tag]
               select (form.Analysis.Lemma, category),
        ];
        foreach (var (lemma, category) in _anchors.Items.Union(_coAnchors.Items).Where(pair => !spelt.Contains(pair)))
        {
            if (lemma != Default && _lemmas.Items[lemma].Length > 0)
            {
                var tag = _tags.Find(context.Categories.Items[category]);
                AddForm(_lemmas.Items[lemma], new FormAnalysis(lemma, tag, 0));
            }
        }
    }

    /// <summary>Trees whose anchor and co-anchors an entry fills alike: with which of its own, and as what.</summary>
    private sealed record Fitting(int Trees, int[] Order, int[] Categories);
}
