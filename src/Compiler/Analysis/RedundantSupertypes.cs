using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Analysis;

/// <summary>GG2004: a supertype that is named twice, or lies above another that is named.</summary>
internal static class RedundantSupertypes
{
    /// <summary>Each supertype is compared with each, so a definition that names more is passed over.</summary>
    private const int MaxNamed = 1000;

    public static void Report(
        GrammarModel model, ModelDefinitions definitions, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        for (var number = 0; number < definitions.All.Count; number++)
        {
            var definition = definitions.All[number];
            var named = ModelDefinitions.Supertypes(definition);
            if (named.Count > MaxNamed)
            {
                continue;
            }

            // A ranking model knows an entry by its first type, however general that is.
            for (var i = number >= definitions.FirstEntry ? 1 : 0; i < named.Count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (Reason(model, definitions, named, i) is { } reason)
                {
                    diagnostics.Report(
                        DiagnosticRules.RedundantSupertype,
                        named[i].Location,
                        definition.Name,
                        $"'{definition.Name}' need not name the supertype '{named[i].Name}', {reason}.");
                }
            }
        }
    }

    private static string? Reason(GrammarModel model, ModelDefinitions definitions, List<TypeTerm> named, int index)
    {
        var type = definitions.Type(named[index].Name);
        for (var i = 0; i < named.Count; i++)
        {
            var other = definitions.Type(named[i].Name);
            if (other == type && i < index)
            {
                return $"as it does so at {named[i].Location}";
            }

            if (other != type && model.Signature.Types.Subsumes(type, other))
            {
                return $"which is above '{named[i].Name}' at {named[i].Location}";
            }
        }

        return null;
    }
}
