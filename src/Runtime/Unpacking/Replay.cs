using System.Runtime.CompilerServices;
using GrammarGen.ChartMapping;
using GrammarGen.Parsing;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Unpacking;

/// <summary>
/// A valid analysis, unified once more as a whole in the heap, with nothing left out and nothing copied.
/// </summary>
internal sealed class Replay
{
    private readonly Workspace _workspace;

    // In the order in which a derivation's nodes are numbered.
    private readonly List<Node> _signs = [];

    public Replay(Workspace workspace, Analysis analysis)
    {
        _workspace = workspace;
        workspace.Shapes.Begin(isRestricted: false);
        Sign = Build(analysis).Resolved;
        DeletedFeatures = _signs.Count > 1 ? workspace.Tables.Rules.DeletedDaughters : [];
    }

    public Node Sign { get; }

    public IReadOnlyList<Node> Signs => _signs;

    public FeatureId[] DeletedFeatures { get; }

    /// <summary>Whether the sign satisfies a root condition. The signs are spent afterwards.</summary>
    public bool Satisfies(int root)
    {
        var shape = _workspace.Shapes.Root(root, isRestricted: false);
        return _workspace.Unifier.Unify(_workspace.Unifier.Heap.Load(shape.Cells), Sign);
    }

    /// <summary>Labels each node by its sign as the whole tree constrains it. The signs are spent afterwards.</summary>
    public LabelledTree Labelled(Derivation derivation)
    {
        var heap = _workspace.Unifier.Heap;
        var positions = _signs.ConvertAll(heap.IndexOf);

        // A copy spends its source, so each node starts from the whole heap as it is now.
        var cells = heap.Top.Plus(-heap.Used).Span(heap.Used).ToArray();
        var copier = new Copier(heap);
        var labeller = new Labeller(_workspace);
        return Label(derivation);

        LabelledTree Label(Derivation node)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            _workspace.Budget.Spend();
            heap.Clear();
            var sign = copier.Copy(heap.Load(cells).Plus(positions[node.Id - 1]));
            var label = (sign.IsNull ? null : labeller.Label(sign)) ?? node.Name;
            return new LabelledTree(label, node.Form is { } form ? [new(form, [])] : [.. node.Daughters.Select(Label)]);
        }
    }

    private Node Build(Analysis analysis)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (analysis.Word is not { } word)
        {
            return Apply(analysis.Rule, Array.ConvertAll(analysis.Daughters, Build));
        }

        var entry = _workspace.Unifier.Build(_workspace.Tables.Lexicon.Entries.Descriptions[word.Entry]);
        if (word.Input is { } input)
        {
            new TokenStructures(_workspace.Tables, _workspace.Unifier).Install(entry, input);
        }

        _signs.Add(entry);
        return word.Rules.Aggregate(entry, (daughter, rule) => Apply(rule, [daughter]));
    }

    private Node Apply(int rule, Node[] daughters)
    {
        var shape = _workspace.Unifier.Heap.Load(_workspace.Shapes.Rule(rule, isRestricted: false).Cells);
        for (var i = 0; i < daughters.Length; i++)
        {
            var isWhole = !_workspace.Tables.Rules[rule].Keeps(i) || _workspace.Unifier.Restore(daughters[i]);
            if (!isWhole || !_workspace.Unifier.Unify(shape[1 + i], daughters[i]))
            {
                throw new InvalidOperationException("A reading that was validated does not unify.");
            }
        }

        _signs.Add(shape[0]);
        return shape[0];
    }
}
