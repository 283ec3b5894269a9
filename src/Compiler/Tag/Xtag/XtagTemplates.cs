using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads templates: <c>#name</c> for entries, and <c>@name</c>, in any case, for the morphology.</summary>
internal sealed class XtagTemplates(List<TemplateSyntax> templates, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, TemplateSyntax> _morphological = new(StringComparer.OrdinalIgnoreCase);

    public bool Defines(string name) => _morphological.ContainsKey(name);

    /// <summary>A name as its definition spells it.</summary>
    public string Spelling(string name) => _morphological.TryGetValue(name, out var template) ? template.Name : name;

    public void Read(SourceText file)
    {
        var first = templates.Count;
        SourceText? open = null;
        foreach (var line in file.Lines().Where(line => line.Words().Length > 0))
        {
            open ??= line;
            if (line.ToString().Split(';')[0].IndexOf('!') is var end and >= 0)
            {
                var definition = open.Value with { End = line.Start + end };
                XtagSyntaxException.Guard(diagnostics, () => Define(definition));
                open = null;
            }
        }

        for (var i = first; i < templates.Count; i++)
        {
            templates[i] = templates[i] with { Constraints = Array.ConvertAll(templates[i].Constraints, Respell) };
        }

        if (open is { } unclosed)
        {
            throw new XtagSyntaxException(unclosed.Location, "This template does not end with '!'.");
        }
    }

    private Constraint Respell(Constraint constraint) =>
        constraint is TemplateUse use ? use with { Name = Spelling(use.Name) } : constraint;

    private void Define(SourceText definition)
    {
        var parts = new XtagEquations(definition, ValueOf).Read();
        if (parts.FirstOrDefault() is not TemplateUse head)
        {
            throw new XtagSyntaxException(definition.Location, "A template starts with its name: #name or @name.");
        }

        var template = new TemplateSyntax(head.Location, Spelling(head.Name), [.. parts.Skip(1)]);
        templates.Add(template);
        if (head.Name[0] == '@')
        {
            _morphological[head.Name] = template;
        }
    }

    private string[]? ValueOf(string name) =>
        _morphological.TryGetValue(name, out var template) && template.Constraints is [ValueEquation only]
            ? only.Values
            : null;
}
