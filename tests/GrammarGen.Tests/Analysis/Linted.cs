using GrammarGen.Compiler;
using GrammarGen.Compiler.Analysis;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tables;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Analysis;

/// <summary>A grammar that compiles, and what the lints say of it.</summary>
internal sealed record Linted(CheckedGrammar Grammar, IReadOnlyList<Diagnostic> Findings)
{
    public static Linted Of(TinyGrammar grammar) => Of("config.tdl", grammar.Sources());

    public static Linted Of(string config, ISourceFiles files)
    {
        var compilation = GrammarCompiler.Compile(config, files);
        Assert.True(compilation.Grammar is not null, string.Join("\n", compilation.Diagnostics));
        var diagnostics = new DiagnosticBag();
        Lints.Run(compilation.Grammar, diagnostics, CancellationToken.None);
        return new Linted(compilation.Grammar, diagnostics.Items);
    }

    public HpsgParser NewParser() => HpsgParser.FromTables(TableStream.Write(Grammar.Tables));

    public List<Diagnostic> All(string id) => [.. Findings.Where(finding => finding.Rule.Id == id)];

    /// <summary>The subjects of one rule's findings, with spaces between them.</summary>
    public string Subjects(string id) => string.Join(" ", All(id).Select(finding => finding.Subject));

    public string Single(string id) => Assert.Single(All(id)).ToString();
}
