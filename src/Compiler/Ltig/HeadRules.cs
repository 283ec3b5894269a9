using System.Globalization;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Ltig;

namespace GrammarGen.Compiler.Ltig;

/// <summary>
/// Which daughter of a node is its head, which are arguments, and where recursion becomes adjunction.
/// </summary>
internal sealed class HeadRules
{
    private readonly Dictionary<string, int> _listedHeads = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Rule> _heads = [];
    private readonly List<Rule> _arguments = [];
    private List<Rule>? _auxiliary;

    /// <summary>
    /// Adds a file of rules or, if it is a <c>.hds</c>, a list of heads, which comes before all rules.
    /// </summary>
    public void Read(SourceText file, DiagnosticBag diagnostics, bool isHds = false)
    {
        List<Rule>? section = null;
        isHds |= FrontEnds.ExtensionOf(file.Location.File) == ".hds";
        if (file.Lines().All(line => line.Words().Length == 0))
        {
            diagnostics.Report(DiagnosticRules.BadHeadRule, file.Location, file.Location.File, "The file is empty.");
        }

        foreach (var line in file.Lines())
        {
            if (line.Words() is [_, ..] words && (isHds ? AddHead(words) : AddRule(words, ref section)) is { } fault)
            {
                diagnostics.Report(DiagnosticRules.BadHeadRule, line.Location, words[0], fault);
            }
        }
    }

    /// <summary>The first daughter, if no rule fires.</summary>
    public int HeadOf(Derivation node) =>
        _listedHeads.TryGetValue(TreeUse.NameOf(node.Name), out var head) && head < node.Daughters.Count
            ? head
            : Choose(_heads, node) ?? 0;

    /// <summary>A modifier takes its mother along, so only a binary rule can have one.</summary>
    public bool IsArgument(Derivation node, int daughter) =>
        node.Daughters.Count > 2 || Choose(_arguments, node) == daughter;

    /// <summary>Whether a node may be the root of an auxiliary tree that has its foot on this side.</summary>
    public bool MayAdjoin(Derivation node, Side foot) => _auxiliary?.Exists(rule =>
        rule.IsLast == (foot == Side.Right) && Matches(rule.Parent, node)
        && Matches(rule.Child, node.Daughters[rule.IsLast ? node.Daughters.Count - 1 : 0])) ?? true;

    private static int? Choose(List<Rule> rules, Derivation node)
    {
        foreach (var rule in rules.Where(rule => Matches(rule.Parent, node)))
        {
            var fitting = Enumerable.Range(0, node.Daughters.Count).Where(i => Matches(rule.Child, node.Daughters[i]))
                .ToList();
            if (fitting.Count > 0)
            {
                return fitting[rule.IsLast ? fitting.Count - 1 : 0];
            }
        }

        return null;
    }

    /// <summary>
    /// A pattern is the parts between its stars. Taking the first place of each needs no backtracking.
    /// </summary>
    private static bool Matches(string[] pattern, Derivation node)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        var (name, at, last) = (TreeUse.NameOf(node.Name), pattern[0].Length, pattern[pattern.Length - 1]);
        if (pattern.Length == 1 || !name.StartsWith(pattern[0], AnyCase))
        {
            return pattern.Length == 1 && name.Equals(last, AnyCase);
        }

        for (var i = 1; i < pattern.Length - 1 && at >= 0; i++)
        {
            at = name.IndexOf(pattern[i], at, AnyCase) is >= 0 and var found ? found + pattern[i].Length : -1;
        }

        return at >= 0 && name.Length - at >= last.Length && name.EndsWith(last, AnyCase);
    }

    private string? AddHead(string[] words)
    {
        if (words is not [var name, var arity, var head] || !(Number(head) < Number(arity)))
        {
            return "Expected a rule's name, its number of daughters, and its head daughter's position from 0.";
        }

        _listedHeads[name] = Number(head)!.Value;
        return null;

        static int? Number(string text) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private string? AddRule(string[] words, ref List<Rule>? section)
    {
        if (words is [['[', ..] title])
        {
            section = title.ToLowerInvariant() switch
            {
                "[heads]" => _heads,
                "[arguments]" => _arguments,
                "[auxiliary]" => _auxiliary ??= [],
                _ => null,
            };
            return section is null
                ? $"There is no section {title}; there are [heads], [arguments] and [auxiliary]."
                : null;
        }

        if (words is not [var parent, var end, var child] || end.ToLowerInvariant() is not ("first" or "last"))
        {
            return "Expected a parent's pattern, 'first' or 'last', and a child's pattern, as in 'subj-h last *'.";
        }

        (section ?? _heads).Add(new Rule(parent.Split('*'), end.Length == "last".Length, child.Split('*')));
        return null;
    }

    private sealed record Rule(string[] Parent, bool IsLast, string[] Child);
}
