using GrammarGen.Compiler;

namespace GrammarGen.Generator.Inputs;

/// <summary>A <c>Grammar</c> item of a project, as the MSBuild task hands it to the generator.</summary>
/// <param name="Project">The project file, where a fault of the item is reported.</param>
/// <param name="Namespace">The project's root namespace; it may be empty.</param>
/// <param name="Name">The item's Name; it may be empty.</param>
/// <param name="Config">The full path of the grammar's config.</param>
/// <param name="CacheFolder">Where builds are kept; empty for nowhere.</param>
/// <param name="Files">The full paths of the grammar's files.</param>
internal sealed record GrammarItem(
    string Project, string Namespace, string Name, string Config, string CacheFolder, EquatableArray<string> Files)
{
    /// <summary>
    /// The name of the additional file that lists a project's items: a line for each, with tabs between the fields.
    /// Item metadata would not do: it is cut at a semicolon, and a file may belong to several grammars.
    /// </summary>
    public const string ListName = "GrammarGen.items";

    private const int FixedFields = 8;

    /// <summary>Tag, or empty for the grammar's own formalism. MSBuild reserves the name Target.</summary>
    public string CompileTo { get; init; } = "";

    /// <summary>The full path of its transducer, or empty.</summary>
    public string Ebl { get; init; } = "";

    /// <summary>The full path of its training corpus, or empty.</summary>
    public string EblCorpus { get; init; } = "";

    public GrammarRequest Request => new(Config, CompileTo.Equals("Tag", StringComparison.OrdinalIgnoreCase))
    {
        Ebl = Ebl.Length > 0 ? Ebl : null,
        EblCorpus = EblCorpus.Length > 0 ? EblCorpus : null,
    };

    public static string WriteList(IEnumerable<GrammarItem> items) => string.Concat(items.Select(item =>
    {
        string[] fields =
        [
            item.Project, item.Namespace, item.Name, item.Config, item.CacheFolder,
            item.CompileTo, item.Ebl, item.EblCorpus, .. item.Files.Items,
        ];
        return string.Join("\t", fields.Select(Escape)) + "\n";
    }));

    public static IEnumerable<GrammarItem> ReadList(string text) =>
        from line in text.Split('\r', '\n')
        let fields = line.Split('\t').Select(Uri.UnescapeDataString).ToArray()
        where fields.Length >= FixedFields
        let files = new EquatableArray<string>([.. fields.Skip(FixedFields)])
        select new GrammarItem(fields[0], fields[1], fields[2], fields[3], fields[4], files)
        {
            CompileTo = fields[5],
            Ebl = fields[6],
            EblCorpus = fields[7],
        };

    private static string Escape(string field) =>
        field.Replace("%", "%25").Replace("\t", "%09").Replace("\n", "%0A").Replace("\r", "%0D");
}
