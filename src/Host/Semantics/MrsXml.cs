using System.Globalization;
using System.Text;
using GrammarGen.Mrs;

namespace GrammarGen.Host.Semantics;

/// <summary>Writes an <c>mrs</c> element of MRX, the XML form of MRS, on one line.</summary>
internal sealed class MrsXml
{
    private const string PartsOfSpeech = "nvajrscpqxud";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly StringBuilder _text = new();
    private readonly HashSet<MrsVariable> _described = [];

    private MrsXml()
    {
    }

    public static string Write(MrsStructure mrs) => new MrsXml().Structure(mrs);

    private static string Escape(string text) => string.Concat(text.Select(c => c switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\t' or '\n' or '\r' or '\u0085' or '\u2028' or '\u2029' => $"&#{(int)c};",
        < ' ' or >= '\uFFFE' => "\uFFFD", // XML has no way to write these.
        _ => c.ToString(),
    }));

    private static string Label(MrsVariable? label) => label is null ? "" : $"<label vid=\"{label.Id}\"/>";

    private static string Predicate(string name) => name.Split('_') switch
    {
        _ when name.Any(char.IsWhiteSpace) => $"<spred>{Escape(name)}</spred>",
        ["", not "" and var lemma, [var pos], .. ([] or [not ""]) and var sense] when PartsOfSpeech.Contains(pos) =>
            $"<realpred lemma=\"{Escape(lemma)}\" pos=\"{pos}\""
            + (sense is [var only] ? $" sense=\"{Escape(only)}\"/>" : "/>"),
        ["", ..] => $"<spred>{Escape(name)}</spred>",
        _ => $"<pred>{Escape(name)}</pred>",
    };

    private string Structure(MrsStructure mrs)
    {
        _text.Append("<mrs>").Append(Label(mrs.Top)).Append(Variable(mrs.Index));
        foreach (var relation in mrs.Relations)
        {
            WriteRelation(relation);
        }

        foreach (var constraint in mrs.HandleConstraints)
        {
            _text.Append(Invariant, $"<hcons hreln=\"{Escape(constraint.Relation)}\">")
                .Append(Invariant, $"<hi>{Variable(constraint.Left)}</hi>")
                .Append(Invariant, $"<lo>{Label(constraint.Right)}</lo></hcons>");
        }

        foreach (var constraint in mrs.IndividualConstraints)
        {
            _text.Append(Invariant, $"<icons ireln=\"{Escape(constraint.Relation)}\">")
                .Append(Invariant, $"<left>{Variable(constraint.Left)}</left>")
                .Append(Invariant, $"<right>{Variable(constraint.Right)}</right></icons>");
        }

        return _text.Append("</mrs>").ToString();
    }

    private void WriteRelation(Predication relation)
    {
        _text.Append(relation.HasSpan ? $"<ep cfrom=\"{relation.From}\" cto=\"{relation.To}\">" : "<ep>")
            .Append(Predicate(relation.Name)).Append(Label(relation.Label));
        foreach (var argument in relation.Arguments)
        {
            _text.Append(Invariant, $"<fvpair><rargname>{Escape(argument.Role)}</rargname>")
                .Append(argument.Constant is { } text ? $"<constant>{Escape(text)}</constant>" : "")
                .Append(Variable(argument.Variable))
                .Append("</fvpair>");
        }

        _text.Append("</ep>");
    }

    /// <summary>A variable's properties stand at its first mention.</summary>
    private string Variable(MrsVariable? variable)
    {
        if (variable is null)
        {
            return "";
        }

        string properties = string.Concat((_described.Add(variable) ? variable.NormalProperties() : []).Select(
            p => $"<extrapair><path>{Escape(p.Name)}</path><value>{Escape(p.Value)}</value></extrapair>"));
        return $"<var vid=\"{variable.Id}\" sort=\"{Escape(variable.Sort)}\""
            + (properties.Length == 0 ? "/>" : $">{properties}</var>");
    }
}
