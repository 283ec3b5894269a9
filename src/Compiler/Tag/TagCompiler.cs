using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Types;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>From a TAG as it was read to its tables.</summary>
internal static class TagCompiler
{
    /// <summary>Null if there are errors, those that the bag has already included.</summary>
    public static TagTables? Compile(TagGrammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (!grammar.Hpsg.IsEmpty)
        {
            return TypedTagCompiler.Compile(grammar, diagnostics, cancellation);
        }

        try
        {
            var context = new TagContext(grammar, diagnostics, cancellation);
            var lexicon = new TagLexiconCompiler(context);
            var tables = new TagTables { Lexicon = lexicon.Compile(), Features = context.Equations.Space };
            tables.Starts = Starts(context);
            var trees = new TreeCompiler(context, new FewestWords(context.Trees.Shapes, lexicon.Silent));
            trees.Compile(tables);
            (tables.Categories, tables.Equations) = (context.Categories.ToTable(), context.Equations.Complete());

            var checker = new TagChecker(context, tables);
            checker.CheckTrees(trees, lexicon.Selected);
            checker.CheckEntries(lexicon.Sources);
            return diagnostics.HasErrors ? null : tables;
        }
        catch (GrammarLimitException exception)
        {
            var message = $"The grammar has {exception.Message}.";
            diagnostics.Report(DiagnosticRules.GrammarTooLarge, new(grammar.Path, 1, 1), grammar.Path, message);
            return null;
        }
    }

    /// <summary>A grammar that names no start has S, or s.</summary>
    private static StartSymbol[] Starts(TagContext context)
    {
        var roots = context.Trees.Shapes.Where(tree => tree.Foot < 0).Select(tree => tree.Nodes[0].Label)
            .Distinct().ToList();
        var starts = context.Grammar.Starts is { Count: > 0 } named
            ? named
            : [new(new SourceLocation(context.Grammar.Path, 1, 1), roots.Find(root => root is "S" or "s") ?? "S", [])];
        foreach (var start in starts.Where(start => !roots.Contains(start.Category) && !context.Diagnostics.HasErrors))
        {
            context.Diagnostics.Report(
                DiagnosticRules.BadStart,
                start.Location,
                start.Category,
                $"No initial tree has the start category {start.Category} at its root."
                + context.Diagnostics.Hint(start.Category, roots));
        }

        return [.. starts.Select(start =>
            new StartSymbol(context.Categories.Add(start.Category), context.RowOf(start.Constraints)))];
    }
}
