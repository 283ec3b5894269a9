using GrammarGen.Compiler.Configuration;
using GrammarGen.Mrs;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Mrs;

/// <summary>Resolves the settings that say where a sign keeps its MRS. The defaults are ACE's.</summary>
internal static class SemanticsCompiler
{
    public static SemanticsTable Compile(Signature signature, Settings settings, GrammarSources sources)
    {
        var features = signature.Features;
        var hook = settings.Path("hook-path", "HOOK", features);
        var topRelation = settings.Text("top-hcons-type", "qeq").ToLowerInvariant();
        return new SemanticsTable
        {
            Path = settings.Path("semantics-path", "SYNSEM LOCAL CONT", features),
            Top = [.. hook, features.Find("LTOP")],
            Index = [.. hook, features.Find("INDEX")],
            Relations = settings.Path("mrs-rels-list", "RELS LIST", features),
            HandleConstraints = settings.Path("mrs-hcons-list", "HCONS LIST", features),
            IndividualConstraints = settings.Path("mrs-icons-list", "ICONS LIST", features),
            Label = features.Find("LBL"),
            Predicate = features.Find("PRED"),
            High = features.Find("HARG"),
            Low = features.Find("LARG"),
            Left = Feature("icons-left", "IC-LEFT"),
            Right = Feature("icons-right", "IC-RIGHT"),
            Skolem = Feature("skolem-feature", "INSTLOC"),
            From = features.Find("CFROM"),
            To = features.Find("CTO"),
            DeletedRoles = settings.Features("mrs-deleted-roles", features),
            VariableType = VariableType(signature, settings),
            HandleSort = settings.Text("handle-type", "h"),
            InventsTop = settings.Flag("invent-ltop", fallback: true),
            TopRelation = topRelation == "none" ? "" : topRelation,
            HasIndividualConstraints = settings.Flag("enable-icons", fallback: false),
            NormalizesPredicates = sources.Semi is not null,
            Vpm = sources.Vpm,
        };

        FeatureId Feature(string key, string fallback) =>
            settings.Path(key, fallback, features) is [var feature, ..] ? feature : FeatureId.None;
    }

    private static TypeId VariableType(Signature signature, Settings settings)
    {
        var type = signature.Types.Find(settings.Text("semarg-type", "semarg").ToLowerInvariant());
        if (type == TypeId.None && settings.Values("semarg-type") is [var value, ..])
        {
            settings.Warn(value, $"semarg-type names the type '{value.Text}', which is not defined.");
        }

        return type == TypeId.None ? TypeId.Top : type;
    }
}
