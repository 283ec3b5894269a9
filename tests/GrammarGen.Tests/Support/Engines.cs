using System.Runtime.Loader;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Emit;
using Microsoft.CodeAnalysis.CSharp;
using Analysis = Microsoft.CodeAnalysis;

namespace GrammarGen.Tests.Support;

/// <summary>One grammar on both engines: its tables alone, and its generated code, compiled and loaded.</summary>
internal sealed class Engines(byte[] image)
{
    private static readonly Analysis.MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path)
                is "System.Private.CoreLib.dll" or "System.Runtime.dll" or "GrammarGen.Runtime.dll")
            .Select(path => Analysis.MetadataReference.CreateFromFile(path)),
    ];

    public byte[] Image { get; } = image;

    public HpsgParser Tables => field ??= HpsgParser.FromTables(Image);

    public HpsgParser Generated => field ??= Load(GrammarEmitter.Emit(Image, "Tested", "Grammar"));

    public static Engines Compile(string config, ISourceFiles files)
    {
        var compilation = GrammarCompiler.Compile(config, files);
        Assert.Empty(compilation.Diagnostics.Where(d => d.Rule.Severity == Severity.Error).Select(d => d.ToString()));
        return new Engines(compilation.Tables!);
    }

    /// <summary>Parses on both engines, and requires the same count and the same readings in the same order.</summary>
    public ParseResult Parse(string sentence, ParseOptions? options = null)
    {
        var result = Generated.Parse(sentence, options);
        Assert.Equal(Summary(Tables.Parse(sentence, options)), Summary(result));
        return result;
    }

    /// <summary>The error, the count, which is found first and so without the list, and then the readings.</summary>
    public static List<string> Summary(ParseResult result) =>
        [$"{result.Error} {result.Readings.Count}", .. result.Readings.Select(reading => $"{reading.Derivation} {reading.Mrs}")];

    private static HpsgParser Load(IEnumerable<GeneratedFile> files)
    {
        var options = new CSharpCompilationOptions(Analysis.OutputKind.DynamicallyLinkedLibrary);
        using var assembly = new MemoryStream();
        var outcome = CSharpCompilation
            .Create("Tested", files.Select(file => CSharpSyntaxTree.ParseText(file.Text)), References, options)
            .Emit(assembly);
        Assert.Empty(outcome.Diagnostics.Where(d => d.Severity >= Analysis.DiagnosticSeverity.Warning && d.Id != "CS1701"));
        assembly.Position = 0;
        var grammar = new AssemblyLoadContext(null).LoadFromStream(assembly).GetType("Tested.Grammar")!;
        return (HpsgParser)grammar.GetProperty("Parser")!.GetValue(null)!;
    }
}
