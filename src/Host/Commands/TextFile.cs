using GrammarGen.Text;

namespace GrammarGen.Host.Commands;

internal static class TextFile
{
    /// <summary>All of a file that a user has named, with LF as its line end.</summary>
    public static string Read(string path)
    {
        using var file = ParseCommand.Open(path);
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
