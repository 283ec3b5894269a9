using System.Text.RegularExpressions;

namespace GrammarGen.Tokenization;

/// <summary>
/// A regular expression that a grammar wrote, in .NET's syntax and under a time limit. It is thread-safe, and is built
/// only when some text has a chance of matching, which for most of a tokeniser's hundreds of rules is never.
/// </summary>
/// <param name="description">Names the rule in messages.</param>
/// <param name="pattern">The expression.</param>
/// <param name="requiredText">Strings of which every match has at least one; none if nothing is known.</param>
internal sealed class GrammarRegex(string description, string pattern, string[] requiredText)
{
    public const int TimeLimitSeconds = 2;

    private Regex? _regex;

    public string Description => description;

    /// <exception cref="ArgumentException">The pattern is malformed.</exception>
    public Regex Regex =>
        _regex ??= new(pattern, RegexOptions.CultureInvariant, TimeSpan.FromSeconds(TimeLimitSeconds));

    public static GrammarRegex Read(BinaryReader reader)
    {
        var requiredText = new string[reader.ReadInt32()];
        for (int i = 0; i < requiredText.Length; i++)
        {
            requiredText[i] = reader.ReadString();
        }

        return new GrammarRegex(reader.ReadString(), reader.ReadString(), requiredText);
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(requiredText.Length);
        foreach (string text in requiredText)
        {
            writer.Write(text);
        }

        writer.Write(description);
        writer.Write(pattern);
    }

    /// <summary>The first match, or null.</summary>
    /// <exception cref="TimeoutException">The search took too long.</exception>
    public Match? Match(string text) => MayMatch(text) ? Search(text, null) : null;

    /// <summary>The match after another one, or null.</summary>
    /// <exception cref="TimeoutException">The search took too long.</exception>
    public Match? NextMatch(Match previous) => Search("", previous);

    private bool MayMatch(string text)
    {
        foreach (string required in requiredText)
        {
            if (text.Contains(required))
            {
                return true;
            }
        }

        return requiredText.Length == 0;
    }

    private Match? Search(string text, Match? previous)
    {
        try
        {
            Match match = previous == null ? Regex.Match(text) : previous.NextMatch();
            return match.Success ? match : null;
        }
        catch (RegexMatchTimeoutException e)
        {
            throw new TimeoutException($"The {description} took more than {TimeLimitSeconds} s to match.", e);
        }
    }
}
