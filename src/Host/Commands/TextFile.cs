using GrammarGen.Text;

namespace GrammarGen.Host.Commands;

/// <summary>A file that a user has named. What is wrong with it is an error of the command.</summary>
internal static class TextFile
{
    /// <summary>It has no buffer, since it may be a pipe whose writer waits for an answer.</summary>
    public static FileStream Open(string path) => File.Exists(path)
        ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
        : throw new CommandException($"{path}: {(Directory.Exists(path) ? "a folder, not a file" : "no such file")}");

    /// <summary>All of it, with LF as its line end.</summary>
    public static string Read(string path)
    {
        using var file = Open(path);
        try
        {
            return TextDecoder.DecodeFile(WholeFile.Read(file));
        }
        catch (IOException fault)
        {
            throw new CommandException($"{path}: {fault.Message}");
        }
    }
}
