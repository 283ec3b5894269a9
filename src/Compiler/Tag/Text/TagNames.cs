using System.Text.RegularExpressions;
using Antlr4.Runtime;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Tag;

/// <summary>How names are spelt in .tag.</summary>
internal static class TagNames
{
    public static bool IsPlain(string name) => name.Length > 0 && name.All(c =>
        char.IsLetterOrDigit(c) || c is '_' or '+' or '-' or '\'' or '$' or '%' or '&' or '?');

    public static string Write(string name) => IsPlain(name) ? name : Quote(name);

    public static string Quote(string name) => Quoting.Quote(name).Replace("\n", "\\n").Replace("\r", "\\r");

    public static string Read(IToken token) => NormalForm.Of(ReadAsWritten(token));

    /// <summary>A token's text holds only the escapes that <see cref="Quote"/> writes.</summary>
    public static string ReadAsWritten(IToken token)
    {
        var text = token.Text;
        return token.Type == TagTextLexer.QUOTED ? Regex.Unescape(text.Substring(1, text.Length - 2)) : text;
    }

    /// <summary>The category in a node's name that has no quotes: NP for NP_0.</summary>
    public static string CategoryOf(string name) => name.IndexOf('_') is > 0 and var at ? name.Substring(0, at) : name;
}
