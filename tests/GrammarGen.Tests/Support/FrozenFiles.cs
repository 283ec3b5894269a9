namespace GrammarGen.Tests.Support;

/// <summary>The stored files of version 1, which every release must open.</summary>
internal static class FrozenFiles
{
    public static string Folder => Path.Combine(Corpora.Checkout, "tests/GrammarGen.Tests/Formats/version-1");

    public static string PathOf(string name) => Path.Combine(Folder, name);
}
