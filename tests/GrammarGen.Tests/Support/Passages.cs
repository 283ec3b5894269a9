namespace GrammarGen.Tests.Support;

internal static class Passages
{
    /// <summary>Asserts that an output has some passages, in this order.</summary>
    public static void Says(this string output, params string[] passages)
    {
        foreach (string passage in passages)
        {
            int at = output.IndexOf(passage, StringComparison.Ordinal);
            Assert.True(at >= 0, $"Expected \"{passage}\" in:\n{output}");
            output = output[(at + passage.Length)..];
        }
    }
}
