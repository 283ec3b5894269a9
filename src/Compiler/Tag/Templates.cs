using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Tag;

/// <summary>Spells out the templates in constraints.</summary>
internal sealed class Templates(IEnumerable<TemplateSyntax> templates, DiagnosticBag diagnostics)
{
    private const int MaxDepth = 100;

    private readonly Dictionary<string, TemplateSyntax> _defined =
        Redefinitions.Last(templates, t => (t.Name, t.Location), diagnostics).ToDictionary(template => template.Name);

    // Null while a template is being spelt out, which is how one that uses itself is found.
    private readonly Dictionary<string, Constraint[]?> _expanded = [];

    /// <summary>The equations alone, each once.</summary>
    public Constraint[] Expand(Constraint[] constraints) => Expand(constraints, 0);

    private Constraint[] Expand(Constraint[] constraints, int depth) => Array.Exists(constraints, c => c is TemplateUse)
        ? [.. constraints.SelectMany(c => c is TemplateUse use ? Expand(use, depth) : [c]).Distinct()]
        : constraints;

    private Constraint[] Expand(TemplateUse use, int depth)
    {
        if (_expanded.TryGetValue(use.Name, out var known) || depth > MaxDepth)
        {
            return known ?? Ignore(use, $"The template '{use.Name}' uses itself, or lies over {MaxDepth} others deep");
        }

        if (!_defined.TryGetValue(use.Name, out var template))
        {
            var hint = diagnostics.Hint(use.Name, _defined.Keys);
            return _expanded[use.Name] = Ignore(use, $"There is no template '{use.Name}'", hint);
        }

        _expanded[use.Name] = null;
        return _expanded[use.Name] = Expand(template.Constraints, depth + 1);
    }

    private Constraint[] Ignore(TemplateUse use, string fault, string hint = "")
    {
        diagnostics.Report(DiagnosticRules.BadTemplate, use.Location, use.Name, $"{fault}, so it says nothing.{hint}");
        return [];
    }
}
