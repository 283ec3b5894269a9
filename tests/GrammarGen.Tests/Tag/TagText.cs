using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tag;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tag;

/// <summary>A TAG that a test spells out, or names by its file.</summary>
internal sealed class TagText
{
    private readonly DiagnosticBag _diagnostics = new();

    /// <param name="text">The statements of a .tag file. The version line is put before them, as line 1.</param>
    public TagText(string text)
        : this("g.tag", new MemoryFiles { ["g.tag"] = "tag 1\n" + text })
    {
    }

    public TagText(string path, ISourceFiles files)
    {
        var reader = new SourceReader(files, _diagnostics, default);
        Grammar = TagFrontEnd.Read(path, reader, _diagnostics, default);
        Tables = Grammar is null ? null : TagCompiler.Compile(Grammar, _diagnostics, default);
    }

    public static TagText English { get; } = new("english.tag", MemoryFiles.From(OwnGrammars.PathOf("tag")));

    public TagGrammar? Grammar { get; }

    public TagTables? Tables { get; }

    public IReadOnlyList<Diagnostic> Diagnostics => _diagnostics.Items;

    /// <summary>As in "GG3001 2:5, GG3001 4:1".</summary>
    public string Places =>
        string.Join(", ", Diagnostics.Select(d => $"{d.Rule.Id} {d.Location.Line}:{d.Location.Column}"));

    /// <summary>The table engine alone, which needs no C# compiler.</summary>
    public TagParser Parser => Engines.Tables;

    private TagEngines Engines => field ??=
        new(TableStream.Write(Tables ?? throw new InvalidOperationException(string.Join("\n", Diagnostics))));

    /// <summary>Parses on both engines, which must agree.</summary>
    public TagParseResult Parse(string sentence) => Engines.Parse(sentence);

    public int Count(string sentence) => Parse(sentence).Readings.Count;

    public TagReading Only(string sentence) => Assert.Single(Parse(sentence).Readings);

    public void AssertSurvivesWriting()
    {
        var text = TagWriter.Write(Grammar!);
        var again = new TagText("g.tag", new MemoryFiles { ["g.tag"] = text });
        Assert.True(again.Tables is not null, $"{string.Join("\n", again.Diagnostics)}\n{text}");
        Assert.Equal(text, TagWriter.Write(again.Grammar!));
        Assert.Equal(TableStream.Write(Tables!), TableStream.Write(again.Tables));
    }
}
