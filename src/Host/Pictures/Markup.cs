using System.Text;
using GrammarGen.Host.Screens;

namespace GrammarGen.Host.Pictures;

/// <summary>Keeps users' text from being taken for markup.</summary>
internal static class Markup
{
    /// <summary>For the content or a quoted attribute of an element, in HTML or SVG.</summary>
    public static string Xml(string text) => Replace(text, letter => letter switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#39;",
        _ => null,
    });

    /// <summary>It gives the same letters in the font encodings OT1, T1 and Unicode, and no ligatures.</summary>
    public static string Latex(string text) => Replace(text, letter => letter switch
    {
        '{' or '}' or '$' or '&' or '#' or '_' or '%' => $"\\{letter}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '"' => @"\texttt{\char34}",
        '`' => @"\textasciigrave{}",
        'ε' when text.Length == 1 => @"$\varepsilon$",
        '-' or '\'' or ',' when text.Contains($"{letter}{letter}", StringComparison.Ordinal) => $"{letter}\\kern0pt ",
        _ => null,
    });

    private static string Replace(string text, Func<char, string?> escape)
    {
        var escaped = new StringBuilder();
        foreach (char letter in Columns.Printable(text))
        {
            _ = escape(letter) is { } replacement ? escaped.Append(replacement) : escaped.Append(letter);
        }

        return escaped.ToString();
    }
}
