using GrammarGen.Host.Commands;
using GrammarGen.Host.Screens;

namespace GrammarGen.Host.Parsing;

/// <summary>Sentences that a person types, each after a prompt. Empty lines are passed over.</summary>
internal sealed class PromptedInput(ISentenceSource typed, Terminal terminal) : ISentenceSource
{
    private bool _hasGreeted;

    public string Name => typed.Name;

    public Sentence? Read()
    {
        var palette = terminal.ErrorScreen.Palette;
        if (!_hasGreeted)
        {
            string end = OperatingSystem.IsWindows() ? "Ctrl+Z and Enter" : "Ctrl+D";
            terminal.Error.WriteLine(palette.Paint(Ink.Faint, $"Type a sentence, or {end} to stop."));
            _hasGreeted = true;
        }

        Sentence? sentence;
        do
        {
            terminal.Error.Write(palette.Paint(Ink.Strong, "> "));
            sentence = typed.Read();
        }
        while (sentence is { Error: null, Text: var text } && string.IsNullOrWhiteSpace(text));

        if (sentence is null)
        {
            terminal.Error.WriteLine();
        }

        return sentence;
    }
}
