using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Tdl;

/// <summary>The instances of a grammar, by what they are for.</summary>
internal sealed class Instances
{
    private const string SyntacticStatus = "rule", LexicalStatus = "lex-rule", EntryStatus = "lex-entry";
    private const string GenericStatus = "generic-lex-entry";
    private const string TokenRuleStatus = "token-mapping-rule", FilterStatus = "lexical-filtering-rule";

    private static readonly string[] KnownStatuses =
    [
        SyntacticStatus, LexicalStatus, EntryStatus, GenericStatus, TokenRuleStatus, FilterStatus,
        "post-generation-mapping-rule",
    ];

    private readonly Dictionary<string, List<NamedDefinition>> _byStatus = [];

    public Instances(GrammarSources sources, Settings settings, DiagnosticBag diagnostics)
    {
        var instances = sources.Tdl.Definitions.Where(definition => !definition.Environment.IsType);
        foreach (var group in instances.GroupBy(definition => definition.Environment.Status ?? ""))
        {
            _byStatus[group.Key] = Gather(group, diagnostics);
            if (group.Key.Length > 0 && !KnownStatuses.Contains(group.Key))
            {
                diagnostics.Report(
                    DiagnosticRules.UnknownStatus,
                    group.First().Location,
                    group.Key,
                    $"Instances of status '{group.Key}' take no part in parsing."
                    + NearNames.Hint(group.Key, KnownStatuses));
            }
        }

        Labels = GatherLabels(sources.Labels);
        Rules = [.. WithStatus(SyntacticStatus), .. WithStatus(LexicalStatus)];
        Entries = [.. WithStatus(EntryStatus), .. Generics];
        Roots = FindRoots(settings, sources.Tdl.BrokenNames);
        NonIdiomRoot = FindNonIdiomRoot(settings, sources.Tdl.BrokenNames);
        IdiomRules = Gather(sources.IdiomRules, diagnostics);
    }

    /// <summary>The syntactic rules, then the lexical rules.</summary>
    public List<NamedDefinition> Rules { get; }

    public int SyntacticRuleCount => WithStatus(SyntacticStatus).Count;

    /// <summary>The lexical entries, the generic ones last.</summary>
    public List<NamedDefinition> Entries { get; }

    public List<NamedDefinition> Generics => WithStatus(GenericStatus);

    public List<NamedDefinition> TokenRules => WithStatus(TokenRuleStatus);

    public List<NamedDefinition> FilterRules => WithStatus(FilterStatus);

    public List<NamedDefinition> Labels { get; }

    public List<NamedDefinition> Roots { get; }

    public NamedDefinition? NonIdiomRoot { get; }

    /// <summary>They are not among the <see cref="Others"/>, as no sign is unified with them.</summary>
    public List<NamedDefinition> IdiomRules { get; }

    /// <summary>The instances without a status.</summary>
    public List<NamedDefinition> PossibleRoots => WithStatus("");

    /// <summary>All that are not lexical entries.</summary>
    public IEnumerable<NamedDefinition> Others => _byStatus
        .Where(group => group.Key is not (EntryStatus or GenericStatus))
        .SelectMany(group => group.Value)
        .Union(Labels);

    public IEnumerable<NamedDefinition> All => Others.Concat(Entries).Concat(IdiomRules);

    private static List<NamedDefinition> Gather(IEnumerable<Definition> definitions, DiagnosticBag diagnostics)
    {
        var instances = NamedDefinition.Gather(definitions, diagnostics, out var orphans);
        foreach (var orphan in orphans)
        {
            diagnostics.Report(
                DiagnosticRules.OrphanAddendum,
                orphan.Location,
                orphan.Name,
                $"':+' adds to '{orphan.Name}', which is no instance of this status. To add to a type, "
                + "move the addendum to a type file.");
        }

        return instances;
    }

    /// <summary>Most labels are in the grammar top as well, and are then the same instances, reported there.</summary>
    private List<NamedDefinition> GatherLabels(IEnumerable<Definition> definitions)
    {
        var known = PossibleRoots.ToLookup(instance => instance.Location);
        return Gather(definitions, new DiagnosticBag())
            .ConvertAll(label => known[label.Location].FirstOrDefault() ?? label);
    }

    private List<NamedDefinition> WithStatus(string status) =>
        _byStatus.TryGetValue(status, out var found) ? found : [];

    private List<NamedDefinition> FindRoots(Settings settings, IReadOnlyList<string> brokenNames)
    {
        const string Key = "parsing-roots";
        var roots = FindRoots(Key, settings, brokenNames);
        return settings.Values(Key).Length > 0
            ? roots
            : settings.Refuse(Key, $"The config names no roots; add '{Key} := root.'", roots);
    }

    private NamedDefinition? FindNonIdiomRoot(Settings settings, IReadOnlyList<string> brokenNames)
    {
        const string Key = "non-idiom-root";
        var roots = FindRoots(Key, settings, brokenNames);
        return roots.Count > 1
            ? settings.Refuse(Key, $"'{Key}' takes one instance.", roots[0])
            : roots.FirstOrDefault();
    }

    private List<NamedDefinition> FindRoots(string key, Settings settings, IReadOnlyList<string> brokenNames)
    {
        List<NamedDefinition> roots = [];
        var names = settings.Values(key).Select(value => value.Text);
        foreach (var name in names.Except(brokenNames, StringComparer.OrdinalIgnoreCase))
        {
            if (PossibleRoots.Find(root => root.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } root)
            {
                roots.Add(root);
                continue;
            }

            var hint = settings.Hint(name, PossibleRoots.Select(instance => instance.Name));
            settings.Refuse(key, $"The root '{name}' is not an instance without a status.{hint}");
        }

        return roots;
    }
}
