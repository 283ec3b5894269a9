using System.Collections.Concurrent;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Text;

/// <summary>A copy of one folder of <c>samples</c>, with any model that the tool trains on it.</summary>
internal sealed class Sample : IDisposable
{
    private static readonly ConcurrentDictionary<(string, bool), Dictionary<string, string>> Loaded = new();

    private static readonly Dictionary<string, string> Training = new()
    {
        ["tag"] = "ebl train -g ./grammar.tag ./corpus.txt -o ./trained.ebl",
        ["ltig"] = "ltig train ./treebank --rules ./heads.rules -o ./model.ltig",
    };

    private readonly TemporaryFolder _folder = new();
    private readonly string _place;

    public Sample(string name, Saving? saving = null, string place = "my grammar")
        : this(Loaded.GetOrAdd((name, saving?.HasAccents ?? true), _ => Load(name, saving)), place)
    {
    }

    private Sample(Dictionary<string, string> texts, string place)
    {
        (Texts, _place) = (texts, place);
        foreach (var (file, text) in texts)
        {
            _folder.Write($"{place}/{file}", text);
        }
    }

    /// <summary>The clean files.</summary>
    public Dictionary<string, string> Texts { get; }

    public string Root => _folder.PathOf(_place);

    public string PathOf(string file) => Path.GetFullPath(file, Root);

    public byte[] Save(string file, Saving saving)
    {
        byte[] bytes = saving.Save(file, Texts[file]);
        File.WriteAllBytes(PathOf(file), bytes);
        return bytes;
    }

    /// <summary>Runs a command, in which a word that starts with ./ is a file of the sample.</summary>
    public Tool Run(string command, byte[]? input = null, char separator = '/')
    {
        string[] args = [.. command.Split(' ').Select(word => word is ['.', '/', ..]
            ? PathOf(word).Replace(Path.DirectorySeparatorChar, separator)
            : word)];
        return Tool.Run(input ?? [], terminal => Cli.Program.Run(args, terminal, null));
    }

    public void Dispose() => _folder.Dispose();

    private static Dictionary<string, string> Load(string name, Saving? saving)
    {
        var texts = MemoryFiles.From(Path.Combine(Corpora.Checkout, "tests/GrammarGen.Tests/Text/samples", name))
            .ToDictionary(file => file.Key, file => saving?.Spell(file.Value) ?? file.Value);
        if (!Training.TryGetValue(name, out string? command))
        {
            return texts;
        }

        using var untrained = new Sample(texts, "clean");
        Assert.Equal(0, untrained.Run(command).Status);
        return MemoryFiles.From(untrained.Root);
    }
}
