using System.Globalization;
using System.Text.RegularExpressions;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Explaining;

internal enum SignKind
{
    /// <summary>A name or text, whichever the grammar has.</summary>
    Bare,

    /// <summary>Text.</summary>
    Quoted,

    /// <summary>A name, with daughters if it is a rule's.</summary>
    Bracketed,
}

/// <summary>A sign as the command line gives it. A derivation may be in UDF, as <c>parse</c> prints it.</summary>
internal sealed partial record SignSyntax(SignKind Kind, string Text, SignSyntax[] Daughters)
{
    private const int MaxDepth = 200;

    /// <exception cref="UsageException">The brackets or quotes do not match.</exception>
    public static SignSyntax Read(string argument)
    {
        if (argument.Trim() is not ['(' or '"', ..])
        {
            return new SignSyntax(SignKind.Bare, argument.Trim(), []);
        }

        var tokens = new Queue<Match>(Token().Matches(argument));
        var sign = Read(0);
        return tokens.TryPeek(out var extra) ? throw Error(extra.Index, "expected the end") : sign;

        SignSyntax Read(int depth)
        {
            var token = tokens.Dequeue();
            if (token.Value is ")" or "\"" || depth > MaxDepth)
            {
                throw Error(token.Index, depth > MaxDepth ? "brackets nest too deeply" : $"unmatched {token.Value}");
            }

            if (token.Value != "(")
            {
                return token.Value is ['"', .. var text, '"']
                    ? new(SignKind.Quoted, Escape().Replace(text, "$1"), [])
                    : new(SignKind.Bare, token.Value, []);
            }

            List<SignSyntax> items = [];
            while (tokens.TryPeek(out var next) && next.Value != ")")
            {
                items.Add(Read(depth + 1));
            }

            return tokens.TryDequeue(out _)
                ? Node(items) ?? throw Error(token.Index, "expected a name after (")
                : throw Error(token.Index, "unmatched (");
        }

        UsageException Error(int index, string what) => new($"in {argument}, at character {index + 1}: {what}");
    }

    private static SignSyntax? Node(List<SignSyntax> items) => items switch
    {
        [{ Kind: SignKind.Quoted } form, ..] => form,
        [var id, var name, var score, var from, var to, .. var daughters] when AreNumbers(id, score, from, to) =>
            new(SignKind.Bracketed, name.Text, [.. daughters]),
        [{ Kind: SignKind.Bare } name, .. var daughters] => new(SignKind.Bracketed, name.Text, [.. daughters]),
        _ => null,
    };

    private static bool AreNumbers(params SignSyntax[] items) => items.All(item =>
        item.Kind == SignKind.Bare && double.TryParse(item.Text, CultureInfo.InvariantCulture, out _));

    [GeneratedRegex("""[()]|"(?:[^"\\]|\\.)*"|"|[^\s()"]+""")]
    private static partial Regex Token();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
