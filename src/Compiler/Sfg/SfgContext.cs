using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Sfg;

/// <summary>Ends the compilation. Without a place of its own, it is reported at the statement in hand.</summary>
internal sealed class SfgLimitException(IToken? at, string message) : Exception(message)
{
    public IToken? At => at;
}

/// <summary>The findings of one compilation, and the work that it has left.</summary>
internal sealed class SfgContext(DiagnosticBag diagnostics, CancellationToken cancellation)
{
    /// <summary>A step is about the comparison of two labels, so these are a few seconds.</summary>
    private const long MaxSteps = 100_000_000;

    private const int MaxHints = 100;

    private readonly HashSet<(DiagnosticRule, IToken)> _reported = [];
    private long _steps;

    /// <summary>The statement in hand.</summary>
    public IToken? Current { get; set; }

    public bool HasErrors => diagnostics.HasErrors;

    public static Label Limit(Label label, IToken? at = null) => label.Signs.Length <= Label.MaxLength
        ? label
        : throw new SfgLimitException(at, $"A label has more than {Label.MaxLength} R-signs.");

    /// <summary>
    /// Reports the first finding of a kind at a place. It returns false, for the check that has failed.
    /// </summary>
    public bool Report(DiagnosticRule rule, IToken at, string message, string? subject = null)
    {
        if (_reported.Add((rule, at)))
        {
            diagnostics.Report(rule, SfgTextParser.At(at), subject ?? at.Text, message);
        }

        return false;
    }

    public string Hint(string name, IEnumerable<string> known) =>
        _reported.Count < MaxHints ? NearNames.Hint(name, known) : "";

    public void Spend(int steps)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((_steps += steps) > MaxSteps)
        {
            throw new SfgLimitException(null, "Combining the rule graphs takes too many steps. Offer fewer choices.");
        }
    }
}
