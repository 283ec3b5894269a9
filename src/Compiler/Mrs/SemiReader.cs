using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Mrs;

/// <summary>
/// Reads a SEM-I and the files that it includes. A section goes on into an included file, and out of it again. Synopses
/// are passed over: they describe the MRSs that a grammar makes, and change none.
/// </summary>
internal sealed class SemiReader(SourceReader files, DiagnosticBag diagnostics)
{
    private const string Predicates = "predicates:", Include = "include:";

    private static readonly string[] Headings = ["variables:", "properties:", "roles:", Predicates, Include];

    private readonly List<(string Child, string Parent)> _links = [];
    private readonly List<string> _paths = [];
    private string? _section;

    public Semi Read(string path, SourceLocation namedAt)
    {
        files.Include(path, namedAt, ReadFile);
        return new Semi(_links, _paths);
    }

    private void ReadFile(SourceText source)
    {
        _paths.Add(source.Location.File);
        List<string> entry = [];
        var start = source.Location;
        foreach (var line in source.Lines())
        {
            var words = line.Words();
            for (var i = 0; i < words.Length; i++)
            {
                var word = words[i];
                if (word.Length > 1 && word[word.Length - 1] == ':' && (entry.Count == 0 || Headings.Contains(word)))
                {
                    ReportUnfinished(entry, start);
                    ReadHeading(word, word == Include && i + 1 < words.Length ? words[++i] : null, line.Location);
                    continue;
                }

                start = entry.Count == 0 ? line.Location : start;
                entry.Add(word.TrimEnd('.'));
                if (word[word.Length - 1] == '.')
                {
                    ReadEntry(entry.FindAll(part => part.Length > 0), start);
                    entry.Clear();
                }
            }
        }

        ReportUnfinished(entry, start);
    }

    private void ReadHeading(string heading, string? file, SourceLocation location)
    {
        if (file is not null)
        {
            var path = SourcePath.Resolve(location.File, file);
            files.Include(files.WithDefaultExtension(path, ".smi"), location, ReadFile);
        }
        else if (heading == Include)
        {
            Report(location, heading, "Expected the name of a file after 'include:'.");
        }
        else
        {
            _section = heading.ToLowerInvariant();
            if (!Headings.Contains(_section))
            {
                Report(location, heading, $"'{heading}' is no section of a SEM-I.{NearNames.Hint(heading, Headings)}");
            }
        }
    }

    // name [< parent [& parent]...] [: synopsis]
    private void ReadEntry(List<string> words, SourceLocation location)
    {
        var name = words.FirstOrDefault() ?? ".";
        if (_section is null)
        {
            _section = "";
            Report(location, name, $"Expected a section, such as '{Predicates}', before '{name}'.");
        }

        var at = 1;
        for (; at + 1 < words.Count && words[at] == (at == 1 ? "<" : "&"); at += 2)
        {
            if (_section == Predicates)
            {
                _links.Add((name, words[at + 1]));
            }
        }

        if (at < words.Count && words[at][0] != ':')
        {
            var expected = at == 1 ? "'< parent'" : "'& parent'";
            Report(location, name, $"Expected {expected}, ':' or '.' in the entry '{name}', but found '{words[at]}'.");
        }
    }

    private void ReportUnfinished(List<string> entry, SourceLocation location)
    {
        if (entry.Count > 0)
        {
            Report(location, entry[0], $"A full stop is missing at the end of the entry '{entry[0]}'.");
            entry.Clear();
        }
    }

    private void Report(SourceLocation location, string subject, string message) =>
        diagnostics.Report(DiagnosticRules.SemiSyntax, location, subject, message);
}
