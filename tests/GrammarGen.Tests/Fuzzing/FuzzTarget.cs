using System.Text;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Analysis;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Generator.Emit;
using GrammarGen.Ltig;
using GrammarGen.Parsing;
using GrammarGen.Sfg;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Tests.Limits;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Fuzzing;

/// <summary>Sound files, some of which are to be damaged, and what reads them.</summary>
/// <param name="Files">All the files.</param>
/// <param name="Victims">A regular expression for the names of those to damage.</param>
/// <param name="Accepts">Whether files give a result; false for a proper refusal. Anything else throws.</param>
internal sealed record FuzzTarget(MemoryFiles Files, string Victims, Func<MemoryFiles, bool> Accepts)
{
    private static readonly ParseOptions Limits = new() { MemoryLimit = 16 << 20, MaxEdges = 20_000 };

    /// <summary>Compiles, analyses and emits a grammar as a build does, and parses with it.</summary>
    public static FuzzTarget OfGrammar(
        MemoryFiles sound, GrammarRequest request, string victims, params string[] sentences) =>
        new(sound, victims, files =>
        {
            Assert.Contains(request.Path, FrontEnds.For(request).FindFiles(request.Path, files));
            var compilation = FrontEnds.Compile(request, files, default);
            RequirePlaces(compilation.Diagnostics, files);
            if (compilation.Tables is not { } tables)
            {
                Assert.Contains(compilation.Diagnostics, found => found.Rule.Severity == Severity.Error);
                return false;
            }

            if (compilation.Grammar is { } hpsg)
            {
                RequirePlaces(LargeStack.Run(() => GrammarAnalysis.Run(hpsg)), files);
            }

            Assert.NotEmpty(LargeStack.Run(() => GrammarEmitter.Emit(tables, "", "Mutant")));
            var parse = ParserOf(tables);
            Array.ForEach(sentences, sentence => Read(parse(sentence)));
            return true;
        });

    /// <summary>Runs the tool on files, as bytes, in a folder for which the command line has <c>~</c>.</summary>
    public static FuzzTarget OfCommand(MemoryFiles sound, string victims, string line) => new(sound, victims, files =>
    {
        using var folder = new TemporaryFolder();
        files.WriteTo(folder.Root, Encoding.Latin1);
        var run = Tool.Run(Array.ConvertAll(line.Split(' '), word => word.Replace("~", folder.Root)));
        Assert.False((run.Output + run.Error).Contains("a fault in GrammarGen"), run.Error + run.Output);
        var isRefusal = run.Error.StartsWith("error: ", StringComparison.Ordinal);
        Assert.False(isRefusal && !run.Error.Contains(folder.Root), $"No place: {run.Error}");
        return run.Status == 0;
    });

    private static void RequirePlaces(IEnumerable<Diagnostic> diagnostics, MemoryFiles files)
    {
        var lines = files.ToDictionary(file => file.Key, file => file.Value.Count(c => c is '\n' or '\r') + 1);
        foreach (var found in diagnostics)
        {
            var (file, line, column) = found.Location;
            Assert.True(column >= 1 && line >= 1 && line <= lines.GetValueOrDefault(file ?? ""), $"No place: {found}");
        }
    }

    private static Func<string, Answer> ParserOf(byte[] tables) => TableStream.FormalismOf(tables) switch
    {
        Formalism.Hpsg when HpsgParser.FromTables(tables) is var hpsg => text => Answer.Of(hpsg.Parse(text, Limits)),
        Formalism.Tag when TagParser.FromTables(tables) is var tag => text => Answer.Of(tag.Parse(text, Limits)),
        Formalism.Sfg when SfgParser.FromTables(tables) is var sfg => text => Answer.Of(sfg.Parse(text, Limits)),
        _ => text => Answer.Of(LtigParser.FromTables(tables).WithBest(3).Parse(text, Limits)),
    };

    /// <summary>Listing may work where counting passes a limit.</summary>
    private static void Read(Answer answer)
    {
        foreach (var step in (Func<long>[])[answer.Count, () => answer.Readings.Take(3).Count()])
        {
            try
            {
                step();
            }
            catch (ParseLimitException limit)
            {
                Assert.NotEmpty(limit.Error.Message);
            }
        }
    }
}
