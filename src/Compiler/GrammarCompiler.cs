using GrammarGen.Compiler.ChartMapping;
using GrammarGen.Compiler.Compression;
using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Filters;
using GrammarGen.Compiler.Idioms;
using GrammarGen.Compiler.Lexicon;
using GrammarGen.Compiler.Morphology;
using GrammarGen.Compiler.Mrs;
using GrammarGen.Compiler.Ranking;
using GrammarGen.Compiler.Rules;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Types;
using GrammarGen.Compiler.Unification;
using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Text;
using GrammarGen.Unification;

namespace GrammarGen.Compiler;

/// <param name="Diagnostics">All findings.</param>
/// <param name="Tables">The image of the tables; null if there are errors.</param>
internal sealed record Compilation(IReadOnlyList<Diagnostic> Diagnostics, byte[]? Tables)
{
    /// <summary>Null if there are errors, or the grammar is not HPSG.</summary>
    public CheckedGrammar? Grammar { get; init; }
}

/// <summary>
/// From a config and the files that it names to tables: read, resolve, check, and work out the filters.
/// </summary>
internal static class GrammarCompiler
{
    public static Compilation Compile(
        string configPath, ISourceFiles files, CancellationToken cancellation = default) =>
        Compile(configPath, files, Hierarchy.Compressed, cancellation);

    public static Compilation Compile(
        string configPath, ISourceFiles files, Hierarchy hierarchy, CancellationToken cancellation = default)
    {
        var diagnostics = new DiagnosticBag();
        var sources = GrammarLoader.Load(configPath, files, diagnostics, cancellation);

        // After a missing file every name in it would be an error; after a syntax error the lost names are known.
        var grammar = sources is null || (diagnostics.HasErrors && sources.Tdl.BrokenNames.Count == 0)
            ? null
            : Compile(sources, hierarchy, diagnostics, cancellation);
        if (sources is not null)
        {
            KeyAudit.Report(sources.Config, isComplete: grammar is not null, diagnostics);
        }

        var image = grammar is null ? null : TableStream.Write(grammar.Tables);
        var findings = diagnostics.Items.Distinct().Where(finding => sources?.Silences.Covers(finding) != true);
        return new Compilation([.. findings], image) { Grammar = grammar };
    }

    private static CheckedGrammar? Compile(
        GrammarSources sources, Hierarchy hierarchy, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var settings = new Settings(sources.Config, diagnostics);
        try
        {
            if (GrammarModel.Resolve(sources, settings, diagnostics, cancellation) is not { } whole)
            {
                return null;
            }

            using var arena = new Arena();
            var unifier = new Unifier(whole.Signature, arena);
            var (model, checker) = (whole, new ConstraintChecker(whole, unifier, diagnostics, cancellation));
            checker.CheckTypes();
            if (hierarchy == Hierarchy.Compressed && !diagnostics.HasErrors)
            {
                model = TableCompressor.Compress(sources, whole, unifier, cancellation);
                unifier = new Unifier(model.Signature, arena);
                checker = new ConstraintChecker(model, unifier, diagnostics, cancellation) { Whole = checker };
            }

            var tables = new GrammarTables { Signature = model.Signature, Preprocessor = sources.Preprocessor };
            tables.AsWritten = Spellings.Of(sources.Tdl.Spellings);
            tables.Tagger = sources.Tagger ?? tables.Tagger;
            AddInstances(tables, model, checker, settings, unifier, diagnostics);
            tables.Spelling = new SpellingCompiler(sources, model.Instances, tables.Rules, settings, diagnostics)
                .Compile();
            tables.Semantics = SemanticsCompiler.Compile(model.Signature, settings, sources);
            if (diagnostics.HasErrors)
            {
                return null;
            }

            tables.Ranking = RankingCompiler.Compile(sources.RankingFeatures, model.Instances);
            tables.Packing.Restrictor = settings.Features("parsing-packing-restrictor", model.Signature.Features);
            tables.Packing.FirstInertString = model.FirstInertString;
            PackingCompiler.Complete(tables, unifier, arena, cancellation);
            using var memory = new SignMemory();
            using var workspace = new Workspace(tables, null, memory);
            workspace.BeginCompiling(cancellation);
            new FilterCompiler(workspace, cancellation).Complete();
            new IdiomCompiler(model, sources.Semi, settings, diagnostics).Compile(workspace);
            return diagnostics.HasErrors ? null : new CheckedGrammar(sources, whole, tables);
        }
        catch (Exception exception) when (GrammarLimitException.ExcessOf(exception) is { } excess)
        {
            var message = $"The grammar has {excess}.";
            diagnostics.Report(
                DiagnosticRules.GrammarTooLarge, settings.Location("grammar-top"), sources.Config.Path, message);
            return null;
        }
    }

    private static void AddInstances(
        GrammarTables tables,
        GrammarModel model,
        ConstraintChecker checker,
        Settings settings,
        Unifier unifier,
        DiagnosticBag diagnostics)
    {
        var (instances, features) = (model.Instances, model.Signature.Features);
        tables.Lists = new ListFeatures { First = features.Find("FIRST"), Rest = features.Find("REST") };
        tables.Rules = new RuleCompiler(model, tables.Lists, settings, unifier, diagnostics).Compile(checker);
        tables.Lexicon = new LexiconCompiler(model, tables.Lists, settings, unifier, diagnostics).Compile(checker);
        checker.Check([.. instances.Others.Except(instances.Rules)]);
        checker.Check(instances.IdiomRules);
        tables.Mapping = new MappingCompiler(model, tables, settings, unifier, diagnostics).Compile(checker);
        tables.Roots = model.Table(instances.Roots);
        tables.PossibleRoots = model.Table(instances.PossibleRoots);
        tables.Labels = new LabelTable
        {
            Instances = model.Table(instances.Labels),
            NamePath = settings.Path("label-path", "LNAME", features),
            Prefix = features.Find("META-PREFIX"),
            Suffix = features.Find("META-SUFFIX"),
            GapPath = settings.Path("recursive-label-path-in-sign", "SYNSEM NONLOC SLASH LIST FIRST", features),
            LocalPath = settings.Path("recursive-label-path-in-label", "SYNSEM LOCAL", features),
        };
    }
}
