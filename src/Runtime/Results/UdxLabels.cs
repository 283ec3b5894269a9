using GrammarGen.Parsing;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen;

/// <summary>
/// The names of a derivation's nodes in the extended format, UDX: <c>@</c> and its type after an entry, and <c>^</c>
/// before the head daughter of a branching rule.
/// </summary>
internal sealed class UdxLabels(HpsgParser parser, bool showsRuleTypes)
{
    /// <summary>No setting names the head daughter's feature. These are the Grammar Matrix's and the ERG's.</summary>
    private static readonly string[] HeadFeatures = ["HEAD-DTR", "HD-DTR"];

    private readonly Dictionary<(string Name, bool IsEntry), (string Type, int Head)> _known = [];

    public string Label(Derivation node, Derivation? mother)
    {
        var isHead = mother is { Daughters.Count: > 1 }
            && Describe(mother).Head is >= 0 and var head
            && mother.Daughters[head] == node;
        var type = showsRuleTypes || node.Daughters.Count == 0 ? "@" + Describe(node).Type : "";
        return (isHead ? "^" : "") + node.Spelling + type;
    }

    public string TypeOfEntry(string entry) => Describe((entry, IsEntry: true)).Type;

    private (string Type, int Head) Describe(Derivation node) => Describe((node.Name, node.Daughters.Count == 0));

    private (string Type, int Head) Describe((string Name, bool IsEntry) key)
    {
        lock (_known)
        {
            if (!_known.TryGetValue(key, out var description))
            {
                description = _known[key] = new ParseJob(parser, "", ParseOptions.Default, default)
                    .Run(Phase.Results, workspace => Describe(workspace, key.Name, key.IsEntry));
            }

            return description;
        }
    }

    private static (string Type, int Head) Describe(Workspace workspace, string name, bool isEntry)
    {
        var tables = workspace.Tables;
        var unifier = workspace.Unifier;
        var instances = isEntry ? tables.Lexicon.Entries : tables.Rules.Instances;
        workspace.Shapes.Begin(isRestricted: false);
        var sign = unifier.Open(unifier.Build(instances.Descriptions[instances.Names.IndexOf(name)]));
        var daughters = isEntry ? [] : tables.Lists.Items(unifier, unifier.Find(sign, tables.Rules.Daughters));
        var head = HeadFeatures.Select(tables.Signature.Features.Find)
            .Where(feature => feature != FeatureId.None)
            .Select(feature => unifier.Find(sign, feature))
            .Where(value => !value.IsNull)
            .Select(value => daughters.FindIndex(daughter => daughter.Resolved.Address == value.Resolved.Address))
            .DefaultIfEmpty(-1)
            .Max();
        return (tables.Signature.Name(sign.Type), head);
    }
}
