using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Text;
using GrammarGen.Tokenization;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>A .rpp file, and the place that names it.</summary>
internal readonly record struct ReppFile(string Path, SourceLocation NamedAt);

/// <summary>Reads a REPP tokeniser. A rule with an error is reported and left out, so the result always runs.</summary>
internal sealed class ReppReader(SourceReader files, DiagnosticBag diagnostics)
{
    private const int MaxCallDepth = 64;

    private readonly List<Group> _groups = [];
    private readonly Dictionary<string, Group> _modules = new(StringComparer.OrdinalIgnoreCase);
    private readonly Stack<Group> _open = new();
    private Dictionary<string, Group> _numbered = [];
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

        foreach (Group group in _groups)
        {
            Link(group, 0);
        }

        return new Repp([.. _groups.Select(g => g.Rules.OfType<ReppRule>().ToArray())], separator);
    }

    private static string Describe(string kind, SourceText line) =>
        $"REPP {kind} '{line.ToString().Split('\t')[0]}' "
        + $"({SourcePath.FileName(line.Location.File)}:{line.Location.Line})";

    private static bool IsNumber(string name) => name.Length > 0 && name.All(c => c is >= '0' and <= '9');

    private static string Operand(SourceText line) => line.From(line.Start + 1).ToString().Trim();

    private Group NewGroup(SourceLocation location)
    {
        _groups.Add(new Group(_groups.Count, location, _numbered));
        return _groups[_groups.Count - 1];
    }

    private void ReadModule(ReppFile file)
    {
        (_numbered, _separator) = ([], null);
        _open.Push(_modules[NormalForm.Of(SourcePath.FileNameWithoutExtension(file.Path))] = NewGroup(file.NamedAt));
        files.Include(file.Path, file.NamedAt, ReadLines);
        while (_open.Pop() is var group && _open.Count > 0)
        {
            Report(DiagnosticRules.ReppGroup, group.Location, "This group is not closed by a line with only '#'.");
        }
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
        Group group = _open.Peek();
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
            if (_numbered.TryGetValue(name, out Group? first))
            {
                Report(DiagnosticRules.ReppGroup, line.Location, $"Group {name} is already defined at {first.Location}.");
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

    /// <summary>Turns a group's calls into rules, except for those that would recur or nest too deeply.</summary>
    private void Link(Group group, int depth)
    {
        if (group.Height != null)
        {
            return;
        }

        group.IsBeingLinked = true;
        int height = 0;
        foreach ((int index, SourceText line) in group.Calls)
        {
            if (FindCallee(group, line) is not { } callee)
            {
                continue;
            }

            if (depth < MaxCallDepth)
            {
                Link(callee, depth + 1);
            }

            if (callee.Height is not (int below and < MaxCallDepth))
            {
                Report(DiagnosticRules.NestedTooDeeply, line.Location, $"Calls nest over {MaxCallDepth} deep.");
                continue;
            }

            height = Math.Max(height, below + 1);
            group.Rules[index] = new ReppRule.Call(Describe("call", line), callee.Index, IsNumber(Operand(line)));
        }

        (group.IsBeingLinked, group.Height) = (false, height);
    }

    private Group? FindCallee(Group caller, SourceText line)
    {
        string name = NormalForm.Of(Operand(line));
        if (!(IsNumber(name) ? caller.Numbered : _modules).TryGetValue(name, out Group? callee) && IsNumber(name))
        {
            Report(DiagnosticRules.ReppGroup, line.Location, $"This module has no group {name}.");
        }
        else if (callee is { IsBeingLinked: true })
        {
            Report(DiagnosticRules.ReppGroup, line.Location, $"Through this call, '{name}' calls itself.");
            return null;
        }

        return callee;
    }

    private void Report(DiagnosticRule rule, SourceLocation location, string message) =>
        diagnostics.Report(rule, location, location.File, message);

    /// <summary>A module or a numbered group.</summary>
    private sealed class Group(int index, SourceLocation location, Dictionary<string, Group> numbered)
    {
        public int Index => index;

        public SourceLocation Location => location;

        /// <summary>The numbered groups of its module.</summary>
        public Dictionary<string, Group> Numbered => numbered;

        /// <summary>Null stands for a rule with an error, or a call that is not linked.</summary>
        public List<ReppRule?> Rules { get; } = [];

        public List<(int Index, SourceText Line)> Calls { get; } = [];

        public bool IsBeingLinked { get; set; }

        /// <summary>How deep its calls nest, once it is linked.</summary>
        public int? Height { get; set; }
    }
}
