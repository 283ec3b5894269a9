using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Diagnostics;

public class CatalogueTests
{
    private static IEnumerable<string> Rules => DiagnosticRules.All
        .Select(rule => $"{rule.Id} {rule.Severity.ToString().ToLowerInvariant()}")
        .Order(StringComparer.Ordinal);

    [Fact]
    public void Every_rule_has_one_row_in_the_docs_with_its_severity()
    {
        var rows = Lines("docs/diagnostics.md")
            .Where(line => line.StartsWith("| GG", StringComparison.Ordinal))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .Select(cells => $"{cells[1]} {cells[2]}");
        Assert.Equal(Rules, rows.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Shipped_rules_stay_as_they_were_and_new_ones_are_listed()
    {
        var tracked = Lines("src/Compiler/Diagnostics/Rules.Shipped.txt")
            .Concat(Lines("src/Compiler/Diagnostics/Rules.Unshipped.txt"))
            .Where(line => line.StartsWith("GG", StringComparison.Ordinal));
        Assert.Equal(tracked.Order(StringComparer.Ordinal), Rules);
    }

    [Fact]
    public void No_two_rules_have_one_id() => Assert.Distinct(DiagnosticRules.All.Select(rule => rule.Id));

    private static IEnumerable<string> Lines(string path) => File.ReadLines(Path.Combine(Corpora.Checkout, path));
}
