namespace GrammarGen.Tests.Support;

/// <summary>The grammars that ship with GrammarGen, in grammars/.</summary>
internal static class OwnGrammars
{
    public static string PathOf(string relative) => Path.GetFullPath($"grammars/{relative}", Corpora.Checkout);
}
