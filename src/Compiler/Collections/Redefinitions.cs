using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Collections;

internal static class Redefinitions
{
    /// <summary>The last definition of each name, in the place of the first.</summary>
    public static List<T> Last<T>(
        IEnumerable<T> definitions, Func<T, (string Name, SourceLocation At)> describe, DiagnosticBag diagnostics)
    {
        var (names, last) = (new NameInterner(), new List<T>());
        foreach (var definition in definitions)
        {
            var (name, at) = describe(definition);
            var number = names.Add(name);
            if (number < last.Count)
            {
                var message =
                    $"'{name}' is defined again; this replaces the definition at {describe(last[number]).At}.";
                diagnostics.Report(DiagnosticRules.Redefinition, at, name, message);
                last[number] = definition;
            }
            else
            {
                last.Add(definition);
            }
        }

        return last;
    }
}
