using GrammarGen.Analyzers;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;
using static GrammarGen.Tests.Analyzers.Expected;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;
using Finding = GrammarGen.Compiler.Diagnostics.Diagnostic;

namespace GrammarGen.Tests.Analyzers;

public class GrammarAnalyzerTests
{
    [Fact]
    public Task A_grammar_with_nothing_to_find_gets_no_diagnostic() => new Test(new()).RunAsync();

    [Theory]
    [InlineData("; one\n; two\ndead-type:= sign.\n", 3)]
    [InlineData("; one\r\n; two\r\ndead-type := sign.\r\n", 3)]
    [InlineData("; one\r; two\rdead-type := sign.\r", 3)]
    [InlineData("; one\u2028line\ndead-type := sign.\n", 3)]
    public Task An_unused_type_is_marked_over_its_name_whatever_the_line_ends(string types, int line) =>
        new Test(new() { ["types.tdl"] = types }, Unused("types.tdl", line, "dead-type")).RunAsync();

    [Theory]
    [InlineData("s/np")]
    [InlineData("n'")]
    [InlineData("a=b|c")]
    public Task A_name_is_marked_to_its_end_whatever_signs_it_has(string name) =>
        new Test(new() { ["types.tdl"] = $"{name} := sign." }, Unused("types.tdl", 1, name)).RunAsync();

    [Fact]
    public void Only_unused_types_are_faded() => Assert.Equal(
        ["GG2001"],
        new GrammarAnalyzer().SupportedDiagnostics
            .Where(rule => rule.CustomTags.Contains(WellKnownDiagnosticTags.Unnecessary)).Select(rule => rule.Id));

    [Fact]
    public Task Every_analysis_rule_of_the_catalogue_is_reported_with_its_severity()
    {
        var rules = DiagnosticRules.OfGrammars
            .Where(rule => rule.Id.StartsWith("GG2", StringComparison.Ordinal)).ToList();
        Assert.Contains(DiagnosticRules.UnusableEntry, rules);

        return new Test(
            new() { ["types.tdl"] = Numbered(1) },
            rules.Select(rule => At(rule.Id, "types.tdl", 1, "t1", Enum.Parse<DiagnosticSeverity>($"{rule.Severity}"))))
        {
            Builder = Finds(rules.SelectMany(rule => Findings(rule, "types.tdl", 1))),
        }.RunAsync();
    }

    [Fact]
    public Task A_file_with_many_unused_types_gets_a_summary_and_one_with_few_keeps_its_warnings() => new Test(
        new() { ["library.tdl"] = Numbered(6), ["types.tdl"] = "mine := sign." },
        [
            At("GG2000", "library.tdl", 1, "t1").WithMessage(
                "Unused type (GG2001), 6 in this file: t1, t2, t3 and others. List them with `grammargen check`, "
                + "remove unused types with `grammargen clean`, or silence them with the comment "
                + "`; grammargen: disable-file GG2001`."),
            .. AtNumbered("GG2001", "library.tdl", 6, Info),
            Unused("types.tdl", 1, "mine"),
        ]).RunAsync();

    [Fact]
    public Task Five_unused_types_are_five_warnings() =>
        new Test(new() { ["library.tdl"] = Numbered(5) }, AtNumbered("GG2001", "library.tdl", 5, Warning)).RunAsync();

    [Fact]
    public Task Findings_that_are_only_information_get_no_summary() =>
        new Test(new() { ["library.tdl"] = Numbered(9) }, AtNumbered("GG2004", "library.tdl", 9, Info))
        {
            Builder = Finds(Findings(DiagnosticRules.RedundantSupertype, "library.tdl", 9)),
        }.RunAsync();

    [Fact]
    public void A_rule_with_a_few_findings_in_many_files_is_summarized_in_the_fullest_of_them()
    {
        (string File, int Count)[] files = [("a", 5), ("b", 1), ("c", 4), ("d", 3)];

        Assert.Equal(["a"], Crowded(DiagnosticRules.LoneCoreference));
        Assert.Empty(Crowded(DiagnosticRules.UnusedType));

        IEnumerable<string> Crowded(DiagnosticRule rule)
        {
            var all = files.SelectMany(file => Findings(rule, file.File, file.Count)).ToList();
            return files
                .Where(file => Crowds.IsCrowd(Findings(rule, file.File, file.Count).GroupBy(f => f.Rule).Single(), all))
                .Select(file => file.File);
        }
    }

    [Theory]
    [InlineData("warning", Warning, 6)]
    [InlineData("suggestion", Info, 6)]
    [InlineData("none", Hidden, 0)]
    public Task A_configured_severity_wins_and_drops_the_summary(string setting, DiagnosticSeverity severity, int count)
    {
        var test = new Test(
            new() { ["library.tdl"] = Numbered(6) }, AtNumbered("GG2001", "library.tdl", count, severity));
        test.TestState.AnalyzerConfigFiles.Add(
            ("/.globalconfig", $"is_global = true\ndotnet_diagnostic.GG2001.severity = {setting}\n"));
        return test.RunAsync();
    }

    [Fact]
    public Task NoWarn_of_a_rule_drops_its_summary() =>
        new Test(new() { ["library.tdl"] = Numbered(6) }) { DisabledDiagnostics = { "GG2001" } }.RunAsync();

    [Fact]
    public Task The_comment_that_the_summary_suggests_silences_the_file() =>
        new Test(new() { ["library.tdl"] = "; grammargen: disable-file GG2001 GG2005\n" + Numbered(6) }).RunAsync();

    [Fact]
    public Task A_type_in_a_shared_file_is_marked_once_and_only_if_no_grammar_uses_it() => new Test(
        new GrammarProject { ["types.tdl"] = "noun := sign.\ndead := sign." }
            .AddGrammar("Two", "dog := noun & [ STEM < \"dog\" > ]."),
        Unused("types.tdl", 2, "dead")).RunAsync();

    [Fact]
    public Task A_grammar_with_errors_is_left_to_the_generator() =>
        new Test(new() { ["types.tdl"] = "dead := no-such-type." }).RunAsync();

    [Fact]
    public Task A_fault_in_the_analysis_is_a_warning_at_the_config() =>
        new Test(new(), At("GG1903", "One.tdl", 1, "grammar-top"))
        {
            Builder = new() { Analyze = (_, _) => throw new InvalidOperationException("a bug") },
        }.RunAsync();

    private static IEnumerable<Finding> Findings(DiagnosticRule rule, string file, int count) =>
        Enumerable.Range(1, count).Select(i => new Finding(
            rule, new SourceLocation(SourcePath.Normalize(GrammarProject.PathOf(file)), i, 1), $"t{i}", "Found."));

    private static GrammarBuilder Finds(IEnumerable<Finding> findings) => new() { Analyze = (_, _) => [.. findings] };

    private sealed class Test : CSharpAnalyzerTest<GrammarAnalyzer, DefaultVerifier>
    {
        public Test(GrammarProject project, params IEnumerable<DiagnosticResult> expected)
        {
            project.AddTo(TestState);
            ExpectedDiagnostics.AddRange(expected);

            // That check is of #pragma, which reaches only C#.
            TestBehaviors = TestBehaviors.SkipSuppressionCheck;
        }

        public GrammarBuilder Builder { get; init; } = new();

        protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => [new GrammarAnalyzer(Builder)];
    }
}
