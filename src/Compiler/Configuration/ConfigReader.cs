using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Configuration;

/// <summary>Reads one file of an ACE config. After an error it goes on with the next setting.</summary>
internal sealed class ConfigReader
{
    private readonly SourceText _source;
    private readonly SourceReader _files;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<Setting> _settings;
    private readonly List<SourceText> _tdlSections;
    private readonly ConfigLexer _lexer;
    private readonly Stack<SourceLocation> _openEnvironments = new();
    private ConfigToken _previous;
    private ConfigToken _current;
    private ConfigToken? _next;

    private ConfigReader(
        SourceText source, SourceReader files, DiagnosticBag diagnostics, List<Setting> settings, List<SourceText> tdl)
    {
        _source = source;
        _files = files;
        _diagnostics = diagnostics;
        _settings = settings;
        _tdlSections = tdl;
        _lexer = new ConfigLexer(source, diagnostics);
        _previous = _current = _lexer.Next();
    }

    private ConfigToken Next => _next ??= _lexer.Next();

    private bool AtSetting => _current.Kind == ConfigTokenKind.Word && Next.Kind == ConfigTokenKind.Define;

    private bool AtStatement => AtSetting || _current.Kind == ConfigTokenKind.EndOfFile
        || _current.Is(":include") || _current.Is(":begin") || _current.Is(":end");

    /// <summary>Null if the file cannot be read.</summary>
    public static GrammarConfig? Read(string path, SourceReader files, DiagnosticBag diagnostics)
    {
        GrammarConfig? config = null;
        files.Include(path, new SourceLocation(path, 1, 1), source =>
        {
            var reader = new ConfigReader(source, files, diagnostics, [], []);
            reader.ReadStatements();
            config = new GrammarConfig(path, reader._settings, reader._tdlSections);
        });
        return config;
    }

    private ConfigToken Advance()
    {
        (_previous, _current, _next) = (_current, Next, null);
        return _previous;
    }

    private void ReadStatements()
    {
        while (_current.Kind != ConfigTokenKind.EndOfFile)
        {
            if (AtSetting)
            {
                ReadSetting();
            }
            else if (_current.Is(":include"))
            {
                ReadInclude();
            }
            else if (_current.Is(":begin") && (Next.Is(":type") || Next.Is(":instance")))
            {
                ReadTdlSection();
            }
            else if (_current.Is(":begin") || _current.Is(":end"))
            {
                ReadEnvironmentMark();
            }
            else
            {
                Fail("a setting such as 'key := value.'");
            }
        }

        foreach (SourceLocation begin in _openEnvironments.Reverse())
        {
            ReportUnbalanced(begin, "This ':begin :config' has no ':end :config.' in its file.");
        }
    }

    private void ReadSetting()
    {
        ConfigToken key = Advance();
        Advance();
        var values = new List<SettingValue>();
        while (!AtStatement && _current.Kind is not (ConfigTokenKind.FullStop or ConfigTokenKind.Define))
        {
            ConfigToken value = Advance();
            values.Add(new SettingValue(value.Location, value.Text, value.Kind == ConfigTokenKind.String));
        }

        if (!DropStrayLetter(key.Text, values))
        {
            ReadFullStop(key.Text);
        }

        _settings.Add(new Setting(key.Location, key.Text, [.. values]));
    }

    /// <summary>In a file that ends in "model.mem.s", as Zhong's does, the last dot is the full stop.</summary>
    private bool DropStrayLetter(string key, List<SettingValue> values)
    {
        string word = _previous.Text;
        if (_current.Kind != ConfigTokenKind.EndOfFile || _previous.Kind != ConfigTokenKind.Word
            || word.Length < 3 || word[word.Length - 2] != '.')
        {
            return false;
        }

        values[values.Count - 1] = values[values.Count - 1] with { Written = word.Substring(0, word.Length - 2) };
        _diagnostics.Report(
            DiagnosticRules.StrayConfigText,
            _previous.Source.From(_previous.Source.End - 1).Location,
            key,
            $"The '{word[word.Length - 1]}' after the last full stop is ignored.");
        return true;
    }

    private void ReadInclude()
    {
        Advance();
        if (_current.Kind != ConfigTokenKind.String)
        {
            Fail("a file name in double quotes");
            return;
        }

        ConfigToken file = Advance();
        ReadFullStop(":include");
        _files.Include(
            _files.WithDefaultExtension(SourcePath.Resolve(file.Location.File, file.Text), ".tdl"),
            file.Location,
            source => new ConfigReader(source, _files, _diagnostics, _settings, _tdlSections).ReadStatements());
    }

    private void ReadEnvironmentMark()
    {
        ConfigToken mark = Advance();
        if (mark.Is(":begin") && !_current.Is(":config"))
        {
            Fail("':config', ':type' or ':instance'");
        }
        else if (mark.Is(":end") && (_openEnvironments.Count == 0 || !_current.Is(":config")))
        {
            ReportUnbalanced(mark.Location, "This ':end' has no matching ':begin' in its file.");
            SkipToNextStatement();
        }
        else
        {
            if (mark.Is(":begin"))
            {
                _openEnvironments.Push(mark.Location);
            }
            else
            {
                _openEnvironments.Pop();
            }

            Advance();
            ReadFullStop(mark.Text);
        }
    }

    /// <summary>Only finds the end of the section; <see cref="TdlReader"/> reads it and reports its errors.</summary>
    private void ReadTdlSection()
    {
        SourceText section = _current.Source with { End = _source.End };
        var tokens = new TdlTokenStream(section);
        int depth = 0;
        do
        {
            depth += tokens.Current.Type switch { TdlLexer.BEGIN => 1, TdlLexer.END => -1, _ => 0 };
            tokens.Consume();
        }
        while (tokens.Current.Type != TdlLexer.Eof
            && (depth > 0 || tokens.Current.Type is TdlLexer.TYPE or TdlLexer.INSTANCE or TdlLexer.DOT));

        int end = tokens.Previous.StopIndex + 1;
        _tdlSections.Add(section with { End = end });
        _lexer.Seek(end);
        _next = null;
        Advance();
    }

    private void ReadFullStop(string subject)
    {
        if (_current.Kind == ConfigTokenKind.FullStop)
        {
            Advance();
        }
        else if (AtStatement)
        {
            SourceLocation end = _previous.Source.From(_previous.Source.End).Location;
            string message = $"A full stop is missing at the end of '{subject}'.";
            _diagnostics.Report(DiagnosticRules.MissingFullStop, end, subject, message);
        }
        else
        {
            Fail("'.'");
        }
    }

    private void Fail(string expected)
    {
        string found = _current.Kind == ConfigTokenKind.EndOfFile ? "the file ends here" : $"found '{_current.Source}'";
        _diagnostics.Report(
            DiagnosticRules.ConfigSyntax, _current.Location, _current.Text, $"Expected {expected}, but {found}.");
        SkipToNextStatement();
    }

    private void SkipToNextStatement()
    {
        while (!AtStatement)
        {
            Advance();
        }
    }

    private void ReportUnbalanced(SourceLocation location, string message) =>
        _diagnostics.Report(DiagnosticRules.UnbalancedEnvironment, location, ":config", message);
}
