using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GrammarGen.ChartMapping;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.ChartMapping;

/// <summary>A regular expression of a rule: its item, its number among that item's, and its highest group.</summary>
internal sealed record PatternSite(int Item, int Test, int Groups);

/// <summary>Reads the strings of outputs that refer to captures, such as <c>"_${lc(I1:+FORM:1)}_n_rel"</c>.</summary>
internal static class TemplateReader
{
    private const string Opening = "${";
    private const string Item = @"(?<item>\w+):(?<path>[^:}]+):(?<group>[0-9]{1,4})";

    public static bool IsTemplate(string text) => text.Contains(Opening);

    /// <param name="text">The string.</param>
    /// <param name="slots">Where it is in the rule's shape.</param>
    /// <param name="find">The regular expression that an item, by name, has at a dotted path, or null.</param>
    /// <exception cref="MappingRuleException">A reference is malformed, or leads to no group.</exception>
    public static Template Read(string text, int[] slots, Func<string, string, PatternSite?> find)
    {
        var plain = new StringBuilder();
        var done = 0;
        List<GrammarGen.ChartMapping.Capture> captures = [];
        while (text.IndexOf(Opening, done, StringComparison.Ordinal) is >= 0 and var start)
        {
            plain.Append(text, done, start - done);
            done = text.IndexOf('}', start) is >= 0 and var end ? end + 1 : text.Length;
            var reference = text.Substring(start, done - start);
            var match = Regex.Match(reference, $@"^\$\{{(?:(?<case>lc|uc)\({Item}\)|{Item})\}}$");
            if (!match.Success)
            {
                throw Fault($"{reference} is malformed; write it as ${{I1:+FORM:1}}, or as ${{lc(I1:+FORM:1)}}");
            }

            var site = find(match.Groups["item"].Value, match.Groups["path"].Value)
                ?? throw Fault($"{reference} names no regular expression of an input or a context");
            var group = int.Parse(match.Groups["group"].Value, CultureInfo.InvariantCulture);
            if (group > site.Groups)
            {
                throw Fault($"{reference} names group {group} of a regular expression that has {site.Groups}");
            }

            var casing = match.Groups["case"].Value switch
            {
                "lc" => Casing.Lower,
                "uc" => Casing.Upper,
                _ => Casing.Kept,
            };
            captures.Add(new(plain.Length, site.Item, site.Test, group, casing));
        }

        return new Template { Path = slots, Text = plain + text.Substring(done), Captures = [.. captures] };
    }

    private static MappingRuleException Fault(string message) => new(DiagnosticRules.BadCapture, message);
}
