using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Statements;

/// <summary>
/// A format whose statements start with a keyword in the first column, as those of .tag and .sfg do. So no word is
/// reserved anywhere else, and after an error the next statement is easily found.
/// </summary>
/// <param name="firstType">
/// The first keyword's token type. The others follow it, and after them comes the type of a word that is none.
/// </param>
/// <param name="examples">A statement for each keyword. The first is the line that gives a file's version.</param>
internal sealed class StatementFormat(int firstType, string[] examples)
{
    public required DiagnosticRule SyntaxRule { get; init; }

    public required DiagnosticRule VersionRule { get; init; }

    public string[] Keywords { get; } = Array.ConvertAll(examples, example => example.Split(' ')[0]);

    public int VersionType => firstType;

    public string VersionLine => examples[0];

    public string Version => VersionLine.Split(' ')[1];

    public string Extension => "." + Keywords[0];

    private int BadKeyword => firstType + examples.Length;

    /// <summary>The token type of a name in the first column.</summary>
    public int TypeOf(string name) =>
        Array.IndexOf(Keywords, name) is >= 0 and var keyword ? firstType + keyword : BadKeyword;

    public bool IsKeyword(int type) => type >= firstType && type < BadKeyword;

    public bool EndsStatement(int type) => IsKeyword(type) || type == BadKeyword || type == TokenConstants.EOF;

    public string ExampleOf(int keyword) => examples[keyword - firstType];
}
