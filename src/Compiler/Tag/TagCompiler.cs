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
            tables.Categories = context.Categories.ToTable();
            tables.Equations = context.Equations.Complete();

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
        var initial = context.Trees.Shapes.Where(tree => tree.Foot < 0);
        List<string> roots = [.. initial.Select(tree => tree.Nodes[0].Label).Distinct()];
        var starts = context.Grammar.Starts;
        if (starts.Count == 0)
        {
            var category = roots.Find(root => root is "S" or "s") ?? "S";
            starts = [new StartSyntax(new SourceLocation(context.Grammar.Path, 1, 1), category, [])];
        }

        List<StartSymbol> symbols = [];
        foreach (var (at, category, constraints) in starts)
        {
            // After an error, the tree that is missing may be one that was refused.
            if (!roots.Contains(category) && !context.Diagnostics.HasErrors)
            {
                var message = $"No initial tree has the start category {category} at its root."
                    + context.Diagnostics.Hint(category, roots);
                context.Diagnostics.Report(DiagnosticRules.BadStart, at, category, message);
            }

            symbols.Add(new StartSymbol(context.Categories.Add(category), context.RowOf(constraints)));
        }

        return [.. symbols];
    }
}
