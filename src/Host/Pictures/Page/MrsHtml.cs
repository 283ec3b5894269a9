using GrammarGen.Mrs;

namespace GrammarGen.Host.Pictures.Page;

/// <summary>An MRS as a table, in which the uses of a variable are linked.</summary>
internal sealed class MrsHtml
{
    private readonly List<MrsVariable> _mentioned = [];

    public static string Of(MrsStructure mrs) => new MrsHtml().Write(mrs);

    private static string Row(string name, string separator, IEnumerable<string> items) =>
        items.ToList() is [_, ..] all ? $"<tr><th>{name}</th><td>{string.Join(separator, all)}</td></tr>\n" : "";

    private static string Pair(string name, string value) => $"<span class=\"role\">{Markup.Xml(name)}</span> {value}";

    private string Write(MrsStructure mrs) => string.Concat(
        "<figure class=\"mrs links\"><figcaption>MRS</figcaption><table>\n",
        Row("TOP", "", mrs.Top is { } top ? [Variable(top)] : []),
        Row("INDEX", "", mrs.Index is { } index ? [Variable(index)] : []),
        Row("RELS", "", mrs.Relations.Select(Predication)),
        Row("HCONS", ", ", mrs.HandleConstraints.Select(Constraint)),
        Row("ICONS", ", ", mrs.IndividualConstraints.Select(Constraint)),
        Row("", "", _mentioned.Distinct().Where(one => one.Properties is not []).ToList().Select(Properties)),
        "</table></figure>\n");

    private string Variable(MrsVariable variable)
    {
        _mentioned.Add(variable);
        return $"<var tabindex=\"0\" data-link=\"{variable.Id}\">{Markup.Xml(variable.ToString())}</var>";
    }

    private string Predication(Predication relation)
    {
        string span = relation.From < 0 ? "" : $"<span class=\"role\">&lt;{relation.From}:{relation.To}&gt;</span>";
        var arguments = relation.Arguments.Select(argument => Pair(
            argument.Role,
            argument.Variable is { } variable ? Variable(variable) : Markup.Xml(SimpleMrsWriter.Constant(argument))));
        return $"<div>{Variable(relation.Label)}: <b>{Markup.Xml(relation.Predicate)}</b>{span}"
            + $"({string.Join(", ", arguments)})</div>";
    }

    private string Constraint(MrsConstraint constraint) =>
        $"<span>{Variable(constraint.Left)} {Markup.Xml(constraint.Relation)} {Variable(constraint.Right)}</span>";

    private string Properties(MrsVariable variable) => $"<div>{Variable(variable)}: "
        + $"{string.Join(", ", variable.Properties.Select(one => Pair(one.Key, Markup.Xml(one.Value))))}</div>";
}
