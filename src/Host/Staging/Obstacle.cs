using GrammarGen.Host.Commands;

namespace GrammarGen.Host.Staging;

internal static class Obstacle
{
    /// <summary>Makes a partial file or folder, and words a failure by the name that the user gave.</summary>
    public static T Name<T>(string name, string partial, Func<T> create)
    {
        try
        {
            return create();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException && Shortage.Of(e) is null)
        {
            throw new CommandException($"cannot write {name}: {e.Message.Replace(partial, name)}");
        }
    }
}
