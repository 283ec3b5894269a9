using System.Globalization;
using System.Text;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>A .NET pattern for one character.</summary>
/// <param name="Pattern">The pattern.</param>
/// <param name="MatchesSurrogates">Whether it takes each half of a surrogate pair, as "." and "[^a]" do.</param>
internal readonly record struct CharacterSet(string Pattern, bool MatchesSurrogates)
{
    public string WholeCharacter => $@"(?:(?![\uDC00-\uDFFF]){Pattern}(?>[\uDC00-\uDFFF]?))";
}

/// <summary>Translates bracketed classes, and the escapes that stand for one character or for a class.</summary>
internal sealed class CharacterClass
{
    private const string HexDigits = "0123456789abcdefABCDEF";
    private const int FirstAstral = 0x10000;

    /// <summary>What can stand between .NET's brackets.</summary>
    private readonly StringBuilder _members = new();

    /// <summary>What cannot: characters of two UTF-16 units, and negated classes.</summary>
    private readonly List<string> _alternatives = [];

    /// <summary>Reads a class from after its opening bracket.</summary>
    public static CharacterSet Read(RegexCursor input)
    {
        int offset = input.Offset - 1;
        bool isNegated = input.Take("^");
        var set = new CharacterClass();
        do
        {
            if (input.AtEnd)
            {
                throw new RegexSyntaxException(@"This '[' is not closed. Write '\[' for the character.", offset);
            }

            set.ReadMember(input);
        }
        while (!input.Take("]"));
        return set.Build(isNegated);
    }

    /// <summary>Reads an escape such as \d or \p{L} from after its backslash, if there is one.</summary>
    public static CharacterSet? ReadNamedEscape(RegexCursor input) =>
        ReadClassEscape(input) is var (members, isNegated)
            ? new CharacterSet(isNegated ? $"[^{members}]" : $"[{members}]", isNegated)
            : null;

    /// <summary>Reads the escape of one character from after its backslash.</summary>
    public static int ReadEscapedCharacter(RegexCursor input)
    {
        int offset = input.Offset - 1;
        return input.TakeCodePoint() switch
        {
            'a' => '\a',
            'b' => '\b',
            'e' => 0x1B,
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'c' => char.ToUpperInvariant((char)input.TakeCodePoint()) ^ 0x40,
            '0' => Convert.ToInt32("0" + input.TakeWhile("01234567", 2), 8),
            'x' => Hex(input.Take("{") ? input.TakeUntil('}') : input.TakeWhile(HexDigits, 2), offset),
            'u' => Hex(input.TakeWhile(HexDigits, 4), offset),
            var c and >= '1' and <= '7' => Convert.ToInt32((char)c + input.TakeWhile("01234567", 2), 8),
            var c and ((>= 'a' and <= 'z') or (>= 'A' and <= 'Z')) =>
                throw new RegexSyntaxException($@"The escape '\{(char)c}' is not supported.", offset),
            var c => c,
        };
    }

    public static string TextOf(int codePoint) =>
        codePoint < FirstAstral ? ((char)codePoint).ToString() : char.ConvertFromUtf32(codePoint);

    private static int Hex(string digits, int offset) =>
        int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value)
        && value is >= 0 and <= 0x10FFFF
            ? value
            : throw new RegexSyntaxException(@"Expected a character's number in hexadecimal, as in \x{2019}.", offset);

    private static (string Members, bool IsNegated)? ReadClassEscape(RegexCursor input)
    {
        int offset = input.Offset - 1;
        if (input.TakeAny("dDsSwWhHvVpP") is not { } letter)
        {
            return null;
        }

        bool isNegated = char.IsUpper(letter);
        if (letter is not ('p' or 'P'))
        {
            return (char.ToLowerInvariant(letter) switch
            {
                'h' => NamedClass("blank")!,
                'v' => @"\n-\r\u0085\u2028\u2029",
                var same => @"\" + same,
            }, isNegated);
        }

        string name = input.Take("{") ? input.TakeUntil('}') : TextOf(input.TakeCodePoint());
        isNegated ^= name.StartsWith("^", StringComparison.Ordinal);
        return (Property(name.TrimStart('^'), offset), isNegated);
    }

    private static string Property(string name, int offset)
    {
        bool hasPrefix = name.Length > 2 && name[0] == 'I' && name[1] is 's' or 'n';
        string bare = hasPrefix ? name.Substring(2) : name;

        // .NET knows Unicode's categories and blocks but no scripts, so a script is taken for the block of its name.
        return NamedClass(bare.ToLowerInvariant()) ?? (bare.Length switch
        {
            0 => throw new RegexSyntaxException(@"Expected a property, as in \p{Lu}.", offset),
            <= 2 => $@"\p{{{bare}}}",
            _ => $@"\p{{Is{bare}}}",
        });
    }

    private static string? NamedClass(string name) => name switch
    {
        "alpha" or "alphabetic" or "letter" => @"\p{L}",
        "alnum" => @"\p{L}\p{Nd}",
        "upper" or "uppercase" => @"\p{Lu}",
        "lower" or "lowercase" => @"\p{Ll}",
        "l&" => @"\p{Lu}\p{Ll}\p{Lt}",
        "digit" => @"\d",
        "xdigit" => "0-9a-fA-F",
        "word" => @"\w",
        "space" => @"\s",
        "blank" => @"\t\p{Zs}",
        "punct" => @"\p{P}\p{S}",
        "cntrl" => @"\p{Cc}",
        "graph" => @"\p{L}\p{M}\p{N}\p{P}\p{S}",
        "print" => @"\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}",
        "ascii" => @"\u0000-\u007F",
        "han" => @"\u2E80-\u2FDF\u3005\u3007\u3021-\u3029\u3400-\u4DBF\u4E00-\u9FFF\uF900-\uFAFF",
        "hangul" => @"\u1100-\u11FF\u3131-\u318E\uAC00-\uD7FF",
        "latin" => @"a-zA-Z\u00AA\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02B8\u1E00-\u1EFF",
        _ => null,
    };

    private static (string Members, bool IsNegated)? ReadNamedMember(RegexCursor input)
    {
        int offset = input.Offset;
        if (input.Take("[:"))
        {
            bool isNegated = input.Take("^");
            string name = input.TakeWhile("abcdefghijklmnopqrstuvwxyz");
            if (name.Length > 0 && input.Take(":]"))
            {
                return NamedClass(name) is { } members
                    ? (members, isNegated)
                    : throw new RegexSyntaxException($"There is no class [:{name}:].", offset);
            }
        }
        else if (input.Take(@"\") && ReadClassEscape(input) is { } escape)
        {
            return escape;
        }

        input.Offset = offset;
        return null;
    }

    private static int ReadCharacter(RegexCursor input) =>
        input.Take(@"\") ? ReadEscapedCharacter(input) : input.TakeCodePoint();

    private static string Units(int first, int last) =>
        first == last ? $@"\u{first:X4}" : $@"\u{first:X4}-\u{last:X4}";

    private void ReadMember(RegexCursor input)
    {
        int offset = input.Offset;
        if (ReadNamedMember(input) is var (members, isNegated))
        {
            if (isNegated)
            {
                _alternatives.Add(new CharacterSet($"[^{members}]", true).WholeCharacter);
            }
            else
            {
                _members.Append(members);
            }

            return;
        }

        int first = ReadCharacter(input);
        int afterFirst = input.Offset;
        if (input.Take("-") && !input.AtEnd && !input.At("]") && ReadNamedMember(input) == null)
        {
            int last = ReadCharacter(input);
            if (last < first)
            {
                throw new RegexSyntaxException("This range runs backwards.", offset);
            }

            AddRange(first, last);
        }
        else
        {
            input.Offset = afterFirst;
            AddRange(first, first);
        }
    }

    private void AddRange(int first, int last)
    {
        if (first < FirstAstral)
        {
            _members.Append(Units(first, Math.Min(last, FirstAstral - 1)));
            first = FirstAstral;
        }

        // A block of 1,024 characters shares its high surrogate; whole blocks are taken together.
        while (first <= last)
        {
            bool isWhole = (first & 0x3FF) == 0 && (first | 0x3FF) <= last;
            int end = isWhole ? ((last + 1) & ~0x3FF) - 1 : Math.Min(first | 0x3FF, last);
            (string from, string to) = (TextOf(first), TextOf(end));
            _alternatives.Add($"[{Units(from[0], to[0])}][{Units(from[1], to[1])}]");
            first = end + 1;
        }
    }

    private CharacterSet Build(bool isNegated)
    {
        if (_alternatives.Count == 0)
        {
            return new CharacterSet(isNegated ? $"[^{_members}]" : $"[{_members}]", isNegated);
        }

        string any = string.Join("|", _members.Length > 0 ? _alternatives.Append($"[{_members}]") : _alternatives);
        string pattern = isNegated ? new CharacterSet($@"(?!{any})[\s\S]", true).WholeCharacter : $"(?>{any})";
        return new CharacterSet(pattern, MatchesSurrogates: false);
    }
}
