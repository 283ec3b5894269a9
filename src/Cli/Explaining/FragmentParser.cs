using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Idioms;
using GrammarGen.Parsing;
using GrammarGen.Tables;

namespace GrammarGen.Cli.Explaining;

/// <summary>The grammar's parser, changed to keep even the constituents that lead to no reading.</summary>
internal sealed class FragmentParser(Workbench bench, ParseOptions options)
{
    private readonly HpsgParser _parser = new(Relax(bench), null);

    /// <exception cref="ParseLimitException">The work passed a limit.</exception>
    public Fragments Parse(string text)
    {
        var job = new ParseJob(_parser, text, options, CancellationToken.None) { Trace = new ParseTrace() };
        return new Fragments(bench, job, job.Run(Phase.Parsing, workspace => _parser.Parse(job, workspace)));
    }

    /// <summary>Whether some entry of one word is spelled like this text, or like a stem of it.</summary>
    public bool IsWord(string text) => new ParseJob(_parser, text, options, CancellationToken.None)
        .Run(Phase.Words, workspace => workspace.Words.FormOf(text).Stems.Count > 0);

    public static bool IsSpanningOnly(Workbench bench, int rule) =>
        new Settings(bench.Grammar.Sources.Config, new DiagnosticBag()).Values("spanning-only-rules")
            .Any(value => value.Text.Equals(bench.RuleName(rule), StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Tables with one root that says nothing, and no idiom check. The compiler confines some rules to the ends of the
    /// sentence, where alone they can serve; here only those are confined that the config names.
    /// </summary>
    private static GrammarTables Relax(Workbench bench)
    {
        var (tables, rules) = (bench.Tables.WithRoots([]), bench.Tables.Rules);
        tables.Roots = new InstanceTable { Names = StringTable.Of([""]), Descriptions = DescriptionTable.Of([[]]) };
        tables.Idioms = new IdiomTable();
        tables.Rules = new RuleTable
        {
            Instances = rules.Instances,
            Daughters = rules.Daughters,
            DeletedDaughters = rules.DeletedDaughters,
            All =
            [
                .. rules.All.Select((rule, i) =>
                    rule with { Anchors = IsSpanningOnly(bench, i) ? Ends.Both : Ends.None }),
            ],
        };
        return tables;
    }
}
