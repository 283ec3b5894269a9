using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Pictures;

/// <summary>Our grammars, and what the tool prints with them.</summary>
internal static class Drawn
{
    /// <summary>Text that would be markup in HTML, XML, a script, LaTeX or Graphviz.</summary>
    public const string Odd = "</script><b>&amp;\"'\\N{$#_%^~}],=";

    public static string Tag => OwnGrammars.PathOf("tag/english.tag");

    public static string Sfg => SfgEngines.PathOf("paper");

    public static string Parse(string grammar, string input, string format, params string[] options)
    {
        var run = Tool.Run(["parse", "-g", grammar, "--format", format, .. options], input);
        Assert.Equal(0, run.Status);
        return run.Output;
    }

    /// <summary>Writes a TAG in which <see cref="Odd"/> is the only sentence, a category, a tree and a value.</summary>
    public static string OddTag(TemporaryFolder folder)
    {
        string name = GrammarGen.Text.Quoting.Quote(Odd);
        return folder.Write("odd.tag", $$"""
            tag 1
            start S
            tree {{name}} = (S ({{name}} W<>)) { S.b:<f> = {{name}} }
            entry {{name}}/W = {{name}}
            """);
    }
}
