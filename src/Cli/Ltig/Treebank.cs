using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Profiles;

namespace GrammarGen.Cli.Ltig;

/// <summary>Reads the chosen derivations of profiles.</summary>
/// <param name="warn">Is told of each item that is skipped, or cannot be enriched.</param>
internal sealed class Treebank(Action<string> warn)
{
    /// <summary>If set, entries get an @ and their lexical type.</summary>
    public HpsgParser? Grammar { get; init; }

    /// <summary>Whether rules get an @ and their category in that grammar.</summary>
    public bool AddsCategories { get; init; }

    /// <exception cref="CommandException">There is no tree.</exception>
    public List<Derivation> Read(IReadOnlyList<string> profiles, CancellationToken cancellation = default)
    {
        List<Derivation> trees = [];
        foreach (string profile in profiles)
        {
            foreach (var item in GoldItem.ReadAll(profile)
                .Where(item => item is { IsIgnored: false, Results.Count: > 0 }))
            {
                cancellation.ThrowIfCancellationRequested();
                if (Read(item, profile) is { } tree)
                {
                    var labels = AddsCategories ? Labels(item, tree, profile, cancellation) : null;
                    trees.Add(Grammar is null ? tree : Enrich(tree, labels));
                }
            }
        }

        return trees.Count > 0
            ? trees
            : throw new CommandException(
                $"the treebank is empty: no item of {string.Join(", ", profiles)} has a usable derivation");
    }

    private Derivation? Read(GoldItem item, string profile)
    {
        string? fault;
        try
        {
            fault = item.Results[0].HasDerivation
                ? TreeExtractor.FaultOf(item.Results[0].Derivation)
                : "it has no derivation";
        }
        catch (ProfileException e)
        {
            fault = e.Message;
        }

        if (fault is not null)
        {
            Warn(DiagnosticRules.SkippedTree, profile, $"item {item.Id} is skipped: {fault}");
        }

        return fault is null ? item.Results[0].Derivation : null;
    }

    private LabelledTree? Labels(GoldItem item, Derivation tree, string profile, CancellationToken cancellation)
    {
        string reason = "its tree is no reading of the grammar";
        try
        {
            if (Grammar!.Parse(item.Input, null, cancellation).Matching(tree) is [var reading, ..])
            {
                return reading.Tree;
            }
        }
        catch (ParseLimitException e)
        {
            reason = e.Message;
        }

        Warn(DiagnosticRules.UnenrichedTree, profile, $"item {item.Id} gets no categories: {reason}");
        return null;
    }

    private Derivation Enrich(Derivation node, LabelledTree? labels)
    {
        if (node.Form is { } form)
        {
            string type = Grammar!.Tables.Lexicon.Entries.Names.IndexOf(node.Name) < 0
                ? ""
                : "@" + Grammar.Udx.TypeOfEntry(node.Name);
            return new Derivation(node.Id, node.Name + type, node.Score, node.Start, node.End, form) { Tag = node.Tag };
        }

        // A sign that no label fits is labelled with its rule's name.
        string name = labels is null || labels.Label == node.Name ? node.Name : $"{node.Name}@{labels.Label}";
        return new Derivation(
            node.Id, name, node.Score, node.Start, node.End,
            [.. node.Daughters.Select((one, i) => Enrich(one, labels?.Children[i]))]);
    }

    private void Warn(DiagnosticRule rule, string profile, string message) =>
        warn($"{profile}: warning {rule.Id}: {message}");
}
