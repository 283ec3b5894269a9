using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>A file that a <c>.gram</c> lists.</summary>
/// <param name="Name">As it is listed.</param>
/// <param name="Folder">Empty, or ending with a slash.</param>
/// <param name="Extension">Empty, or starting with a dot.</param>
internal sealed record XtagFile(Name Name, string Folder, string Extension)
{
    public string Path => SourcePath.Resolve(Name.Location.File, Folder + Name.Text + Extension);

    public XtagFile Respelt(string name) => this with { Name = Name with { Text = name } };
}

/// <summary>The <c>defgrammar</c> form of a <c>.gram</c>, which lists the grammar's files by their kind.</summary>
internal sealed class XtagManifest
{
    private const string Folder = ":default-pathname";

    private readonly Lisp _form;

    /// <exception cref="XtagSyntaxException">There is no such form.</exception>
    public XtagManifest(SourceText file) =>
        _form = Array.Find(LispReader.Read(file), form => form.Items is [var head, ..] && head.Is("defgrammar"))
            ?? throw new XtagSyntaxException(
                file.Location, "Expected (defgrammar name ...), as in XTAG's english.gram.");

    public SourceLocation Location => _form.Location;

    public Lisp? StartFeature => Setting(_form, ":start-feature");

    /// <summary>A database, of the type db, is read from the flat file that it is made from.</summary>
    public IEnumerable<XtagFile> Files(string kind, string defaultType) =>
        from section in _form.Items
        where section.Items is [var head, ..] && head.Is(kind)
        let type = Setting(section, ":type")?.Text ?? defaultType
        let extension = type == "db" ? ".flat" : "." + type
        from name in section.Items
        where name.Kind == LispKind.String
        select new XtagFile(
            new Name(name.Location, name.Text),
            FolderOf(section),
            name.Text.EndsWith(extension, StringComparison.Ordinal) ? "" : extension);

    private static Lisp? Setting(Lisp section, string keyword) =>
        section.Items.Select(options => options.Property(keyword)).FirstOrDefault(value => value is not null);

    /// <summary>
    /// The strings of the Lisp expression, joined. Its variables hold where the grammar was once installed, so the
    /// folder of the <c>.gram</c> stands for them.
    /// </summary>
    private static string FolderOf(Lisp section)
    {
        var value = Setting(section, Folder);
        var folder = string.Concat(value?.Strings.Select(part => part.Text) ?? []);
        if (folder.Length == 0)
        {
            return "";
        }

        return value!.Kind == LispKind.List ? $"./{folder}/" : $"{folder}/";
    }
}
