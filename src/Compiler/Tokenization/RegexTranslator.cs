using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GrammarGen.Tokenization;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>
/// Turns the Perl syntax of grammars' regular expressions, POSIX classes included, into .NET's. Groups keep their Perl
/// numbers, named ones too, and a character outside the Basic Multilingual Plane is matched as one.
/// </summary>
internal sealed class RegexTranslator
{
    /// <summary>.NET takes quadratic time, which nothing can cancel, to build a deep or long expression.</summary>
    private const int MaxDepth = 200, MaxLength = 20_000;

    private readonly RegexCursor _input;
    private readonly StringBuilder _output = new();
    private readonly RequiredText _required = new();
    private readonly Stack<(int Offset, int OutputStart)> _openGroups = new();
    private readonly Dictionary<string, int> _groupNumbers = [];
    private int _groupCount;

    /// <summary>Where in the output the last thing that can be repeated starts, or -1.</summary>
    private int _atom = -1;

    private RegexTranslator(string pattern) => _input = new RegexCursor(pattern);

    /// <param name="pattern">The expression as the grammar has it.</param>
    /// <param name="description">Names the rule in a time-out's message, after "the".</param>
    /// <param name="isWhole">Whether a match must be the whole of the text.</param>
    /// <exception cref="RegexSyntaxException">The pattern is malformed, or uses what .NET cannot do.</exception>
    public static GrammarRegex Translate(string pattern, string description, bool isWhole = false) =>
        NormalRegex.OfPattern(pattern).Read(normal => TranslateNormal(normal, description, isWhole));

    private static GrammarRegex TranslateNormal(string pattern, string description, bool isWhole)
    {
        if (pattern.Length > MaxLength)
        {
            throw new RegexSyntaxException($"The expression has more than {MaxLength} characters.", 0);
        }

        var translator = new RegexTranslator(pattern);
        translator.ReadPattern();
        var translation = isWhole ? $@"\A(?:{translator._output})\z" : translator._output.ToString();
        var regex = new GrammarRegex(description, translation, translator._required.Finish());
        try
        {
            _ = regex.Regex;
            return regex;
        }
        catch (ArgumentException e)
        {
            // The start of .NET's message quotes the translation, which the grammar's writer has never seen.
            string reason = Regex.Replace(e.Message, @"^(Invalid pattern '.*' at offset \d+\. |parsing "".*"" - )", "");
            throw new RegexSyntaxException(reason, 0);
        }
    }

    private void ReadPattern()
    {
        while (!_input.AtEnd)
        {
            int offset = _input.Offset;
            if (_input.TakeQuantifier() is { } quantifier)
            {
                Repeat(quantifier, offset);
            }
            else
            {
                ReadAtom(offset);
            }
        }

        if (_openGroups.Count > 0)
        {
            throw new RegexSyntaxException("This '(' is not closed.", _openGroups.Peek().Offset);
        }
    }

    private void ReadAtom(int offset)
    {
        switch (_input.TakeCodePoint())
        {
            case '\\':
                ReadEscape(offset);
                break;
            case '[':
                AddSet(CharacterClass.Read(_input));
                break;
            case '.':
                AddSet(new CharacterSet(".", MatchesSurrogates: true));
                break;
            case '(':
                OpenGroup(offset);
                break;
            case ')':
                CloseGroup(offset);
                break;
            case '|':
                _output.Append('|');
                _atom = -1;
                _required.NextAlternative(_openGroups.Count);
                break;
            case var anchor and ('^' or '$'):
                AddAtom(((char)anchor).ToString());
                break;
            case var literal:
                AddLiteral(literal, isEscaped: false);
                break;
        }
    }

    private void AddAtom(string text)
    {
        _atom = _output.Length;
        _output.Append(text);
        _required.Break();
    }

    /// <summary>Under * and + a set takes both halves of a surrogate pair anyway, and stays a fast loop.</summary>
    private void AddSet(CharacterSet set) =>
        AddAtom(set.MatchesSurrogates && !_input.At("*") && !_input.At("+") ? set.WholeCharacter : set.Pattern);

    private void AddLiteral(int codePoint, bool isEscaped)
    {
        string text = CharacterClass.TextOf(codePoint);
        _atom = _output.Length;
        if (text.Length > 1)
        {
            // A quantifier is to repeat both halves of the surrogate pair.
            _output.Append("(?:").Append(text).Append(')');
        }
        else
        {
            // Plain spaces and # stay plain, since (?x) gives them a meaning.
            _output.Append(isEscaped || text == "{" ? Regex.Escape(text) : text);
        }

        _required.Add(text, _openGroups.Count);
    }

    private void Repeat(string quantifier, int offset)
    {
        if (_atom < 0)
        {
            throw new RegexSyntaxException($"There is nothing for '{quantifier}' to repeat.", offset);
        }

        _output.Append(quantifier);
        if (_input.Take("+"))
        {
            _output.Insert(_atom, "(?>").Append(')');
        }
        else if (_input.Take("?"))
        {
            _output.Append('?');
        }

        _atom = -1;
        _required.DropLast();
    }

    private void ReadEscape(int offset)
    {
        if (_input.Take("Q"))
        {
            while (!_input.AtEnd && !_input.Take(@"\E"))
            {
                AddLiteral(_input.TakeCodePoint(), isEscaped: true);
            }
        }
        else if (_input.Take("R"))
        {
            AddAtom(@"(?>\r\n|[\n-\r\u0085\u2028\u2029])");
        }
        else if (_input.TakeAny("bBAZzG") is { } assertion)
        {
            AddAtom(@"\" + assertion);
        }
        else if (ReadReference() is { } reference)
        {
            AddReference(reference, offset);
        }
        else if (CharacterClass.ReadNamedEscape(_input) is { } set)
        {
            AddSet(set);
        }
        else
        {
            AddLiteral(CharacterClass.ReadEscapedCharacter(_input), isEscaped: true);
        }
    }

    /// <summary>The name or number of the group that an escape refers to, if it is such an escape.</summary>
    private string? ReadReference()
    {
        if ((_input.TakeBetween("g{", '}') ?? _input.TakeBetween("k{", '}')
            ?? _input.TakeBetween("k<", '>') ?? _input.TakeBetween("k'", '\'')) is { } name)
        {
            return name;
        }

        if (_input.Take("g"))
        {
            return (_input.Take("-") ? "-" : "") + _input.TakeDigits();
        }

        // A leading zero starts a character's octal number.
        return !_input.At("0") && _input.TakeDigits() is { Length: > 0 } digits ? digits : null;
    }

    private void AddReference(string reference, int offset)
    {
        if (!int.TryParse(reference, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number)
            && !_groupNumbers.TryGetValue(reference, out number))
        {
            throw new RegexSyntaxException($"No earlier group is named '{reference}'.", offset);
        }

        AddAtom(FormattableString.Invariant($@"\k<{(number < 0 ? _groupCount + 1 + number : number)}>"));
    }

    private void OpenGroup(int offset)
    {
        if (_input.Take("?#"))
        {
            _input.TakeUntil(')');
        }
        else if (_input.Take("?P="))
        {
            AddReference(_input.TakeUntil(')'), offset);
        }
        else if (_openGroups.Count == MaxDepth)
        {
            throw new RegexSyntaxException($"Groups nest over {MaxDepth} deep.", offset);
        }
        else
        {
            _openGroups.Push((offset, _output.Length));
            AddAtom("(" + ReadGroupKind(offset));
            _atom = -1;
        }
    }

    private string ReadGroupKind(int offset)
    {
        foreach (string kind in (string[])["?:", "?=", "?!", "?<=", "?<!", "?>"])
        {
            if (_input.Take(kind))
            {
                return kind;
            }
        }

        // A conditional, on a look-around or on a group.
        if (_input.At("?(?"))
        {
            _input.Take("?");
            return "?";
        }

        if (_input.Take("?("))
        {
            string group = _input.TakeUntil(')').Trim('<', '>', '\'');
            return _groupNumbers.TryGetValue(group, out int number) ? $"?({number})" : $"?({group})";
        }

        // .NET would number named groups after all others, so they lose their names.
        string? name =
            _input.TakeBetween("?<", '>') ?? _input.TakeBetween("?P<", '>') ?? _input.TakeBetween("?'", '\'');
        if (name == null && _input.Take("?"))
        {
            return "?" + ReadOptions(offset);
        }

        _groupCount++;
        if (name != null)
        {
            _groupNumbers[name] = _groupCount;
        }

        return "";
    }

    private string ReadOptions(int offset)
    {
        string options = _input.TakeWhile("imsx-");
        if (options.Length == 0 || !(_input.At(")") || _input.At(":")))
        {
            throw new RegexSyntaxException(
                "This kind of group is not supported. The options are i, m, s and x; there is no recursion.", offset);
        }

        if (_input.Take(":"))
        {
            return options + ":";
        }

        if (_openGroups.Count == 1)
        {
            _required.GiveUp();
        }

        return options;
    }

    private void CloseGroup(int offset)
    {
        if (_openGroups.Count == 0)
        {
            throw new RegexSyntaxException(@"This ')' closes nothing. Write '\)' for the character.", offset);
        }

        AddAtom(")");
        _atom = _openGroups.Pop().OutputStart;
    }
}
