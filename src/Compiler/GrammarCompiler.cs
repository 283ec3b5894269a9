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

/// <summary>
/// From a config and the files that it names to tables: read, resolve, check, and work out the filters.
/// </summary>
internal sealed class GrammarCompiler(GrammarSources sources, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private readonly Settings _settings = new(sources.Config, diagnostics);

    public static Compilation Compile(
        string configPath, ISourceFiles files, CancellationToken cancellation = default) =>
        Compile(configPath, files, Hierarchy.Compressed, cancellation);

    public static Compilation Compile(
        string configPath, ISourceFiles files, Hierarchy hierarchy, CancellationToken cancellation = default)
    {
        var diagnostics = new DiagnosticBag();
        if (GrammarLoader.Load(configPath, files, diagnostics, cancellation) is not { } sources)
        {
            return new Compilation([.. diagnostics.Items.Distinct()], null);
        }

        // After a missing file every name in it would be an error; after a syntax error the lost names are known.
        var grammar = diagnostics.HasErrors && sources.Tdl.BrokenNames.Count == 0
            ? null
            : new GrammarCompiler(sources, diagnostics, cancellation).CompileWithinLimits(hierarchy);
        KeyAudit.Report(sources.Config, isComplete: grammar is not null, diagnostics);

        var image = grammar is null ? null : TableStream.Write(grammar.Tables);
        var findings = diagnostics.Items.Distinct().Where(finding => !sources.Silences.Covers(finding));
        return new Compilation([.. findings], image) { Grammar = grammar };
    }

    private CheckedGrammar? CompileWithinLimits(Hierarchy hierarchy)
    {
        try
        {
            return Compile(hierarchy);
        }
        catch (Exception exception) when (GrammarLimitException.ExcessOf(exception) is { } excess)
        {
            var message = $"The grammar has {excess}.";
            diagnostics.Report(
                DiagnosticRules.GrammarTooLarge, _settings.Location("grammar-top"), sources.Config.Path, message);
            return null;
        }
    }

    private CheckedGrammar? Compile(Hierarchy hierarchy)
    {
        if (GrammarModel.Resolve(sources, _settings, diagnostics, cancellation) is not { } whole)
        {
            return null;
        }

        using var arena = new Arena();
        var model = whole;
        var unifier = new Unifier(model.Signature, arena);
        var checker = new ConstraintChecker(model, unifier, diagnostics, cancellation);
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
        AddInstances(tables, model, checker, unifier);
        tables.Spelling = new SpellingCompiler(sources, model.Instances, tables.Rules, _settings, diagnostics)
            .Compile();
        tables.Semantics = SemanticsCompiler.Compile(model.Signature, _settings, sources);
        if (diagnostics.HasErrors)
        {
            return null;
        }

        tables.Ranking = RankingCompiler.Compile(sources.RankingFeatures, model.Instances);
        tables.Packing.Restrictor = _settings.Features("parsing-packing-restrictor", model.Signature.Features);
        tables.Packing.FirstInertString = model.FirstInertString;
        PackingCompiler.Complete(tables, unifier, arena, cancellation);
        AddFiltersAndIdioms(tables, model);
        return diagnostics.HasErrors ? null : new CheckedGrammar(sources, whole, tables);
    }

    /// <summary>These stages run the parser's own code on the tables so far.</summary>
    private void AddFiltersAndIdioms(GrammarTables tables, GrammarModel model)
    {
        using var memory = new SignMemory();
        using var workspace = new Workspace(tables, null, memory);
        workspace.BeginCompiling(cancellation);
        new FilterCompiler(workspace, cancellation).Complete();
        new IdiomCompiler(model, sources.Semi, _settings, diagnostics).Compile(workspace);
    }

    private void AddInstances(GrammarTables tables, GrammarModel model, ConstraintChecker checker, Unifier unifier)
    {
        var (instances, features) = (model.Instances, model.Signature.Features);
        tables.Lists = new ListFeatures { First = features.Find("FIRST"), Rest = features.Find("REST") };
        tables.Rules = new RuleCompiler(model, tables.Lists, _settings, unifier, diagnostics).Compile(checker);
        tables.Lexicon = new LexiconCompiler(model, tables.Lists, _settings, unifier, diagnostics).Compile(checker);
        checker.Check([.. instances.Others.Except(instances.Rules)]);
        checker.Check(instances.IdiomRules);
        tables.Mapping = new MappingCompiler(model, tables, _settings, unifier, diagnostics).Compile(checker);
        tables.Roots = model.Table(instances.Roots);
        tables.PossibleRoots = model.Table(instances.PossibleRoots);
        tables.Labels = new LabelTable
        {
            Instances = model.Table(instances.Labels),
            NamePath = _settings.Path("label-path", "LNAME", features),
            Prefix = features.Find("META-PREFIX"),
            Suffix = features.Find("META-SUFFIX"),
            GapPath = _settings.Path("recursive-label-path-in-sign", "SYNSEM NONLOC SLASH LIST FIRST", features),
            LocalPath = _settings.Path("recursive-label-path-in-label", "SYNSEM LOCAL", features),
        };
    }
}
