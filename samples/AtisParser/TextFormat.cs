using System.Text;
using GrammarGen.Tag;

namespace AtisParser;

/// <summary>An answer for people to read, with an empty line after it.</summary>
internal static class TextFormat
{
    public static string Write(Answer answer)
    {
        var text = new StringBuilder().AppendLine(answer.Query);
        if (answer.Request is not { } request)
        {
            Line("no parse", answer.Error);
            return text.ToString();
        }

        Line("path", $"{answer.PathName}, {answer.Readings} {(answer.Readings == 1 ? "reading" : "readings")}");
        Line("tree", answer.Tree);
        Line("dependencies", string.Join(" ", answer.Dependencies.Select(Relation)));
        Line("request", request.ToString() is { Length: > 0 } slots ? slots : "nothing about a flight");
        return text.ToString();

        void Line(string name, object? value) => text.Append("  ").Append(name.PadRight(14)).Append(value).AppendLine();

        string Relation(Dependency word) => word.Head is { } head
            ? $"{word.Relation}({answer.Dependencies[head].Form}, {word.Form})"
            : $"{word.Relation}({word.Form})";
    }
}
