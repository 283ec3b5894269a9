using System.CommandLine;
using System.Text;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Pictures;
using GrammarGen.Host.Pictures.Page;
using GrammarGen.Host.Screens;
using GrammarGen.Tables;

namespace GrammarGen.Host.Commands;

/// <summary>
/// What a formalism adds to <c>parse</c>. The tool has one of each, and a published binary only its own, so nothing
/// that they share may name a subclass.
/// </summary>
internal abstract class FormalismParsing
{
    public abstract Formalism Formalism { get; }

    /// <summary>The names that <c>--format</c> takes, the default first.</summary>
    public abstract IEnumerable<string> Formats { get; }

    /// <summary>Those that not every formalism has. Formalisms that share an option share its object.</summary>
    public virtual IEnumerable<Option> OwnOptions => [];

    /// <summary>Makes sentences of the lines of a file or, if there is no path, of standard input.</summary>
    public virtual ISentenceSource Sentences(Arguments arguments, SentenceReader lines, string? path) => lines;

    /// <summary>Loads the parser that the arguments name.</summary>
    public abstract IBatchParser Load(Arguments arguments, FormatChoice format, BatchSettings settings);
}

/// <summary>What the user wants to see, and the screen that it goes to, if any.</summary>
internal sealed record FormatChoice(string Name, bool OnlyCounts, Screen? Screen);

/// <summary>Makes the formats from a formalism's ways to show a reading.</summary>
internal abstract class FormalismParsing<TReading> : FormalismParsing
{
    public override IEnumerable<string> Formats =>
        ["text", "json", "html", "svg", "latex", "drawing", .. Array.ConvertAll(Views, view => view.Name)];

    /// <summary>The formats that print one view of each reading.</summary>
    protected abstract (string Name, Func<TReading, object> View)[] Views { get; }

    public sealed override IBatchParser Load(Arguments arguments, FormatChoice format, BatchSettings settings) =>
        Load(arguments, FormatOf(format), settings);

    protected abstract IBatchParser Load(Arguments arguments, AnswerFormat<TReading> format, BatchSettings settings);

    /// <summary>A reading in the format <c>text</c>.</summary>
    protected abstract string Describe(TReading reading);

    /// <summary>A reading in the format <c>json</c>, without the braces.</summary>
    protected abstract void AppendJsonFields(StringBuilder text, TReading reading);

    /// <summary>A reading in the formats that draw.</summary>
    protected abstract Picture Draw(TReading reading);

    /// <summary>One of the formalism's own formats.</summary>
    protected virtual AnswerFormat<TReading> FormatNamed(string name) =>
        new PlainFormat<TReading>(Array.Find(Views, view => view.Name == name).View);

    private AnswerFormat<TReading> FormatOf(FormatChoice format) => format switch
    {
        { Name: "json" } => new JsonFormat<TReading>(format.OnlyCounts, AppendJsonFields),
        { OnlyCounts: true } => new CountFormat<TReading>(),
        { Name: "text", Screen: null } => new TextFormat<TReading>(Describe),
        { Name: "text" or "drawing" } => new DrawingFormat<TReading>(Draw, format.Screen),
        { Name: "html" } => new HtmlFormat<TReading>(Draw),
        { Name: "svg" } => new SvgFormat<TReading>(Draw),
        { Name: "latex" } => new LatexFormat<TReading>(Draw),
        _ => FormatNamed(format.Name),
    };
}
