using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Morphology;

/// <summary>A line of irregs.tab, as written: the rule makes the form from the stem.</summary>
internal sealed record IrregularFormSyntax(SourceLocation Location, string Form, string Rule, string Stem);

internal static class IrregularFormsReader
{
    public static void Read(SourceText source, List<IrregularFormSyntax> forms, DiagnosticBag diagnostics)
    {
        foreach (SourceText line in source.Lines())
        {
            // The LKB reads the table as one Lisp string, which is why lines of quotes stand around it.
            string[] fields = line.Words();
            if (fields is [] or ["\""] or ["\"\""])
            {
                continue;
            }

            if (fields.Length == 3)
            {
                forms.Add(new IrregularFormSyntax(line.Location, fields[0], fields[1], fields[2]));
            }
            else
            {
                diagnostics.Report(
                    DiagnosticRules.IrregularFormSyntax,
                    line.Location,
                    fields[0],
                    $"Expected 'form RULE stem', but this line has {fields.Length} fields. It is ignored.");
            }
        }
    }
}
