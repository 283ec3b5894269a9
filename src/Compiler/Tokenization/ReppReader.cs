using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Text;
using GrammarGen.Tokenization;
using static GrammarGen.Compiler.Tokenization.ReppLines;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>A .rpp file, and the place that names it.</summary>
internal readonly record struct ReppFile(string Path, SourceLocation NamedAt);

/// <summary>Reads a REPP tokeniser. A rule with an error is reported and left out, so the result always runs.</summary>
internal sealed class ReppReader(SourceReader files, DiagnosticBag diagnostics)
{
    private readonly List<ReppGroup> _groups = [];
    private readonly Dictionary<string, ReppGroup> _modules = new(StringComparer.OrdinalIgnoreCase);
    private readonly Stack<ReppGroup> _open = new();
    private Dictionary<string, ReppGroup> _numbered = [];
    private GrammarRegex? _separator;

    /// <summary>Whether to pass over all but includes, when the only aim is to find the files.</summary>
    public bool IncludesOnly { get; init; }

    /// <param name="top">The file that is run.</param>
    /// <param name="modules">The active modules; a call of any other module does nothing.</param>
    public Repp Read(ReppFile top, IEnumerable<ReppFile> modules)
    {
        ReadModule(top);
        GrammarRegex separator = _separator ?? new GrammarRegex("REPP tokeniser pattern", "[ \t]+", []);
        foreach (ReppFile module in modules)
        {
            ReadModule(module);
        }

        var linker = new ReppLinker(_modules, diagnostics);
        foreach (ReppGroup group in _groups)
        {
            linker.Link(group);
        }

        return new Repp([.. _groups.Select(g => g.Rules.OfType<ReppRule>().ToArray())], separator);
    }

    private ReppGroup NewGroup(SourceLocation location)
    {
        _groups.Add(new ReppGroup(_groups.Count, location, _numbered));
        return _groups[_groups.Count - 1];
    }

    private void ReadModule(ReppFile file)
    {
        _numbered = [];
        _separator = null;
        ReppGroup module = NewGroup(file.NamedAt);
        _modules[NormalForm.Of(SourcePath.FileNameWithoutExtension(file.Path))] = module;
        _open.Push(module);
        files.Include(file.Path, file.NamedAt, ReadLines);
        while (_open.Count > 1)
        {
            SourceLocation start = _open.Pop().Location;
            Report(DiagnosticRules.ReppGroup, start, "This group is not closed by a line with only '#'.");
        }

        _open.Pop();
    }

    private void ReadLines(SourceText source)
    {
        foreach (SourceText line in source.Lines())
        {
            if (line.Start < line.End && (!IncludesOnly || line.Text[line.Start] == '<'))
            {
                ReadLine(line);
            }
        }
    }

    private void ReadLine(SourceText line)
    {
        ReppGroup group = _open.Peek();
        switch (line.Text[line.Start])
        {
            case '!':
                group.Rules.Add(ReadRewrite(line));
                break;
            case '=':
                group.Rules.Add(ReadPattern("mask", line) is { } mask ? new ReppRule.Mask(mask) : null);
                break;
            case ':' when _open.Count > 1 || _separator != null:
                Report(DiagnosticRules.ReppSyntax, line.Location, "A module has one ':' line, outside its groups.");
                break;
            case ':':
                _separator = ReadPattern("tokeniser pattern", line);
                break;
            case '<':
                files.Include(SourcePath.Resolve(line.Location.File, Operand(line)), line.Location, ReadLines);
                break;
            case '>':
                group.Calls.Add((group.Rules.Count, line));
                group.Rules.Add(null);
                break;
            case '#':
                ReadGroupMark(line);
                break;
            case not (';' or '@') when line.Words().Length > 0:
                Report(
                    DiagnosticRules.UnknownReppOperator,
                    line.Location,
                    "This line is ignored: its first character is none of ! = : < > # @ and ;.");
                break;
        }
    }

    private void ReadGroupMark(SourceText line)
    {
        string name = Operand(line);
        if (name.Length == 0 && _open.Count > 1)
        {
            _open.Pop();
        }
        else if (name.Length == 0)
        {
            Report(DiagnosticRules.ReppGroup, line.Location, "This '#' closes no group.");
        }
        else if (!IsNumber(name))
        {
            Report(DiagnosticRules.ReppGroup, line.Location, "A group's name is a number. A comment starts with ';'.");
        }
        else
        {
            if (_numbered.TryGetValue(name, out ReppGroup? first))
            {
                string message = $"Group {name} is already defined at {first.Location}.";
                Report(DiagnosticRules.ReppGroup, line.Location, message);
            }

            _open.Push(_numbered[name] = NewGroup(line.Location));
        }
    }

    private ReppRule.Rewrite? ReadRewrite(SourceText line)
    {
        int tab = line.Text.IndexOf('\t', line.Start, line.End - line.Start);
        if (tab < 0)
        {
            Report(
                DiagnosticRules.ReppSyntax,
                line.From(line.End).Location,
                "Expected a tab after the pattern, even if the replacement is empty. Spaces do not separate the two.");
            return null;
        }

        if (ReadPattern("rule", line with { End = tab }) is not { } pattern)
        {
            return null;
        }

        while (tab < line.End && line.Text[tab] == '\t')
        {
            tab++;
        }

        SourceText replacement = line.From(tab);
        try
        {
            int groups = pattern.Regex.GetGroupNumbers().Length - 1;
            return new ReppRule.Rewrite(pattern, ReplacementReader.Read(replacement.ToString(), groups));
        }
        catch (RegexSyntaxException e)
        {
            Report(DiagnosticRules.BadRegex, replacement.From(tab + e.Offset).Location, e.Message);
            return null;
        }
    }

    private GrammarRegex? ReadPattern(string kind, SourceText line)
    {
        SourceText pattern = line.From(line.Start + 1);
        try
        {
            return RegexTranslator.Translate(pattern.ToString(), Describe(kind, line));
        }
        catch (RegexSyntaxException e)
        {
            Report(DiagnosticRules.BadRegex, pattern.From(pattern.Start + e.Offset).Location, e.Message);
            return null;
        }
    }

    private void Report(DiagnosticRule rule, SourceLocation location, string message) =>
        diagnostics.Report(rule, location, location.File, message);
}
