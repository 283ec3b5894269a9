using System.Text;
using GrammarGen.Text;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Compression;

/// <summary>Writes the definition of one type, a feature to a line.</summary>
internal sealed class TdlPrinter(GrammarModel model)
{
    private readonly StringBuilder _text = new();
    private readonly List<Difference> _coreferences = [];

    public string Print(TypeId type, IEnumerable<TypeId> parents, Difference constraints)
    {
        var definition = model.Types[(int)type];
        _text.Clear().Append(Name(type)).Append(" := ").Append(string.Join(" & ", parents.Select(Name)));
        _coreferences.Clear();
        if (constraints.Features.Count > 0)
        {
            _text.Append(" &\n  ");
            PrintFeatures(constraints, 2);
        }

        foreach (var docstring in definition?.Parts.SelectMany(part => part.Docstrings) ?? [])
        {
            _text.Append("\n  \"\"").Append(Quoting.Quote(docstring)).Append("\"\"");
        }

        return _text.Append('.').ToString();
    }

    private void PrintFeatures(Difference node, int column)
    {
        var separator = "[ ";
        foreach (var (feature, first) in node.Features)
        {
            var (path, value) = (model.Signature.Features.Name(feature), first);
            while (value is { Type: TypeId.None, Coreference: null, Features: [var only] })
            {
                (path, value) = ($"{path}.{model.Signature.Features.Name(only.Feature)}", only.Value);
            }

            _text.Append(separator).Append(path);
            PrintValue(value, column + 4);
            separator = ",\n" + new string(' ', column + 2);
        }

        _text.Append(" ]");
    }

    private void PrintValue(Difference value, int column)
    {
        List<string> terms = [];
        if (value.Coreference is { } first)
        {
            if (first == value)
            {
                _coreferences.Add(first);
            }

            terms.Add($"#{_coreferences.IndexOf(first) + 1}");
        }

        if (value.Type != TypeId.None)
        {
            terms.Add(Name(value.Type));
        }

        if (terms.Count > 0)
        {
            _text.Append(' ').Append(string.Join(" & ", terms));
        }

        if (value.Features.Count > 0)
        {
            _text.Append(terms.Count > 0 ? " &" : "").Append('\n').Append(' ', column);
            PrintFeatures(value, column);
        }
    }

    private string Name(TypeId type)
    {
        var name = model.Signature.Name(type);
        if (model.Signature.Types.IsString(type))
        {
            return model.Regexes.ContainsKey(type) ? name : Quoting.Quote(name);
        }

        // The definition has the case that the author wrote.
        return model.Types[(int)type]?.Name ?? name;
    }
}
