using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Diagnostics;

/// <summary>Collects the findings of one compilation, in the order of their discovery.</summary>
internal sealed class DiagnosticBag
{
    /// <summary>A file that is no grammar can have an error at every word, and an IDE would show them all.</summary>
    private const int MaxErrors = 1000;

    private const int MaxHints = 200;

    private readonly List<Diagnostic> _items = [];
    private int _errors, _hints;

    public IReadOnlyList<Diagnostic> Items => _items;

    public bool HasErrors => _errors > 0;

    /// <summary>
    /// As <see cref="NearNames.Hint"/>. A wrong include can leave thousands of names undefined, and only the first get
    /// the search for a near one.
    /// </summary>
    public string Hint(string name, IEnumerable<string> candidates) =>
        ++_hints <= MaxHints ? NearNames.Hint(name, candidates) : "";

    public void Report(DiagnosticRule rule, SourceLocation location, string subject, string message) =>
        Add(new Diagnostic(rule, location, subject, message));

    public void Add(Diagnostic diagnostic)
    {
        if (diagnostic.Rule.Severity != Severity.Error || ++_errors < MaxErrors)
        {
            _items.Add(diagnostic);
        }
        else if (_errors == MaxErrors)
        {
            var message = $"{diagnostic.Message} After {MaxErrors} errors, no more are reported.";
            _items.Add(diagnostic with { Message = message });
        }
    }
}
