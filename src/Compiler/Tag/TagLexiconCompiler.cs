using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Indexes the entries of a TAG by the lemma of their anchor, and the analyses by their form.</summary>
internal sealed class TagLexiconCompiler(TagContext context)
{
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
        int[] unknown = [.. context.Grammar.UnknownTags.Select(Tag)];
        var analyses = _analyses.Items.ToLookup(pair => pair.Form, pair => pair.Analysis);
        var entries = _entries.Items.ToLookup(pair => pair.Lemma, pair => pair.Selection);
        var folded = _forms.Items.Select((form, number) => (Lower: form.ToLowerInvariant(), form, number))
            .Where(form => form.Lower != form.form).GroupBy(form => form.Lower, form => form.number).ToList();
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
            UnknownTags = unknown,
        };
    }

    private void Add(EntrySyntax entry)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var nodes = string.Join("\n", entry.Anchors.Select(anchor => anchor.Node));
        var key = (_lists.Add(context.Trees.Resolve(entry.Selects)), nodes);
        if (!_fittings.TryGetValue(key, out var fittings))
        {
            fittings = _fittings[key] = Fit(entry, _lists.Items[key.Item1]);
        }

        var equations = context.RowOf(entry.Constraints);
        foreach (var (trees, order, categories) in fittings)
        {
            var lemmas =
                Array.ConvertAll(order, i => entry.Anchors[i].Lemma is { } lemma ? _lemmas.Add(lemma) : Default);
            var selection = _selections.Add(
                new Selection(categories[0], trees, _lists.Add([.. lemmas.Skip(1)]), equations));
            Sources.AddRange(selection == Sources.Count ? [entry] : []);
            _entries.Add((lemmas[0], selection));
            for (var i = 0; i < lemmas.Length; i++)
            {
                (i == 0 ? _anchors : _coAnchors).Add((lemmas[i], categories[i]));
            }

            Silent.UnionWith(entry.Anchors[order[0]].Lemma is "" ? _lists.Items[trees] : []);
        }
    }

    /// <summary>Groups an entry's trees by which of its anchors fills which node.</summary>
    private List<Fitting> Fit(EntrySyntax entry, int[] trees)
    {
        var ways = new RowInterner();
        var groups = trees.GroupBy(tree => Assign(entry, context.Trees.Shapes[tree]) is { } way ? ways.Add(way) : -1)
            .ToList();
        var unfit = groups.Find(group => group.Key < 0);
        if (unfit?.Select(tree => context.Trees.Shapes[tree].Name).ToList() is { } misfits)
        {
            context.Diagnostics.Report(
                DiagnosticRules.AnchorsDoNotFit,
                entry.Location,
                misfits[0],
                $"The anchors {string.Join(", ", entry.Anchors.Select(anchor => anchor.Node))} do not fit those of "
                + $"the tree '{misfits[0]}'{(misfits.Count > 1 ? $" and {misfits.Count - 1} more" : "")}, "
                + "which such entries do not select.");
        }

        groups.RemoveAll(group => group.Key < 0);
        Selected.UnionWith(groups.SelectMany(group => group));
        var count = entry.Anchors.Length;
        return groups.ConvertAll(group => new Fitting(
            _lists.Add([.. group]),
            [.. ways.Items[group.Key].Take(count)],
            [.. ways.Items[group.Key].Skip(count)]));
    }

    /// <summary>Which of the entry's is the anchor, then each co-anchor; then their categories. Or null.</summary>
    private int[]? Assign(EntrySyntax entry, TreeShape tree)
    {
        List<NodeSyntax> nodes =
            [.. tree.Nodes.Where(n => n.Kind is NodeKind.Anchor or NodeKind.CoAnchor).OrderBy(n => n.Kind)];
        var order = nodes.ConvertAll(_ => -1);
        var byName = Enumerable.Range(0, entry.Anchors.Length).ToLookup(i => Place(i, node => node.Name));
        var fits = byName[false].All(i => Place(i, node => node.Label)) && !order.Contains(-1)
            && order.Skip(1).All(i => entry.Anchors[i].Lemma is { Length: > 0 });
        return fits ? [.. order, .. nodes.Select(node => context.Categories.Add(node.Label))] : null;

        bool Place(int anchor, Func<NodeSyntax, string> key)
        {
            var free = Enumerable.Range(0, nodes.Count)
                .Where(i => order[i] < 0 && key(nodes[i]) == entry.Anchors[anchor].Node)
                .OrderBy(i => tree.Nodes.IndexOf(nodes[i])).Take(1).ToList();
            free.ForEach(i => order[i] = anchor);
            return free.Count > 0;
        }
    }

    /// <summary>The categories of each tag.</summary>
    private ILookup<int, int> Tags()
    {
        var declared = context.Grammar.Tags.SelectMany(tag => tag.Categories.Select(category => (tag.Tag, category)));
        var own = _anchors.Items.Concat(_coAnchors.Items).Select(pair => context.Categories.Items[pair.Category]);
        return own.Select(category => (Tag: category, category)).Concat(declared).Distinct().ToList()
            .ToLookup(pair => _tags.Add(pair.Tag), pair => context.Categories.Add(pair.category));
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
            [.. _analyses.Items.SelectMany(form =>
                categories[form.Analysis.Tag].Select(c => (form.Analysis.Lemma, c)))];
        foreach (var (lemma, category) in _anchors.Items.Union(_coAnchors.Items).Where(pair => !spelt.Contains(pair)))
        {
            if (lemma != Default && _lemmas.Items[lemma].Length > 0)
            {
                var tag = _tags.Find(context.Categories.Items[category]);
                AddForm(_lemmas.Items[lemma], new FormAnalysis(lemma, tag, 0));
            }
        }
    }

    private sealed record Fitting(int Trees, int[] Order, int[] Categories);
}
