using System.Runtime.Loader;
using GrammarGen.Generator.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GrammarGen.Tests.Support;

/// <summary>Emits the C# for a grammar's tables, compiles it and loads it.</summary>
internal static class GeneratedParser
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path)
                is "System.Private.CoreLib.dll" or "System.Runtime.dll" or "GrammarGen.Runtime.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilation Compile(
        IEnumerable<GeneratedFile> files, OptimizationLevel optimization = OptimizationLevel.Debug) =>
        CSharpCompilation.Create(
            "Tested",
            files.Select(file => CSharpSyntaxTree.ParseText(file.Text)),
            References,
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: optimization, warningLevel: 9999));

    /// <exception cref="InvalidOperationException">The code has an error or a warning.</exception>
    public static HpsgParser Load(byte[] image, OptimizationLevel optimization = OptimizationLevel.Debug) =>
        Load<HpsgParser>(image, optimization);

    /// <exception cref="InvalidOperationException">The code has an error or a warning.</exception>
    public static TParser Load<TParser>(byte[] image, OptimizationLevel optimization = OptimizationLevel.Debug)
    {
        using var assembly = new MemoryStream();
        var faults = Compile(GrammarEmitter.Emit(image, "Tested", "Grammar"), optimization).Emit(assembly).Diagnostics
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .ToList();
        if (faults.Count > 0)
        {
            throw new InvalidOperationException(string.Join("\n", faults.Take(10)));
        }

        assembly.Position = 0;
        var grammar = new AssemblyLoadContext(null).LoadFromStream(assembly).GetType("Tested.Grammar")!;
        return (TParser)grammar.GetProperty("Parser")!.GetValue(null)!;
    }
}
