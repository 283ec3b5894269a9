using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Sources;

/// <summary>Opens a grammar's files, each once, and reports those that are missing or include themselves.</summary>
internal sealed class SourceReader(ISourceFiles files, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private const int MaxIncludeDepth = 64;

    /// <summary>A few files that each include the next one twice would otherwise be read without end.</summary>
    private const int MaxIncludes = 10_000;

    /// <summary>Characters in all files that are read again. One large file could be read thousands of times.</summary>
    private const int MaxRepeated = 4_000_000;

    private const int MaxPathLength = 1024;

    private Dictionary<string, (string? Text, string? Failure)> _contents = [];
    private List<string> _requested = [];
    private readonly List<string> _open = [];
    private readonly HashSet<Diagnostic> _reported = [];
    private readonly HashSet<string> _included = [];
    private int _includes;
    private long _repeated;

    /// <summary>Every path that was asked for, in order, whether or not there is such a file.</summary>
    public IReadOnlyList<string> Requested => _requested;

    /// <summary>The files that have been read so far.</summary>
    public IReadOnlyDictionary<string, string> Texts =>
        _contents.Where(file => file.Value.Text != null).ToDictionary(file => file.Key, file => file.Value.Text!);

    /// <summary>A reader whose files count as this one's, and whose faults do not.</summary>
    public SourceReader ReportingTo(DiagnosticBag other) =>
        new(files, other, cancellation) { _contents = _contents, _requested = _requested };

    /// <summary>Hands a file to <paramref name="read"/>, which may include further files, or reports why not.</summary>
    public void Include(string path, SourceLocation namedAt, Action<SourceText> read, bool isOptional = false)
    {
        cancellation.ThrowIfCancellationRequested();
        path = Find(path);
        if (!MayInclude(path, namedAt))
        {
            return;
        }

        (string? text, string? failure) = Fetch(path);
        if (text == null)
        {
            string message = failure == null ? $"There is no file '{path}'." : $"Cannot read '{path}': {failure}";
            DiagnosticRule rule = isOptional ? DiagnosticRules.MissingOptionalFile : DiagnosticRules.MissingFile;
            Report(rule, namedAt, path, message);
            return;
        }

        if (_included.Add(path) || MayRepeat(path, text, namedAt))
        {
            _open.Add(path);
            read(SourceText.Of(path, text));
            _open.RemoveAt(_open.Count - 1);
        }
    }

    /// <summary>Whether there is such a file, even if it cannot be read: including it will then say why.</summary>
    public bool Exists(string path) => Fetch(Find(path)) is not (null, null);

    /// <summary>Warns of the files that are there and cannot be read, and that nothing has been said about.</summary>
    public void ReportUnreadable()
    {
        foreach (var file in _contents.Where(file => file.Value.Failure != null))
        {
            if (!_reported.Any(diagnostic => diagnostic.Subject == file.Key))
            {
                string message = $"Cannot read '{file.Key}': {file.Value.Failure}";
                Report(DiagnosticRules.MissingOptionalFile, new SourceLocation(file.Key, 1, 1), file.Key, message);
            }
        }
    }

    /// <summary>
    /// Adds the extension unless the name has it. A name with some other dot in it, as "config.common" or "rules.mtr",
    /// stays as it is only if there is such a file.
    /// </summary>
    public string WithDefaultExtension(string path, string extension)
    {
        bool isComplete = path.EndsWith(extension, StringComparison.OrdinalIgnoreCase)
            || (SourcePath.FileName(path).Contains(".") && Exists(path));
        return isComplete ? path : path + extension;
    }

    /// <summary>
    /// The path under which a file is there. An editor and a file system may each have changed the accents and spaces
    /// of a name, and most systems then take the two for different names.
    /// </summary>
    public string Find(string path) => path.All(unit => unit < 0x80) || path.Length > MaxPathLength
        ? path
        : SourcePath.Spellings(path).FirstOrDefault(spelling => Fetch(spelling) is not (null, null)) ?? path;

    private bool MayInclude(string path, SourceLocation namedAt)
    {
        if (_open.IndexOf(path) is var first and >= 0)
        {
            string cycle = string.Join(" -> ", _open.Skip(first).Append(path).Select(SourcePath.FileName));
            Report(DiagnosticRules.IncludeCycle, namedAt, path, $"A file includes itself: {cycle}.");
            return false;
        }

        if (_open.Count >= MaxIncludeDepth)
        {
            Report(DiagnosticRules.NestedTooDeeply, namedAt, path, $"Includes nest over {MaxIncludeDepth} deep.");
            return false;
        }

        if (++_includes == MaxIncludes + 1)
        {
            Report(
                DiagnosticRules.NestedTooDeeply, namedAt, path, $"The grammar has more than {MaxIncludes} includes.");
        }

        return _includes <= MaxIncludes;
    }

    private bool MayRepeat(string path, string text, SourceLocation namedAt)
    {
        if (_repeated <= MaxRepeated && (_repeated += text.Length) > MaxRepeated)
        {
            string message = $"Files that are included again come to more than {MaxRepeated} characters.";
            Report(DiagnosticRules.NestedTooDeeply, namedAt, path, message);
        }

        return _repeated <= MaxRepeated;
    }

    private (string? Text, string? Failure) Fetch(string path)
    {
        if (_contents.TryGetValue(path, out (string?, string?) content))
        {
            return content;
        }

        _requested.Add(path);
        try
        {
            return _contents[path] = (files.Read(path), null);
        }
        catch (IOException e)
        {
            return _contents[path] = (null, e.Message);
        }
    }

    private void Report(DiagnosticRule rule, SourceLocation location, string path, string message)
    {
        var diagnostic = new Diagnostic(rule, location, path, message);
        if (_reported.Add(diagnostic))
        {
            diagnostics.Add(diagnostic);
        }
    }
}
