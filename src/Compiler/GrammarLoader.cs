using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Morphology;
using GrammarGen.Compiler.Mrs;
using GrammarGen.Compiler.Ranking;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tagging;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Tokenization;
using GrammarGen.Mrs;
using GrammarGen.Tagging;
using GrammarGen.Tokenization;

namespace GrammarGen.Compiler;

/// <summary>Reads a config and the files that it names.</summary>
/// <param name="config">The config, which has been read.</param>
/// <param name="files">Opens the others.</param>
/// <param name="diagnostics">Gets their faults.</param>
/// <param name="pathsOnly">Whether the only aim is to find the files, so that most need not be parsed.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class GrammarLoader(
    GrammarConfig config, SourceReader files, DiagnosticBag diagnostics, bool pathsOnly, CancellationToken cancellation)
{
    private static readonly string[] MappingKeys =
        ["variable-property-mapping", "input-vpm", "output-vpm", "bidir-vpm"];

    private static readonly string[] GenerationKeys =
        ["generation-trigger-rules", "generation-fixup-rules", "generation-ignore-signs", "cleanup-rules"];

    /// <summary>Null only if the config itself cannot be read; after any other error, what could be read.</summary>
    public static GrammarSources? Load(
        string configPath, ISourceFiles files, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var reader = new SourceReader(files, diagnostics, cancellation);
        return Load(configPath, reader, diagnostics, pathsOnly: false, cancellation);
    }

    /// <summary>
    /// Every path that loading asks for, missing ones too, the config first. It takes the same steps as loading, so the
    /// two agree on broken grammars too, but it parses only the few TDL files in which the word ":include" occurs.
    /// </summary>
    public static IReadOnlyList<string> FindFiles(string configPath, ISourceFiles files)
    {
        var ignored = new DiagnosticBag();
        var reader = new SourceReader(files, ignored, CancellationToken.None);
        Load(configPath, reader, ignored, pathsOnly: true, CancellationToken.None);
        return reader.Requested;
    }

    private static GrammarSources? Load(
        string configPath, SourceReader files, DiagnosticBag diagnostics, bool pathsOnly,
        CancellationToken cancellation)
    {
        if (ConfigReader.Read(SourcePath.Normalize(configPath), files, diagnostics) is not { } config)
        {
            return null;
        }

        var sources = new GrammarLoader(config, files, diagnostics, pathsOnly, cancellation).Read();
        files.ReportUnreadable();
        return sources;
    }

    private GrammarSources Read()
    {
        var tdl = new TdlReader(files, diagnostics, cancellation) { IncludesOnly = pathsOnly };
        var document = ReadTdl(tdl);
        var labels = ReadLabels(tdl);
        var forms = ReadIrregularForms();
        var vpm = ReadVpm();
        var preprocessor = ReadPreprocessor();
        var semi = ReadSemi();
        var tagger = ReadTagger();
        var ranking = ReadRankingModel();
        var idiomRules = ReadIdiomRules(tdl);
        var generationRules = ReadGenerationRules();
        var mappingFiles = FindMappingFiles();

        // Only now have all files been read.
        var texts = files.Texts;
        var definitions = document.Definitions.Concat(labels).Concat(idiomRules).Concat(generationRules);
        return new GrammarSources(config, document, labels, forms, vpm, preprocessor)
        {
            Semi = semi,
            Tagger = tagger,
            RankingFeatures = ranking,
            IdiomRules = idiomRules,
            GenerationRules = generationRules,
            MappingFiles = mappingFiles,
            Files = texts,
            Silences = Silences.Read(texts, definitions, diagnostics),
        };
    }

    /// <summary>Those that are there and can be read.</summary>
    private List<string> FindMappingFiles()
    {
        var paths = Peek(MappingKeys).Select(file => files.Find(config.ResolvePath(file)));
        return [.. paths.Where(path => files.Exists(path) && files.Texts.ContainsKey(path))];
    }

    /// <summary>Parsing does without these files, so nothing in them is an error.</summary>
    private List<Definition> ReadGenerationRules()
    {
        var ignored = new DiagnosticBag();
        var quiet = files.ReportingTo(ignored);
        var tdl = new TdlReader(quiet, ignored, cancellation) { IncludesOnly = pathsOnly };
        string[] idioms = config.Peek("non-idiom-root") is { Values.Length: > 0 } ? [] : ["idiom-rules"];
        foreach (var file in Peek([.. GenerationKeys, .. idioms]))
        {
            tdl.ReadFile(TdlPath(file), file.Location, TdlEnvironment.Instances);
        }

        return [.. tdl.TakeDocument().Definitions];
    }

    /// <summary>The values of keys, which do not count as honoured for that.</summary>
    private IEnumerable<SettingValue> Peek(string[] keys) => keys.SelectMany(key => config.Peek(key)?.Values ?? []);

    private TdlDocument ReadTdl(TdlReader tdl)
    {
        const string key = "grammar-top";
        if (OneFile(key) is { } top)
        {
            tdl.ReadFile(TdlPath(top), top.Location, TdlEnvironment.Types);
        }
        else if (config.TdlSections.Count == 0)
        {
            diagnostics.Report(
                DiagnosticRules.BadFileSetting,
                config.Find(key)?.Location ?? new SourceLocation(config.Path, 1, 1),
                key,
                $"The config names no grammar. Add a line such as: {key} := \"grammar.tdl\".");
        }

        foreach (SourceText section in config.TdlSections)
        {
            tdl.ReadText(section, TdlEnvironment.Types);
        }

        return tdl.TakeDocument();
    }

    private List<Definition> ReadLabels(TdlReader tdl)
    {
        if (OneFile("parse-node-labels") is { } file)
        {
            tdl.ReadFile(TdlPath(file), file.Location, TdlEnvironment.Instances, isOptional: true);
        }

        return [.. tdl.TakeDocument().Definitions.Where(d => !d.Environment.IsType)];
    }

    // As in ACE, there is no check without the root.
    private List<Definition> ReadIdiomRules(TdlReader tdl)
    {
        if (config.Find("non-idiom-root") is { Values.Length: > 0 } && OneFile("idiom-rules") is { } file)
        {
            tdl.ReadFile(TdlPath(file), file.Location, TdlEnvironment.Instances);
        }

        return [.. tdl.TakeDocument().Definitions.Where(d => !d.Environment.IsType)];
    }

    private List<IrregularFormSyntax> ReadIrregularForms()
    {
        var forms = new List<IrregularFormSyntax>();
        foreach (SettingValue file in config.Find("irregular-forms")?.Values ?? DefaultIrregularForms())
        {
            files.Include(config.ResolvePath(file), file.Location, source =>
            {
                if (!pathsOnly)
                {
                    IrregularFormsReader.Read(source, forms, diagnostics);
                }
            });
        }

        return forms;
    }

    // Where ACE looks if the config names no table.
    private SettingValue[] DefaultIrregularForms()
    {
        if (config.Find("grammar-top")?.Values is not [var top, ..])
        {
            return [];
        }

        var table = top with { Written = "../irregs.tab" };
        return files.Exists(config.ResolvePath(table)) ? [table] : [];
    }

    private Vpm? ReadVpm()
    {
        Vpm? vpm = null;
        if (OneFile("variable-property-mapping") is { } file)
        {
            files.Include(config.ResolvePath(file), file.Location, source => vpm = VpmReader.Read(source, diagnostics));
        }

        return vpm;
    }

    private Semi? ReadSemi() => OneFile("semantic-interface-2016") is { } file
        ? new SemiReader(files, diagnostics).Read(config.ResolvePath(file), file.Location)
        : null;

    private TaggerTable? ReadTagger()
    {
        const string key = "english-pos-tagger";
        var settings = new Settings(config, diagnostics);
        if (!settings.Flag(key, fallback: false))
        {
            return null;
        }

        if (OneFile("post-model-path") is not { } file)
        {
            settings.Refuse(key, "The tagger needs a model. Add: post-model-path := \"tagger.hmm\".");
            return null;
        }

        TaggerTable? model = null;
        files.Include(
            config.ResolvePath(file),
            file.Location,
            source => model = pathsOnly ? null : HmmReader.Read(source, diagnostics));
        return model;
    }

    private List<RankingFeature> ReadRankingModel()
    {
        List<RankingFeature> features = [];
        if (OneFile("maxent-model") is { } file)
        {
            files.Include(
                config.ResolvePath(file),
                file.Location,
                source => features = pathsOnly ? [] : MemReader.Read(source, diagnostics),
                isOptional: true);
        }

        return features;
    }

    private Repp? ReadPreprocessor()
    {
        if (OneFile("preprocessor") is not { } top)
        {
            return null;
        }

        SettingValue[] modules = config.Find("preprocessor-modules")?.Values ?? [];
        return new ReppReader(files, diagnostics) { IncludesOnly = pathsOnly }
            .Read(Locate(top), modules.Select(Locate));

        ReppFile Locate(SettingValue file) => new(config.ResolvePath(file), file.Location);
    }

    private string TdlPath(SettingValue file) => files.WithDefaultExtension(config.ResolvePath(file), ".tdl");

    private SettingValue? OneFile(string key)
    {
        SettingValue[] values = config.Find(key)?.Values ?? [];
        if (values.Length > 1)
        {
            string message = $"'{key}' takes one file. Put a name that has spaces in double quotes.";
            diagnostics.Report(DiagnosticRules.BadFileSetting, values[1].Location, key, message);
        }

        return values.FirstOrDefault();
    }
}
