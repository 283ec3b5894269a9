using System.Text;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Screens;
using GrammarGen.Tests.Pictures;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Screens;

public sealed class TerminalTests : IDisposable
{
    private static readonly string[] Parse = ["parse", "-g", Drawn.Tag];

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_screen_gets_drawn_trees_in_colour() =>
        Assert.Contains("\e[36mKim\e[0m", Run(Parse, "Kim sleeps", ScreenWith()).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("NO_COLOR", "1")]
    [InlineData("TERM", "dumb")]
    public void Without_colour_it_gets_the_plain_drawing(string variable, string value) => Assert.Equal(
        new Tool(0, Drawn.Parse(Drawn.Tag, "Kim sleeps", "drawing"), ""),
        Run(Parse, "Kim sleeps", ScreenWith(variable, value)));

    [Fact]
    public void Formats_for_programs_are_the_same_on_a_screen() => Assert.Equal(
        Drawn.Parse(Drawn.Tag, "Kim sleeps", "json"),
        Run([.. Parse, "--format", "json"], "Kim sleeps", ScreenWith()).Output);

    [Fact]
    public void A_sentence_cannot_send_commands_to_the_screen()
    {
        var run = Run(Parse, "a\e[2Jb", ScreenWith("NO_COLOR", "1"));

        Assert.StartsWith("a\uFFFD[2Jb", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', run.Output + run.Error);
    }

    [Fact]
    public void An_error_is_red_on_a_screen_alone()
    {
        string[] check = ["check", "-g", _folder.Write("bad.tag", "tag 1\ntree = (S)")];

        Assert.StartsWith("\e[31m", Run(check, "", ScreenWith()).Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', Tool.Run(check).Output);
    }

    [Fact]
    public void Typed_sentences_get_a_prompt_and_empty_lines_no_answer() => Assert.Equal(
        new Tool(0, "1\tKim sleeps\n0\tsleeps\n", "Type a sentence, or Ctrl+D to stop.\n> > > > \n"),
        Run([.. Parse, "--count", "--jobs", "2"], "Kim sleeps\n\nsleeps\n", screen: null, isTyped: true));

    [Fact]
    public void A_named_file_gets_no_prompt() => Assert.Equal(
        new Tool(0, "1\tKim sleeps\n", ""),
        Run([.. Parse, "--count", _folder.Write("one.txt", "Kim sleeps")], "", screen: null, isTyped: true));

    [Fact]
    public void Progress_is_shown_and_then_wiped()
    {
        string corpus = _folder.Write("corpus.txt", "Kim sleeps\nshe sleeps\n");
        var screen = new Screen(() => 60, _ => "dumb") { Patience = TimeSpan.Zero };

        var run = Run(["ebl", "train", "-g", Drawn.Tag, corpus, "-o", _folder.PathOf("a.ebl")], "", screen);

        Assert.Contains("\rTraining [####################] 2/2 (", run.Error, StringComparison.Ordinal);
        Assert.All(run.Error.Split('\r', '\n'), line => Assert.InRange(line.Length, 0, 59));
        Assert.Matches(@"^\d+ states, \d+ arcs\n$", Shown(run.Error));
    }

    [Fact]
    public void Help_has_examples_of_every_command_and_each_is_good_usage()
    {
        var terminal = new Terminal(Stream.Null, Stream.Null, Stream.Null);
        var root = Cli.Program.Root(terminal, cacheFolder: null);
        var leaves = root.Subcommands.SelectMany(one => one.Subcommands.DefaultIfEmpty(one)).ToList();
        Assert.All(leaves, command => Assert.NotEmpty(Cli.Commands.Examples.Of(command)));
        Assert.All(
            leaves.SelectMany(Cli.Commands.Examples.Of),
            line => Assert.Empty(root.Parse(line["grammargen ".Length..].Split(" > ")[0]).Errors));
        Assert.Contains("Examples:\n  grammargen ebl eval -g ", Tool.Run(["ebl", "eval", "--help"]).Output);
    }

    [Fact]
    public void Bad_usage_points_to_the_help_of_the_whole_command() =>
        Assert.EndsWith(" ebl train --help'.\n", Tool.Run(["ebl", "train"]).Error, StringComparison.Ordinal);

    private static Screen ScreenWith(string? variable = null, string? value = null) =>
        new(() => 80, name => name == variable ? value : name == "TERM" ? "xterm" : null)
        {
            Patience = TimeSpan.MaxValue,
        };

    /// <summary>What a terminal ends up showing, where a carriage return lets text be overwritten.</summary>
    private static string Shown(string written) => string.Join('\n', written.Split('\n').Select(line => line.Split('\r')
        .Aggregate((under, over) => over + under[Math.Min(over.Length, under.Length)..]).TrimEnd()));

    private static Tool Run(string[] args, string input, Screen? screen, bool isTyped = false)
    {
        MemoryStream output = new(), error = new();
        var terminal = new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error)
        {
            IsTyped = isTyped,
            OutputScreen = screen,
            ErrorScreen = screen,
        };
        int status = Cli.Program.Run(args, terminal, cacheFolder: null);
        return new Tool(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
