using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Types;

/// <summary>Resolves the names in definitions, and writes them as steps. List notation is spelled out here.</summary>
internal sealed class DescriptionWriter
{
    private readonly Dictionary<string, TypeId> _types = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, FeatureId> _features = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _coreferences = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Step> _steps = [];
    private readonly SpecialTypes _special;
    private readonly StringPool _strings;
    private readonly DiagnosticBag _diagnostics;
    private readonly bool _knowsFeatures;
    private List<SourceLocation>? _locations;
    private int _coreferenceCount;

    /// <param name="typeNames">The name of each type.</param>
    /// <param name="features">Null if only the names of types are to be checked.</param>
    /// <param name="special">The types of lists.</param>
    /// <param name="strings">Numbers the strings.</param>
    /// <param name="diagnostics">Gets the undefined names.</param>
    public DescriptionWriter(
        IEnumerable<string> typeNames,
        FeatureTable? features,
        SpecialTypes special,
        StringPool strings,
        DiagnosticBag diagnostics)
    {
        _special = special;
        _strings = strings;
        _diagnostics = diagnostics;
        _knowsFeatures = features is not null;
        foreach (var name in typeNames)
        {
            _types[name] = (TypeId)_types.Count;
        }

        for (FeatureId feature = 0; (int)feature < features?.Count; feature++)
        {
            _features[features.Name(feature)] = feature;
        }
    }

    public SpecialTypes Special => _special;

    /// <summary>The strings that were written as regular expressions, each with a place where it was.</summary>
    public Dictionary<TypeId, SourceLocation> Regexes { get; } = [];

    /// <summary>The steps of a definition. Those of a type leave out its supertypes.</summary>
    public Step[] Write(NamedDefinition definition)
    {
        _steps.Clear();
        _coreferenceCount = 0;
        foreach (var part in definition.Parts)
        {
            _coreferences.Clear();
            foreach (var term in part.Body)
            {
                if (!(part.Environment.IsType && term is TypeTerm))
                {
                    Write(term);
                }
            }
        }

        return [.. _steps];
    }

    /// <summary>
    /// The steps of a definition that has been written before, each with the place that it comes from.
    /// </summary>
    public List<(Step Step, SourceLocation Location)> Trace(NamedDefinition definition)
    {
        var locations = _locations = [];
        var steps = Write(definition);
        _locations = null;
        return [.. steps.Zip(locations, (step, location) => (step, location))];
    }

    private void Write(Term[] conjunction)
    {
        foreach (var term in conjunction)
        {
            Write(term);
        }
    }

    private void Write(Term term)
    {
        var at = term.Location;
        switch (term)
        {
            case TypeTerm type:
                Type(type.Name, at);
                break;
            case StringTerm text:
                Add(StepKind.Type, (int)_strings.Add(text.Value), at);
                break;
            case RegexTerm regex:
                Regexes[_strings.Add(regex.Pattern)] = at;
                Add(StepKind.Type, (int)_strings.Add(regex.Pattern), at);
                break;
            case CoreferenceTerm tag:
                if (!_coreferences.TryGetValue(tag.Name, out var number))
                {
                    number = _coreferences[tag.Name] = _coreferenceCount++;
                }

                Add(StepKind.Coreference, number, at);
                break;
            case AvmTerm avm:
                Array.ForEach(avm.Attributes, Write);
                break;
            case ListTerm list:
                WriteList(list);
                break;
            case DiffListTerm list:
                WriteDiffList(list);
                break;
        }
    }

    private void Write(AttributeValue attribute)
    {
        foreach (var feature in attribute.Path)
        {
            Enter(feature, attribute.Location);
        }

        Write(attribute.Value);
        Leave(attribute.Path.Length, attribute.Location);
    }

    private void WriteList(ListTerm list)
    {
        WriteItems(list.Items, list.Location);
        if (list.Tail is not null)
        {
            Write(list.Tail);
        }
        else
        {
            Type(list.IsOpen ? _special.List : _special.Null, list.Location, list.IsOpen ? "list-type" : "null-type");
        }

        Leave(list.Items.Length, list.Location);
    }

    private void WriteDiffList(DiffListTerm list)
    {
        var at = list.Location;
        var last = _coreferenceCount++;
        Type(_special.DiffList, at, "diff-list-type");
        Enter("LAST", at);
        Add(StepKind.Coreference, last, at);
        Leave(1, at);
        Enter("LIST", at);
        WriteItems(list.Items, at);
        Add(StepKind.Coreference, last, at);
        Leave(list.Items.Length + 1, at);
    }

    /// <summary>Ends at the tail of the list.</summary>
    private void WriteItems(Term[][] items, SourceLocation at)
    {
        foreach (var item in items)
        {
            Type(_special.Cons, at, "cons-type");
            Enter("FIRST", at);
            Write(item);
            Leave(1, at);
            Enter("REST", at);
        }
    }

    private void Type(string name, SourceLocation at, string? setting = null)
    {
        if (_types.TryGetValue(name, out var type))
        {
            Add(StepKind.Type, (int)type, at);
        }
        else if (setting is null)
        {
            Report(DiagnosticRules.UndefinedType, $"The type '{name}' is not defined.", name, _types.Keys, at);
        }
        else
        {
            // Said once, and not at every list.
            _types[name] = TypeId.Top;
            var message = $"This list needs the type '{name}'. Define it, or name another as {setting} in the config.";
            Report(DiagnosticRules.UndefinedType, message, name, [], at);
        }
    }

    private void Enter(string name, SourceLocation at)
    {
        if (!_features.TryGetValue(name, out var feature) && _knowsFeatures)
        {
            Report(
                DiagnosticRules.UndefinedFeature, $"No type introduces the feature {name}.", name, _features.Keys, at);
        }

        Add(StepKind.Enter, (int)feature, at);
    }

    private void Leave(int count, SourceLocation at)
    {
        if (count > 0)
        {
            Add(StepKind.Leave, count, at);
        }
    }

    private void Add(StepKind kind, int operand, SourceLocation at)
    {
        _steps.Add(new Step(kind, operand));
        _locations?.Add(at);
    }

    private void Report(DiagnosticRule rule, string message, string name, IEnumerable<string> known, SourceLocation at)
    {
        _diagnostics.Report(rule, at, name, message + _diagnostics.Hint(name, known));
    }
}
