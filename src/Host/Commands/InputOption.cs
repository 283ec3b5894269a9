using System.CommandLine;
using GrammarGen.Host.Parsing;

namespace GrammarGen.Host.Commands;

/// <summary>The <c>--input</c> of the formalisms that take tagged words.</summary>
internal sealed class InputOption
{
    public Option<string> Option { get; } = new Option<string>("--input")
    {
        Description = "What the input is. [default: by its name and its first lines]",
    }.AcceptOnlyFromAmong("text", "conllu");

    public ISentenceSource Sentences(Arguments arguments, SentenceReader lines, string? path)
    {
        bool? isConllu = arguments.GetValue(Option) is { } kind ? kind == "conllu"
            : path?.EndsWith(".conllu", StringComparison.OrdinalIgnoreCase) == true ? true
            : null;

        // A pipe has no length, even if it has a name.
        return new TaggedInput(lines, isConllu, mayReadAhead: path is not null && new FileInfo(path).Length > 0);
    }
}
