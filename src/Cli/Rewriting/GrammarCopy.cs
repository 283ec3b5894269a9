using GrammarGen.Compiler;
using GrammarGen.Compiler.Sources;
using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Staging;

namespace GrammarGen.Cli.Rewriting;

/// <summary>
/// Writes an edited grammar to a new folder: the files that were read and those that the config names, placed so that
/// the paths between them still hold.
/// </summary>
internal sealed class GrammarCopy
{
    private readonly EditedGrammar _grammar;
    private readonly string _config;
    private readonly Dictionary<string, string> _nameOfFile;

    private GrammarCopy(EditedGrammar grammar)
    {
        (_grammar, _config) = (grammar, Path.GetFullPath(grammar.Sources.Config.Path));
        _nameOfFile = grammar.Sources.Files.Keys.DistinctBy(Path.GetFullPath).ToDictionary(Path.GetFullPath);
    }

    /// <summary>Returns the path of the copy's config.</summary>
    public static string Write(EditedGrammar grammar, string folder, string removed)
    {
        using var staged = new StagedFolder(folder);
        var copy = new GrammarCopy(grammar);
        var (root, files) = copy.Layout();
        foreach (string file in files)
        {
            byte[]? edited = grammar.Changed.GetValueOrDefault(copy._nameOfFile.GetValueOrDefault(file, ""));
            File.WriteAllBytes(staged.PathOf(Path.GetRelativePath(root, file)), edited ?? File.ReadAllBytes(file));
        }

        File.WriteAllText(FreeNames.For(staged.PathOf(RemovedTypes.FileName)), removed);
        staged.Commit();
        return Path.Combine(folder, Path.GetRelativePath(root, copy._config));
    }

    private static bool IsInside(string folder, string file) =>
        Path.GetRelativePath(folder, file) is var path && !Path.IsPathRooted(path)
        && !path.StartsWith(".." + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>The lowest folder that holds the files, and that no path between them climbs out of.</summary>
    private (string Root, List<string> Files) Layout()
    {
        var whole = new Relocation(this, Path.GetPathRoot(_config)!);
        if (whole.LeftBehind.Find(file => _grammar.Changed.ContainsKey(_nameOfFile[file])) is { } absolute)
        {
            throw new CommandException(
                $"{absolute} is named by an absolute path, so a copy would still read the original; "
                + "make the path relative");
        }

        List<string> files = [.. whole.Moved.Union(NamedByConfig(whole.Moved))];
        string root = Path.GetDirectoryName(_config)!;
        while (!files.TrueForAll(file => IsInside(root, file))
            || new Relocation(this, root).Moved.Count < whole.Moved.Count)
        {
            root = Path.GetDirectoryName(root)!;
        }

        return (root, files);
    }

    /// <summary>Among them are files that only ACE reads, such as the version and the quick check.</summary>
    private IEnumerable<string> NamedByConfig(List<string> moved) =>
        from setting in _grammar.Sources.Config.Settings
        from value in setting.Values
        where moved.Contains(Path.GetFullPath(value.Location.File)) && !Path.IsPathRooted(value.Text)
        let path = _grammar.Sources.Config.ResolvePath(value)
        where File.Exists(path)
        select Path.GetFullPath(path);

    /// <summary>Which files a copy of all that is below a folder would find.</summary>
    private sealed class Relocation : ISourceFiles
    {
        private const string Place = "/\u0001copy/";

        private readonly GrammarCopy _copy;
        private readonly string _root;

        public Relocation(GrammarCopy copy, string root)
        {
            (_copy, _root) = (copy, root);
            GrammarLoader.FindFiles(Place + Path.GetRelativePath(root, copy._config), this);
        }

        public List<string> Moved { get; } = [];

        public List<string> LeftBehind { get; } = [];

        public string? Read(string path)
        {
            bool isMoved = path.StartsWith(Place, StringComparison.Ordinal);
            string original = path.Contains('\0', StringComparison.Ordinal)
                ? ""
                : Path.GetFullPath(isMoved ? Path.Combine(_root, path[Place.Length..]) : path);
            if (!_copy._nameOfFile.TryGetValue(original, out string? name))
            {
                return null;
            }

            (isMoved ? Moved : LeftBehind).Add(original);
            return _copy._grammar.Read(name);
        }
    }
}
