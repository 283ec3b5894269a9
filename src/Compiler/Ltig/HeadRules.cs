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

    // Null without such a section, and then any node may be the root of an auxiliary tree.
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
            var words = line.Words();
            if (words.Length == 0)
            {
                continue;
            }

            var fault = isHds ? AddHead(words) : AddRule(words, ref section);
            if (fault is not null)
            {
                diagnostics.Report(DiagnosticRules.BadHeadRule, line.Location, words[0], fault);
            }
        }
    }

    /// <summary>The first daughter, if no rule fires.</summary>
    public int HeadOf(Derivation node) =>
        _listedHeads.TryGetValue(TreebankLabel.NameOf(node.Name), out var head) && head < node.Daughters.Count
            ? head
            : Choose(_heads, node) ?? 0;

    /// <summary>A modifier takes its mother along, so only a binary rule can have one.</summary>
    public bool IsArgument(Derivation node, int daughter) =>
        node.Daughters.Count > 2 || Choose(_arguments, node) == daughter;

    /// <summary>Whether a node may be the root of an auxiliary tree that has its foot on this side.</summary>
    public bool MayAdjoin(Derivation node, Side foot)
    {
        var isLast = foot == Side.Right;
        var corner = node.Daughters[isLast ? node.Daughters.Count - 1 : 0];
        return _auxiliary is null || _auxiliary.Exists(rule =>
            rule.IsLast == isLast && Matches(rule.Parent, node) && Matches(rule.Child, corner));
    }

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
        var name = TreebankLabel.NameOf(node.Name);
        if (pattern is [var whole])
        {
            return name.Equals(whole, AnyCase);
        }

        var (first, last) = (pattern[0], pattern[pattern.Length - 1]);
        var at = first.Length;
        if (!name.StartsWith(first, AnyCase))
        {
            return false;
        }

        for (var i = 1; i < pattern.Length - 1; i++)
        {
            var found = name.IndexOf(pattern[i], at, AnyCase);
            if (found < 0)
            {
                return false;
            }

            at = found + pattern[i].Length;
        }

        return name.Length - at >= last.Length && name.EndsWith(last, AnyCase);
    }

    /// <summary>Null, or what is wrong.</summary>
    private string? AddHead(string[] words)
    {
        if (words.Length != 3 || !IsNumber(words[1], out var arity) || !IsNumber(words[2], out var head)
            || head >= arity)
        {
            return "Expected a rule's name, its number of daughters, and its head daughter's position from 0.";
        }

        _listedHeads[words[0]] = head;
        return null;

        static bool IsNumber(string text, out int number) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number);
    }

    /// <summary>Null, or what is wrong.</summary>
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

        var isLast = end.Equals("last", StringComparison.OrdinalIgnoreCase);
        (section ?? _heads).Add(new Rule(parent.Split('*'), isLast, child.Split('*')));
        return null;
    }

    private sealed record Rule(string[] Parent, bool IsLast, string[] Child);
}
