using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Types;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Compiler;

/// <summary>A grammar with every name resolved. Its constraints are still to be checked.</summary>
internal sealed class GrammarModel
{
    // The steps have the ids of the whole hierarchy. A model over a part shares them, and renumbers what it hands out.
    private Dictionary<NamedDefinition, Step[]> _steps = [];
    private Func<TypeId, TypeId>? _number;

    private GrammarModel(Signature signature, NamedDefinition?[] types, Instances instances, DescriptionWriter writer)
    {
        Signature = signature;
        Types = types;
        Instances = instances;
        Writer = writer;
        Regexes = writer.Regexes;
    }

    public Signature Signature { get; }

    /// <summary>The definition of each type; null for one that the compiler has added.</summary>
    public NamedDefinition?[] Types { get; }

    public Instances Instances { get; }

    /// <summary>It numbers types as the whole hierarchy does.</summary>
    public DescriptionWriter Writer { get; }

    /// <summary>The strings that were written as regular expressions, each with a place where it was.</summary>
    public IReadOnlyDictionary<TypeId, SourceLocation> Regexes { get; private init; }

    /// <summary>
    /// The strings from here on are in lexical entries alone, and in none that selects another word by them.
    /// </summary>
    public TypeId FirstInertString { get; private set; }

    /// <summary>For each type, the others in its expanded constraint. It is known once the types are checked.</summary>
    public TypeId[][] Contents { get; set; } = [];

    /// <summary>Null if there are errors.</summary>
    /// <exception cref="GrammarLimitException">The grammar is too large.</exception>
    public static GrammarModel? Resolve(
        GrammarSources sources, Settings settings, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var special = SpecialTypes.Of(settings, sources.Tdl);
        var authored = AuthoredTypes.Of(sources.Tdl, special, diagnostics);
        var isSound = !diagnostics.HasErrors;
        var instances = new Instances(sources, settings, diagnostics);
        if (!isSound)
        {
            ReportUndefinedTypes(authored, instances, special, diagnostics);
            return null;
        }

        var hierarchy = HierarchyBuilder.Build(authored.Names, authored.Parents, cancellation);
        var types = new NamedDefinition?[hierarchy.Count];
        for (var i = 0; i < authored.Names.Length; i++)
        {
            types[(int)hierarchy.Find(authored.Names[i])] = authored.Definitions[i];
        }

        var features = Appropriateness.Build(hierarchy, types, diagnostics);
        var names = hierarchy.Names.All;
        var strings = new StringPool(hierarchy.Count);
        var writer = new DescriptionWriter(names, features, special, strings, diagnostics);
        var signature = new Signature { Types = hierarchy, Features = features };
        var model = new GrammarModel(signature, types, instances, writer);
        model.Describe(strings, settings.Text("orth-path", "STEM"), cancellation);
        return diagnostics.HasErrors ? null : model;
    }

    /// <summary>
    /// The same instances over a part of the hierarchy. This serves to fill tables; faults are explained on the whole.
    /// </summary>
    public GrammarModel Over(Signature part, Func<TypeId, TypeId> number)
    {
        var types = new NamedDefinition?[part.Types.Count];
        for (var type = 0; type < types.Length; type++)
        {
            types[type] = Types[(int)Signature.Types.Find(part.Types.Names[type])];
        }

        return new GrammarModel(part, types, Instances, Writer)
        {
            _steps = _steps,
            _number = number,
            FirstInertString = number(FirstInertString),
            Regexes = Regexes.ToDictionary(regex => number(regex.Key), regex => regex.Value),
        };
    }

    /// <summary>Whether a type is a lower bound that the compiler has added.</summary>
    public bool IsGenerated(TypeId type) =>
        Types[(int)type] is null && type != TypeId.Top && type != Signature.Types.StringType;

    public Step[] StepsOf(NamedDefinition instance) =>
        _number is null ? _steps[instance] : Step.Renumbered(_steps[instance], _number);

    public InstanceTable Table(IReadOnlyList<NamedDefinition> instances) => new()
    {
        Names = StringTable.Of([.. instances.Select(instance => instance.Name)]),
        Descriptions = DescriptionTable.Of(instances.Select(StepsOf)),
    };

    /// <summary>Features cannot be judged in a hierarchy that has lost parts, but the names of types can.</summary>
    private static void ReportUndefinedTypes(
        AuthoredTypes authored, Instances instances, SpecialTypes special, DiagnosticBag diagnostics)
    {
        var writer = new DescriptionWriter(authored.Names, null, special, new StringPool(0), diagnostics);
        var types = authored.Definitions.OfType<NamedDefinition>();
        foreach (var definition in types.Concat(instances.Others).Concat(instances.Entries))
        {
            writer.Write(definition);
        }
    }

    /// <summary>Adds the strings inside lists, where an entry describes the signs that it selects.</summary>
    private static void AddSelectingStrings(Term[] terms, bool isInList, string orthography, StringPool strings)
    {
        foreach (var term in terms)
        {
            if (term is StringTerm text && isInList)
            {
                strings.Add(text.Value);
            }

            foreach (var (_, path, value) in (term as AvmTerm)?.Attributes ?? [])
            {
                if (!orthography.Equals(path[0], StringComparison.OrdinalIgnoreCase))
                {
                    var entersList = Array.Exists(
                        path, name => name.Equals("FIRST", StringComparison.OrdinalIgnoreCase));
                    AddSelectingStrings(value, isInList || entersList, orthography, strings);
                }
            }

            foreach (var item in (term as ListTerm)?.Items ?? [])
            {
                AddSelectingStrings(item, isInList: true, orthography, strings);
            }
        }
    }

    private void Describe(StringPool strings, string orthography, CancellationToken cancellation)
    {
        Signature.Descriptions = DescriptionTable.Of(Types.Select(type => type is null ? [] : Writer.Write(type)));
        foreach (var instance in Instances.Others)
        {
            _steps[instance] = Writer.Write(instance);
        }

        foreach (var part in Instances.Entries.SelectMany(entry => entry.Parts))
        {
            AddSelectingStrings(part.Body, isInList: false, orthography, strings);
        }

        FirstInertString = strings.Next;
        foreach (var entry in Instances.Entries.Concat(Instances.IdiomRules))
        {
            cancellation.ThrowIfCancellationRequested();
            _steps[entry] = Writer.Write(entry);
        }

        Signature.Strings = strings.ToTable();
    }
}
