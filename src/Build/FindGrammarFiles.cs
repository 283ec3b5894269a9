using System.ComponentModel;
using GrammarGen.Compiler;
using GrammarGen.Generator.Inputs;
using Microsoft.Build.Framework;

namespace GrammarGen.Build;

/// <summary>
/// Finds the files of a project's grammars, and writes the list of items that the generator reads. It reports nothing:
/// whatever is wrong with a grammar or an item, the generator will find. It is public only for MSBuild.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FindGrammarFiles : ITask
{
    /// <inheritdoc/>
    public IBuildEngine? BuildEngine { get; set; }

    /// <inheritdoc/>
    public ITaskHost? HostObject { get; set; }

    /// <summary>The Grammar items.</summary>
    [Required]
    public ITaskItem[] Grammars { get; set; } = [];

    /// <summary>The full path of the project file.</summary>
    [Required]
    public string Project { get; set; } = "";

    /// <summary>The full path of a folder under obj/, for the list and the generator's cache.</summary>
    [Required]
    public string Folder { get; set; } = "";

    /// <summary>The namespace of the generated classes.</summary>
    public string? RootNamespace { get; set; }

    /// <summary>The files of all grammars, each once, and the list.</summary>
    [Output]
    public string[] Files { get; private set; } = [];

    /// <inheritdoc/>
    public bool Execute()
    {
        var items = Grammars.Select(Describe).ToList();
        string list = Path.Combine(Folder, GrammarItem.ListName);
        string text = GrammarItem.WriteList(items);

        // The list is an input of the C# compiler, which would run again if it were newer.
        if (!File.Exists(list) || File.ReadAllText(list) != text)
        {
            Directory.CreateDirectory(Folder);
            File.WriteAllText(list, text);
        }

        Files = [.. items.SelectMany(item => item.Files.Items).Distinct(), list];
        return true;
    }

    private GrammarItem Describe(ITaskItem grammar)
    {
        string config = grammar.GetMetadata("FullPath");
        var item = new GrammarItem(Project, RootNamespace ?? "", grammar.GetMetadata("Name"), config, Folder, new([]))
        {
            CompileTo = grammar.GetMetadata("CompileTo"),
            Ebl = PathOf("Ebl"),
            EblCorpus = PathOf("EblCorpus"),
        };
        var files = FrontEnds.For(item.Request).FindFiles(config, new DiskFiles()).Prepend(config);
        return item with { Files = new([.. files.Where(File.Exists).Select(Path.GetFullPath).Distinct()]) };

        // As with Include, a path starts from the project's folder.
        string PathOf(string metadata) => grammar.GetMetadata(metadata) is { Length: > 0 } path
            ? Path.GetFullPath(Path.Combine(Path.GetDirectoryName(Project)!, path.Replace('\\', '/')))
            : "";
    }
}
