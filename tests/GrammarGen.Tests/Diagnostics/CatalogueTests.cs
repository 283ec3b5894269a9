using System.Reflection;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Diagnostics;

public class CatalogueTests
{
    [Fact]
    public void Every_rule_has_one_row_in_the_docs_with_its_severity()
    {
        var rules = typeof(DiagnosticRules).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (DiagnosticRule)field.GetValue(null)!)
            .Select(rule => $"{rule.Id} {rule.Severity.ToString().ToLowerInvariant()}");
        var rows = File.ReadLines(Path.Combine(Corpora.Checkout, "docs/diagnostics.md"))
            .Where(line => line.StartsWith("| GG", StringComparison.Ordinal))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .Select(cells => $"{cells[1]} {cells[2]}");
        Assert.Equal(rules.Order(StringComparer.Ordinal), rows.Order(StringComparer.Ordinal));
    }
}
