using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Unification;

namespace GrammarGen.Tests.Corpus;

/// <summary>
/// Unifies a tree's rules and entries by their names, with no tokens, spelling, chart or filter. A tree that fails
/// even so is rejected by the grammar itself, and no parser could find it.
/// </summary>
internal sealed class TreeRebuilder(Workspace workspace)
{
    private readonly Unifier _unifier = workspace.Unifier;
    private readonly GrammarTables _tables = workspace.Tables;
    private string? _fault;

    /// <summary>The constraint that rejects a tree, or null.</summary>
    public static string? Fault(HpsgParser parser, Derivation tree) =>
        new ParseJob(parser, "", ParseOptions.Default, default)
            .Run(Phase.Results, workspace => new TreeRebuilder(workspace).Check(tree));

    /// <summary>The number of a node's rule or entry, or -1.</summary>
    public static int Find(GrammarTables tables, Derivation node)
    {
        var names = (node.Daughters.Count == 0 ? tables.Lexicon.Entries : tables.Rules.Instances).Names;
        var exact = names.IndexOf(node.Name);
        return exact >= 0
            ? exact
            : names.All.ToList().FindIndex(name => name.Equals(node.Name, StringComparison.OrdinalIgnoreCase));
    }

    private string? Check(Derivation tree)
    {
        var sign = Build(tree);
        if (_fault is not null || workspace.Applier.IsRoot(sign, Precision.Exact) == true)
        {
            return _fault;
        }

        return string.Join("; ", _tables.Roots.Names.All.Select((name, root) =>
            $"{name}: {Clash(workspace.Shapes.Root(root, isRestricted: false), (shape, _) => shape, [sign])}"));
    }

    private SignId Build(Derivation node)
    {
        var (number, daughters) = (Find(_tables, node), node.Daughters.Select(Build).ToArray());
        if (daughters.Length == 0 || _fault is not null)
        {
            return _fault is null ? workspace.Applier.Entry(number) : SignId.None;
        }

        var mother = workspace.Applier.Apply(number, Precision.Exact, daughters);
        if (mother == SignId.None)
        {
            _fault = $"{node.Name} over {string.Join(" and ", node.Daughters.Select(daughter => daughter.Name))}: "
                + Clash(workspace.Shapes.Rule(number, isRestricted: false), (shape, i) => shape[1 + i], daughters);
        }

        return mother;
    }

    private string Clash(Structure structure, Func<Node, int, Node> place, SignId[] signs)
    {
        workspace.Shapes.Begin(isRestricted: false);
        var (shape, clash) = (_unifier.Heap.Load(structure.Cells), _unifier.Clash = new Clash());
        var unifies = Enumerable.Range(0, signs.Length)
            .All(i => _unifier.Unify(place(shape, i), _unifier.Heap.Load(workspace.Store[signs[i]].Cells)));
        _unifier.Clash = null;
        var path = string.Join('.', clash.Path.Select(_tables.Signature.Features.Name));
        return unifies ? "a cycle" : $"{_unifier.Name(clash.First)} and {_unifier.Name(clash.Second)} at {path}";
    }
}
