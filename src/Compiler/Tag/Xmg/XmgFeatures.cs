using System.Xml.Linq;

namespace GrammarGen.Compiler.Tag;

/// <summary>Turns the feature structures of one tree, entry or form into equations. They share variables.</summary>
internal sealed class XmgFeatures(XmgFile file)
{
    private readonly Dictionary<string, FeaturePath> _variables = [];
    private readonly List<Constraint> _equations = [];

    public Constraint[] Equations => [.. _equations];

    public static string? VariableOf(XElement value) =>
        (string?)value.Attribute("varname") ?? (string?)value.Attribute("coref");

    /// <summary>As in TuLiPA, a feature outside top and bot belongs to both.</summary>
    /// <param name="node">The node's name.</param>
    /// <param name="structure">The fs of its narg.</param>
    /// <param name="label">The feature that gave the node its label. It needs no equation unless it is shared.</param>
    public void AddNode(string node, XElement structure, XElement? label)
    {
        FeaturePath top = new(node, Side.Top, []), bottom = new(node, Side.Bottom, []);
        if (VariableOf(structure) is { } whole)
        {
            Bind(whole + " top", structure, top);
            Bind(whole + " bot", structure, bottom);
        }

        var features = Features(structure).Where(f => f.Value != label || VariableOf(f.Value) is not null);
        foreach (var (name, value) in features)
        {
            FeaturePath[] places = name switch
            {
                "top" => [top],
                "bot" => [bottom],
                _ => [top with { Path = [name] }, bottom with { Path = [name] }],
            };
            Array.ForEach(places, place => Add(place, value));
        }
    }

    public void Add(FeaturePath place, XElement? value)
    {
        if (value is not null && VariableOf(value) is { } variable)
        {
            Bind(variable, value, place);
        }

        switch (value?.Name.LocalName)
        {
            case "fs":
                Features(value).ForEach(f => Add(place with { Path = [.. place.Path, f.Name] }, f.Value));
                break;
            case "sym" when value.Attribute("value") is null && VariableOf(value) is not null:
            case null:
                break;
            case "sym":
                Restrict(place, value, [file.Required(value, "value")]);
                break;
            case "vAlt":
                Restrict(place, value, [.. value.Elements().Select(atom => file.Required(atom, "value"))]);
                break;
            default:
                file.Unsupported(value, $"<{value.Name}> is ignored as a value, and so can rule out no reading.");
                break;
        }
    }

    private List<(string Name, XElement Value)> Features(XElement structure)
    {
        file.IgnoreOthers(structure, "f");
        return [.. structure.Elements("f").Elements().Select(value => (file.Required(value.Parent!, "name"), value))];
    }

    private void Restrict(FeaturePath place, XElement value, string[] atoms)
    {
        if (place.Path.Length == 0 || atoms.Length == 0)
        {
            file.Malformed(value, atoms.Length == 0 ? "<vAlt> has no values." : "Expected <fs>, and not an atom.");
        }

        _equations.Add(new ValueEquation(file.At(value), place, atoms));
    }

    private void Bind(string variable, XElement value, FeaturePath place)
    {
        if (_variables.TryGetValue(variable, out var first))
        {
            _equations.Add(new PathEquation(file.At(value), first, place));
        }
        else
        {
            _variables[variable] = place;
        }
    }
}
