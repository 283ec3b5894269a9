namespace GrammarGen.Host.Staging;

/// <summary>
/// A folder that is written whole or not at all: it grows beside its place, and moves there when complete. That place
/// must be free or an empty folder, so nothing is ever written over.
/// </summary>
internal sealed class StagedFolder : IDisposable
{
    private readonly string _name;
    private readonly string _target;
    private readonly string _partial;

    /// <exception cref="IOException">The place is taken.</exception>
    public StagedFolder(string folder)
    {
        var target = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        _name = folder;
        _target = target.LinkTarget is null ? target.FullName : target.ResolveLinkTarget(true)!.FullName;
        RequireRoom();
        _partial = $"{_target}.{Guid.NewGuid():N}.partial";
        Obstacle.Name(folder, _partial, () => Directory.CreateDirectory(_partial));
    }

    /// <summary>Where to write a file for now. Its folder is made.</summary>
    public string PathOf(string relative)
    {
        string path = Path.Combine(_partial, relative);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    public void Commit()
    {
        RequireRoom();
        if (!Directory.Exists(_target))
        {
            Directory.Move(_partial, _target);
            return;
        }

        // The user's own folder stays: it may be a shell's working folder, or have permissions of its own.
        foreach (string entry in Directory.GetFileSystemEntries(_partial))
        {
            Directory.Move(entry, Path.Combine(_target, Path.GetFileName(entry)));
        }
    }

    /// <summary>Removes all that has not been committed.</summary>
    public void Dispose()
    {
        if (Directory.Exists(_partial))
        {
            Directory.Delete(_partial, recursive: true);
        }
    }

    private void RequireRoom()
    {
        if (File.Exists(_target) || (Directory.Exists(_target) && Directory.EnumerateFileSystemEntries(_target).Any()))
        {
            throw new IOException($"{_name}: is in use, and is not written over; name a new or empty folder");
        }
    }
}
