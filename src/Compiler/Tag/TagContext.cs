using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Tag;

/// <summary>What the stages of compiling a TAG share.</summary>
internal sealed class TagContext
{
    public TagContext(TagGrammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        (Grammar, Diagnostics, Cancellation) = (grammar, diagnostics, cancellation);
        Trees = new TreeSet(grammar, diagnostics);
        Templates = new Templates(grammar.Templates, diagnostics);
        var all = Trees.Shapes.Select(tree => tree.Syntax.Constraints)
            .Concat(grammar.Starts.Select(start => start.Constraints))
            .Concat(grammar.Entries.Select(entry => entry.Constraints))
            .Concat(grammar.Forms.Select(form => form.Constraints));
        Equations = new EquationCompiler([.. all.SelectMany(Templates.Expand).Distinct()], diagnostics);
        NodeNames.Add("");
        NodeNames.Add(FeaturePath.Interface);
    }

    public TagGrammar Grammar { get; }

    public DiagnosticBag Diagnostics { get; }

    public CancellationToken Cancellation { get; }

    public TreeSet Trees { get; }

    public Templates Templates { get; }

    public EquationCompiler Equations { get; }

    public NameInterner Categories { get; } = new();

    /// <summary>The first two stand for the anchor and the interface.</summary>
    public NameInterner NodeNames { get; } = new();

    public static FeaturePath[] PathsOf(Constraint equation) => equation switch
    {
        ValueEquation value => [value.Feature],
        PathEquation both => [both.Left, both.Right],
        _ => [],
    };

    /// <summary>0 for a top and 1 for a bottom.</summary>
    public static int SideOf(FeaturePath path) => path.Node is null || path.Side == Side.Bottom ? 1 : 0;

    /// <summary>The row for constraints that are not a tree's, and so call nodes by their names.</summary>
    public int RowOf(Constraint[] constraints) => constraints.Length == 0 ? 0 : Equations.AddRow(
        Templates.Expand(constraints).SelectMany(equation =>
            Equations.Compile(equation, path => (2 * NodeNames.Add(path.Node ?? "")) + SideOf(path))));
}
