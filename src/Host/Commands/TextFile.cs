using GrammarGen.Text;

namespace GrammarGen.Host.Commands;

internal static class TextFile
{
    /// <summary>All of a file that a user has named, with LF as its line end.</summary>
    public static string Read(string path)
    {
        using var file = ParseCommand.Open(path);
        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        try
        {
            return TextDecoder.DecodeFile(bytes.ToArray());
        }
        catch (IOException fault)
        {
            throw new CommandException($"{path}: {fault.Message}");
        }
    }
}
