using System.Text.RegularExpressions;
using GrammarGen.Tests.Support;

namespace GrammarGen.PackageTests;

/// <summary>A fenced block of a page, under its nearest heading.</summary>
/// <param name="Heading">Without its marks.</param>
/// <param name="Kind">What follows the fence: <c>sh</c>, <c>text</c>, or a language and <c>file=NAME</c>.</param>
/// <param name="Text">Its lines.</param>
internal sealed record Block(string Heading, string Kind, string Text);

/// <summary>A page of the manual, to be followed as a reader would.</summary>
internal static partial class Page
{
    public static List<Block> Read(string path)
    {
        var (blocks, heading) = (new List<Block>(), "");
        foreach (Match match in HeadingOrBlock().Matches(File.ReadAllText(Path.Combine(Corpora.Checkout, path))))
        {
            if (match.Groups["heading"].Success)
            {
                heading = match.Groups["heading"].Value;
            }
            else
            {
                blocks.Add(new Block(heading, match.Groups["kind"].Value, match.Groups["text"].Value));
            }
        }

        return blocks;
    }

    public static List<Block> Under(this List<Block> blocks, string heading) =>
        blocks.FindAll(block => block.Heading == heading) is [_, ..] found
            ? found
            : throw new ArgumentException($"The page has no block under '{heading}'.", nameof(heading));

    /// <summary>
    /// Saves the files and runs the commands, each in the folder where the last one ended. Commands with a text block
    /// after them must print just that; the others must succeed without a warning.
    /// </summary>
    public static void Follow(this List<Block> blocks, Shell shell)
    {
        foreach (var (index, block) in blocks.Index())
        {
            if (block.Kind.Split("file=") is [_, var file])
            {
                File.WriteAllText(Path.Combine(shell.Folder, file), block.Text);
            }
            else if (block.Kind == "sh")
            {
                var run = shell.Bash($"trap 'printf %s \"$PWD\" >&3' EXIT; exec 3>&2 2>&1\n{block.Text}");
                shell = shell with { Folder = run.Error };
                if (blocks.ElementAtOrDefault(index + 1) is { Kind: "text" } shown)
                {
                    Assert.True(shown.Text.TrimEnd() == run.Output.TrimEnd(), $"{block.Text}printed:\n{run.Output}");
                }
                else
                {
                    run.Clean();
                }
            }
        }
    }

    [GeneratedRegex(@"^#+ (?<heading>[^\n]*)|^```(?<kind>[^\n]*)\n(?<text>(?s:.*?))^```", RegexOptions.Multiline)]
    private static partial Regex HeadingOrBlock();
}
