namespace GrammarGen.Cli.Rewriting;

internal static class FreeNames
{
    /// <summary>The path if nothing is there, else the first free one with .2, .3 and so on after it.</summary>
    public static string For(string path) =>
        Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? path : $"{path}.{n}").First(name => !Path.Exists(name));
}
