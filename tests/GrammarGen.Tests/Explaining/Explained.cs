using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Explaining;

/// <summary>Runs <c>explain</c>. Its output names files relative to the grammar's folder.</summary>
internal static class Explained
{
    public static Tool English(params string[] arguments) => Run(EnglishGrammar.Config, arguments);

    public static string Explain(this TinyGrammar grammar, params string[] arguments)
    {
        using var folder = new TemporaryFolder();
        grammar.Sources().WriteTo(folder.Root);
        var run = Run(folder.PathOf("config.tdl"), arguments);
        Assert.Equal((0, ""), (run.Status, run.Error));
        return run.Output;
    }

    public static Tool Run(string config, string[] arguments, string input = "")
    {
        var run = Tool.Run(["explain", "-g", config, .. arguments], input);
        string folder = Path.GetDirectoryName(config)!.Replace('\\', '/') + "/";
        return run with { Output = run.Output.Replace(folder, "", StringComparison.Ordinal) };
    }
}
