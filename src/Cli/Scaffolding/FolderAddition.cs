using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Scaffolding;

/// <summary>
/// Adds files to a folder that may hold others: all of them or none, and never in the place of one that is there.
/// The folder itself cannot be staged and swapped, as it may be a shell's working folder.
/// </summary>
internal sealed class FolderAddition(string folder) : IDisposable
{
    private readonly Stack<Action> _undo = new();

    /// <exception cref="CommandException">One of the places is taken.</exception>
    public void Add(IEnumerable<NewFile> files, CancellationToken cancellation)
    {
        foreach (var file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            string path = Path.Combine(folder, file.Path);
            MakeFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var stream = Path.Exists(path) ? throw InTheWay(path) : new FileStream(path, FileMode.CreateNew);
            _undo.Push(() => File.Delete(path));
            stream.Write(file.Content);
        }
    }

    public void Commit() => _undo.Clear();

    /// <summary>Removes all that has not been committed.</summary>
    public void Dispose()
    {
        while (_undo.TryPop(out var undo))
        {
            undo();
        }
    }

    public static CommandException InTheWay(string path) =>
        new($"{path} is in the way, so nothing was written; name another folder");

    private void MakeFolder(string path)
    {
        if (!Directory.Exists(path))
        {
            MakeFolder(Path.Exists(path) ? throw InTheWay(path) : Path.GetDirectoryName(path)!);
            Directory.CreateDirectory(path);
            _undo.Push(() => Directory.Delete(path));
        }
    }
}
