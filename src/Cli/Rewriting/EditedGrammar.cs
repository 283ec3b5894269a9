using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Text;

namespace GrammarGen.Cli.Rewriting;

/// <summary>A grammar's files with some edits, in memory.</summary>
internal sealed class EditedGrammar : ISourceFiles
{
    private readonly Dictionary<string, string> _texts;

    /// <exception cref="IOException">A file cannot be edited, or has changed since it was compiled.</exception>
    public EditedGrammar(GrammarSources sources, IEnumerable<TdlEdit> edits)
    {
        (Sources, _texts) = (sources, new(sources.Files));
        foreach (var file in edits.GroupBy(edit => edit.Location.File))
        {
            byte[] bytes = File.ReadAllBytes(file.Key);
            Changed[file.Key] = TextDecoder.DecodeFile(bytes) == sources.Files[file.Key]
                ? EncodedText.Edit(file.Key, bytes, file)
                : throw new IOException($"{file.Key} has changed while it was being read; try again");
            _texts[file.Key] = TextDecoder.DecodeFile(Changed[file.Key]);
        }
    }

    /// <summary>The grammar as it was.</summary>
    public GrammarSources Sources { get; }

    /// <summary>The new bytes of each edited file.</summary>
    public Dictionary<string, byte[]> Changed { get; } = [];

    public string? Read(string path) => _texts.GetValueOrDefault(path);

    /// <summary>A last guard before anything is written. Only a fault of ours can trip it.</summary>
    public void RequireThatItCompiles(CancellationToken cancellation)
    {
        var compilation = GrammarCompiler.Compile(Sources.Config.Path, this, cancellation);
        if (compilation.Diagnostics.FirstOrDefault(d => d.Rule.Severity == Severity.Error) is { } error)
        {
            throw new InvalidOperationException($"The reduced grammar would not load, so nothing was written: {error}");
        }
    }
}
