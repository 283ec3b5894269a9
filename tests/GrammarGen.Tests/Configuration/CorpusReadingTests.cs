using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Configuration;

public class CorpusReadingTests
{
    [CorpusTheory]
    [InlineData("erg-2007/grammar/config.tdl", 33_499)]
    [InlineData("erg-2025/grammar/ace/config.tdl", 8_494)]
    [InlineData("indra/grammar/ace/config.tdl", 25_709)]
    [InlineData("zhong/grammar/cmn/zhs/ace/config.tdl", 40_675)]
    public void A_large_grammar_is_read_without_errors(string config, int definitions) =>
        Assert.Equal(definitions, Read(Corpora.PathOf(config)).Tdl.Definitions.Count);

    [CorpusFact]
    public void Every_matrix_grammar_is_read_without_errors()
    {
        string[] folders = Directory.GetDirectories(Corpora.PathOf("matrix"));
        Assert.NotEmpty(folders);
        Assert.All(folders, folder => Read(Path.Combine(folder, "grammar/ace/config.tdl")));
    }

    /// <summary>Also checks that the quick search for a grammar's files finds those that loading reads.</summary>
    private static GrammarSources Read(string config)
    {
        var files = new RecordedFiles();
        var loaded = Loaded.From(files, config);
        Assert.DoesNotContain(
            loaded.Diagnostics,
            d => d.Rule != DiagnosticRules.StrayConfigText && !d.Subject.EndsWith(".mem", StringComparison.Ordinal));
        Assert.Equal(files, GrammarLoader.FindFiles(config, Loaded.Disk));
        return loaded.Sources;
    }

    private sealed class RecordedFiles : List<string>, ISourceFiles
    {
        public string? Read(string path)
        {
            Add(path);
            return Loaded.Disk.Read(path);
        }
    }
}
