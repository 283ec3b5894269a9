using System.CommandLine;
using System.Text;
using GrammarGen.Host.Parsing;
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
    public abstract IBatchParser Load(Arguments arguments, string format, bool onlyCounts, BatchSettings settings);
}

/// <summary>Makes the formats from a formalism's ways to show a reading.</summary>
internal abstract class FormalismParsing<TReading> : FormalismParsing
{
    public override IEnumerable<string> Formats => ["text", "json", .. Array.ConvertAll(Views, view => view.Name)];

    /// <summary>The formats that print one view of each reading.</summary>
    protected abstract (string Name, Func<TReading, object> View)[] Views { get; }

    public sealed override IBatchParser Load(
        Arguments arguments, string format, bool onlyCounts, BatchSettings settings) => Load(
            arguments,
            format == "json" ? new JsonFormat<TReading>(onlyCounts, AppendJsonFields)
                : onlyCounts ? new CountFormat<TReading>()
                : FormatNamed(format),
            settings);

    protected abstract IBatchParser Load(Arguments arguments, AnswerFormat<TReading> format, BatchSettings settings);

    /// <summary>A reading in the format <c>text</c>.</summary>
    protected abstract string Describe(TReading reading);

    /// <summary>A reading in the format <c>json</c>, without the braces.</summary>
    protected abstract void AppendJsonFields(StringBuilder text, TReading reading);

    protected virtual AnswerFormat<TReading> FormatNamed(string name) => name == "text"
        ? new TextFormat<TReading>(Describe)
        : new PlainFormat<TReading>(Array.Find(Views, view => view.Name == name).View);
}
