using System.Text.RegularExpressions;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Fuzzing;

/// <summary>Damages a text. Bytes are mutated as the characters of Latin-1.</summary>
internal sealed partial class Mutator(Random random)
{
    private static readonly string[] Openers =
        ["[", "(", "<", "{", "<!", "[ A ", "(a ", "(S ", "<a>", "#|", "\"", "\\", "(?:", "a.", "a & ", "(1 a 0 0 1 "];

    private static readonly string[] Numbers =
    [
        "0", "1", "-1", "2", "31", "32", "64", "255", "65536", "2000000000", "2147483647", "2147483648", "-2147483648",
        "9223372036854775807", "99999999999999999999999", "1e308", "-1e308", "1e999", "NaN", "Infinity", "\u0663",
    ];

    private static readonly string[] Oddities =
    [
        "\0", "\r", "\n", "\t", " ", "\uFEFF", "\u00A0", "\u2028", "\uD800", "\uDC00", "\U0001F600", "\u0130", "\uFFFF",
        "\"\"", "*top*", "..", "/", "%", "*", "+", "?", "!", "^", "$", "@", "#", "=", "|", ";", ":", ",", ".", "_", "-",
    ];

    /// <param name="text">What to damage, in one to three places.</param>
    /// <param name="others">Texts to splice pieces in from.</param>
    public string Mutate(string text, IReadOnlyList<string> others)
    {
        for (var count = random.Next(3) == 0 ? random.Next(2, 4) : 1; count > 0; count--)
        {
            text = random.Next(12) switch
            {
                0 or 1 => Characters(text),
                2 or 3 => Parts(text, Token()),
                4 or 5 => Parts(text, Word()),
                6 => Parts(text, Line()),
                7 => Parts(text, Group()),
                8 => Replace(text, Pick(Spans(text, Token())), Piece(Pick(others))),
                9 => Repeated(text),
                10 => Replace(text, Pick(Spans(text, Number())), Pick(Numbers)),
                _ => Replace(text, Pick(Spans(text, Token())), Pick(Oddities)),
            };
        }

        return text;
    }

    [GeneratedRegex(@"[\w-]+|\S")]
    private static partial Regex Token();

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@".+\n?")]
    private static partial Regex Line();

    [GeneratedRegex(@"\[[^][]*\]|\([^()]*\)|<[^<>]*>|\{[^{}]*\}|""[^""]*""", RegexOptions.NonBacktracking)]
    private static partial Regex Group();

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"^ *;.*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    private static string Replace(string text, Range span, string by) => text[..span.Start] + by + text[span.End..];

    /// <summary>Damage to a comment would mostly be wasted.</summary>
    private static List<Range> Spans(string text, Regex pattern) =>
    [
        .. pattern.Matches(Comment().Replace(text, comment => new string('\n', comment.Length)))
            .Select(match => match.Index..(match.Index + match.Length)).DefaultIfEmpty(0..0),
    ];

    private T Pick<T>(IReadOnlyList<T> all) => all[random.Next(all.Count)];

    private string Piece(string text)
    {
        var at = random.Next(text.Length + 1);
        return text.Substring(at, Math.Min(text.Length - at, random.Next(200)));
    }

    private string Characters(string text)
    {
        var at = random.Next(text.Length + 1);
        var one = at..Math.Min(text.Length, at + 1);
        return random.Next(6) switch
        {
            0 => text[..at],
            1 => Replace(text, one, ""),
            2 => Replace(text, one, ((char)random.Next(256)).ToString()),
            3 => Replace(text, one, string.Concat(text[one].Select(c => (char)(c ^ (1 << random.Next(8)))))),
            4 => text.Insert(at, Pick(Oddities)),
            _ => text.Remove(at, Math.Min(text.Length - at, random.Next(100))),
        };
    }

    /// <summary>Deletes, doubles, replaces or adds a part. Such mutants are the likeliest to compile.</summary>
    private string Parts(string text, Regex pattern)
    {
        var spans = Spans(text, pattern);
        var (own, other) = (Pick(spans), text[Pick(spans)]);
        return Replace(text, own, random.Next(6) switch
        {
            0 => "",
            1 => $"{text[own]} {text[own]}",
            2 => $"{other} {text[own]}",
            _ => other,
        });
    }

    private string Repeated(string text)
    {
        var (spans, times) = (Spans(text, Token()), Pick([3, 33, 65, 300, 3000, 30_000]));
        var first = random.Next(spans.Count);
        var run = spans[first].Start..spans[Math.Min(spans.Count - 1, first + random.Next(4))].End;
        var unit = random.Next(2) == 0 || text[run].Length > 40 ? Pick(Openers) : text[run] + Pick(["", " "]);
        return text.Insert(run.Start.Value, unit.Times(times));
    }
}
