using GrammarGen.Host.Commands;

namespace GrammarGen.Host.Staging;

/// <summary>A file that is written whole or not at all: it grows beside its place, and then moves there.</summary>
internal sealed class StagedFile
{
    private const int MaxLinks = 64;

    private readonly string _name;

    /// <exception cref="CommandException">No file can be put there.</exception>
    public StagedFile(string path)
    {
        (_name, Target) = (path, RealPath(path));
        string? obstacle = Directory.Exists(Target) ? "it is a folder"
            : Path.GetDirectoryName(Target) == "/dev" || Path.GetDirectoryName(path) == "/dev" ? "it is a device"
            : Directory.Exists(Path.GetDirectoryName(Target)) ? null
            : "its folder does not exist";
        if (obstacle is not null)
        {
            throw new CommandException($"cannot write {path}: {obstacle}");
        }
    }

    /// <summary>The <see cref="RealPath"/> of the file.</summary>
    public string Target { get; }

    /// <summary>Whether writing would replace the file at <paramref name="path"/>.</summary>
    public bool Replaces(string path) => Target.Equals(
        RealPath(path), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <exception cref="CommandException">The disk is full, or the process is told to end.</exception>
    public void Write(params byte[][] parts) => Interruption.Guard($"{_name} was not written", cancellation =>
    {
        string partial = $"{Target}.{Guid.NewGuid():N}.partial";
        try
        {
            using (var stream = Obstacle.Name(_name, partial, () => new FileStream(partial, FileMode.CreateNew)))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(Target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(Target));
                }

                Array.ForEach(parts, part => stream.Write(part));
                stream.Flush(flushToDisk: true);
            }

            cancellation.ThrowIfCancellationRequested();
            File.Move(partial, Target, overwrite: true);
            return Target;
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    });

    /// <summary>The full path of a file or a folder, with every link in it followed.</summary>
    public static string RealPath(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path));

        string Follow(string full)
        {
            if (Path.GetDirectoryName(full) is not { } parent)
            {
                return full;
            }

            string folder = Follow(parent), file = Path.Combine(folder, Path.GetFileName(full));
            return new FileInfo(file).LinkTarget is not { } link ? file
                : ++links > MaxLinks ? throw new CommandException($"{path}: too many levels of links")
                : Follow(Path.GetFullPath(link, folder));
        }
    }
}
