using GrammarGen.Compiler.Tdl;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Analysis;

/// <summary>A model's definitions, and what the names in them stand for. Ids are the model's.</summary>
internal sealed class ModelDefinitions
{
    private readonly Signature _signature;

    // By spelling, which is cheaper than to ignore case at each of a lexicon's many uses.
    private readonly Dictionary<string, TypeId> _types = [];
    private readonly Dictionary<string, FeatureId> _features = [];

    public ModelDefinitions(GrammarModel model)
    {
        _signature = model.Signature;
        var instances = model.Instances;
        All =
        [
            .. model.Types.OfType<NamedDefinition>(), .. instances.Others, .. instances.IdiomRules,
            .. instances.Entries,
        ];
        FirstEntry = All.Count - instances.Entries.Count;
    }

    /// <summary>The types, each after its supertypes, and then the instances, the entries last.</summary>
    public List<NamedDefinition> All { get; }

    public int FirstEntry { get; }

    /// <summary>The types that a definition and its addenda name at their top.</summary>
    public static List<TypeTerm> Supertypes(NamedDefinition definition)
    {
        List<TypeTerm> supertypes = [];
        foreach (var part in definition.Parts)
        {
            foreach (var term in part.Body)
            {
                if (term is TypeTerm type)
                {
                    supertypes.Add(type);
                }
            }
        }

        return supertypes;
    }

    public TypeId Type(string name) => _types.TryGetValue(name, out var type)
        ? type
        : _types[name] = _signature.Types.Find(name.ToLowerInvariant());

    public FeatureId Feature(string name) => _features.TryGetValue(name, out var feature)
        ? feature
        : _features[name] = _signature.Features.Find(name.ToUpperInvariant());
}
