using System.Globalization;
using System.Text;
using GrammarGen.Text;

namespace GrammarGen.Mrs;

/// <summary>Writes SimpleMRS as ACE does: a variable's properties stand at its first mention.</summary>
internal sealed class SimpleMrsWriter
{
    private readonly StringBuilder _text = new();
    private readonly HashSet<MrsVariable> _described = [];

    private SimpleMrsWriter()
    {
    }

    /// <summary>Writes one line or, if <paramref name="indented"/>, a line for each part and predication.</summary>
    public static string Write(MrsStructure mrs, bool indented = false)
    {
        var writer = new SimpleMrsWriter();
        writer.WriteStructure(mrs, indented ? "\n  " : " ", indented ? "\n          " : "  ");
        return writer._text.ToString();
    }

    public static string Write(Predication predication)
    {
        var writer = new SimpleMrsWriter();
        writer.WritePredication(predication);
        return writer._text.ToString();
    }

    public static string Constant(MrsArgument argument) => Symbol(argument.Spelling ?? "", argument.IsQuoted);

    private static string Symbol(string text, bool isQuoted = false) =>
        isQuoted || !IsBare(text) ? Quoting.Quote(text) : text;

    private static bool IsBare(string text)
    {
        foreach (char c in text)
        {
            if (c is '"' or '\'' or ':' or '<' or '>' or '[' or ']' || char.IsWhiteSpace(c))
            {
                return false;
            }
        }

        return text.Length > 0;
    }

    private void WriteStructure(MrsStructure mrs, string betweenParts, string betweenPredications)
    {
        _text.Append("[ ");
        WritePart("LTOP: ", mrs.Top, betweenParts);
        WritePart("INDEX: ", mrs.Index, betweenParts);
        _text.Append("RELS: <");
        for (int i = 0; i < mrs.Relations.Count; i++)
        {
            _text.Append(i == 0 ? " " : betweenPredications);
            WritePredication(mrs.Relations[i]);
        }

        _text.Append(" >").Append(betweenParts);
        WriteConstraints("HCONS: <", mrs.HandleConstraints);
        if (mrs.HasIcons)
        {
            _text.Append(betweenParts);
            WriteConstraints("ICONS: <", mrs.IndividualConstraints);
        }

        _text.Append(" ]");
    }

    private void WritePart(string opening, MrsVariable? variable, string closing)
    {
        if (variable is not null)
        {
            _text.Append(opening);
            WriteVariable(variable);
            _text.Append(closing);
        }
    }

    private void WritePredication(Predication predication)
    {
        _text.Append("[ ").Append(Symbol(predication.Spelling, predication.IsQuoted))
            .Append('<').Append(predication.From.ToString(CultureInfo.InvariantCulture))
            .Append(':').Append(predication.To.ToString(CultureInfo.InvariantCulture)).Append("> LBL: ");
        WriteVariable(predication.Label);
        foreach (var argument in predication.Arguments)
        {
            _text.Append(' ').Append(argument.Role).Append(": ");
            if (argument.Variable is { } variable)
            {
                WriteVariable(variable);
            }
            else
            {
                _text.Append(Constant(argument));
            }
        }

        _text.Append(" ]");
    }

    private void WriteConstraints(string opening, IReadOnlyList<MrsConstraint> constraints)
    {
        _text.Append(opening);
        foreach (var constraint in constraints)
        {
            _text.Append(' ');
            WriteVariable(constraint.Left);
            _text.Append(' ').Append(constraint.Relation).Append(' ');
            WriteVariable(constraint.Right);
        }

        _text.Append(" >");
    }

    private void WriteVariable(MrsVariable variable)
    {
        _text.Append(variable.Sort).Append(variable.Id);
        if (variable.Properties.Count == 0 || !_described.Add(variable))
        {
            return;
        }

        _text.Append(" [ ").Append(variable.Sort);
        foreach (var property in variable.Properties)
        {
            _text.Append(' ').Append(property.Key).Append(": ").Append(Symbol(property.Value));
        }

        _text.Append(" ]");
    }
}
