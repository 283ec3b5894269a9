using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Types;

/// <summary>Finds the type that introduces each feature, and gives the features their slots.</summary>
internal static class Appropriateness
{
    /// <summary>Slots are found by comparing each feature with each.</summary>
    private const int MaxFeatures = 10_000;

    /// <param name="types">The closed hierarchy.</param>
    /// <param name="definitions">The definition of each of its types, if it has one.</param>
    /// <param name="diagnostics">Gets the features that unrelated types introduce.</param>
    /// <exception cref="GrammarLimitException">There are too many features.</exception>
    public static FeatureTable Build(TypeHierarchy types, NamedDefinition?[] definitions, DiagnosticBag diagnostics)
    {
        Dictionary<string, (TypeId Type, AttributeValue At)> introductions = new(StringComparer.OrdinalIgnoreCase);
        List<string> names = [];
        for (TypeId type = 0; (int)type < types.Count; type++)
        {
            var avms = definitions[(int)type]?.Parts.SelectMany(part => part.Body).OfType<AvmTerm>() ?? [];
            foreach (var attribute in avms.SelectMany(avm => avm.Attributes))
            {
                var name = attribute.Path[0];
                if (!introductions.TryGetValue(name, out var first))
                {
                    introductions[name] = (type, attribute);
                    names.Add(name.ToUpperInvariant());
                }
                else if (!types.Subsumes(first.Type, type))
                {
                    diagnostics.Report(
                        DiagnosticRules.AmbiguousFeature,
                        attribute.Location,
                        name,
                        $"The feature {name} is introduced by '{types.Names[(int)type]}' and also by "
                        + $"'{types.Names[(int)first.Type]}' at {first.At.Location}. Give the two a common supertype "
                        + "that introduces it, or rename one of the features.");
                }
            }
        }

        if (names.Count > MaxFeatures)
        {
            throw new GrammarLimitException($"more than {MaxFeatures} features");
        }

        var features = new FeatureTable
        {
            Names = StringTable.Of(names),
            Introducers = [.. names.Select(name => introductions[name].Type)],
        };
        AssignSlots(features, types);
        ReportFeaturesOfStrings(features, types, definitions, diagnostics);
        return features;
    }

    private static void ReportFeaturesOfStrings(
        FeatureTable features, TypeHierarchy types, NamedDefinition?[] definitions, DiagnosticBag diagnostics)
    {
        var feature = Array.FindIndex(features.Introducers, bearer => types.Subsumes(bearer, types.StringType));
        if (feature >= 0 && definitions[(int)types.StringType] is { } definition)
        {
            diagnostics.Report(
                DiagnosticRules.BadSupertypes,
                definition.Location,
                definition.Name,
                $"'{definition.Name}' has the feature {features.Names[feature]}, but a string can have none. "
                + "Move the feature to a type that is not above the strings.");
        }
    }

    private static void AssignSlots(FeatureTable features, TypeHierarchy types)
    {
        var introducers = features.Introducers;
        features.Slots = new int[introducers.Length];
        features.Widths = new short[types.Count];
        for (var feature = 0; feature < introducers.Length; feature++)
        {
            var isTaken = new bool[Cell.MaxWidth];
            for (var other = 0; other < feature; other++)
            {
                isTaken[features.Slots[other]] |= types.Meet(introducers[other], introducers[feature]) != TypeId.None;
            }

            var introducer = (int)introducers[feature];
            var slot = Array.IndexOf(isTaken, false);
            if (slot < 0)
            {
                throw new GrammarLimitException(
                    $"more than {Cell.MaxWidth} features on types like '{types.Names[introducer]}'");
            }

            features.Slots[feature] = slot;
            features.Widths[introducer] = (short)Math.Max(features.Widths[introducer], slot + 1);
        }

        for (var type = 0; type < types.Count; type++)
        {
            foreach (var parent in types.Parents[type])
            {
                features.Widths[type] = Math.Max(features.Widths[type], features.Widths[parent]);
            }
        }
    }
}
