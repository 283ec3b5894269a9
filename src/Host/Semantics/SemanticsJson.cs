using System.Text;
using GrammarGen.Mrs;

namespace GrammarGen.Host.Semantics;

/// <summary>Writes MRS, DMRS and EDS in DELPH-IN's JSON schemas, on one line.</summary>
internal static class SemanticsJson
{
    public static string Write(MrsStructure mrs)
    {
        var constraints = mrs.HandleConstraints.Select(c => Constraint(c, "high", "low"))
            .Concat(mrs.IndividualConstraints.Select(c => Constraint(c, "left", "right")));
        return Map(
            ("top", Text(mrs.Top) ?? "null"),
            ("index", Text(mrs.Index)),
            ("relations", List(mrs.Relations.Select(Relation))),
            ("constraints", List(constraints)),
            ("variables", Map(Variables(mrs).Select(v => ($"{v}", (string?)Map(Description(v)))))));
    }

    public static string Write(Dmrs dmrs) => Map(
        ("top", NodeId(dmrs.Top)),
        ("index", NodeId(dmrs.Index)),
        ("nodes", List(dmrs.Nodes.Select((node, i) => Map(
            ("nodeid", NodeId(i)),
            ("predicate", Text(node.Name)),
            ("sortinfo", Dmrs.SortOf(node) is { } sort
                ? Map(Properties(node.Described).Append(("cvarsort", Text(sort))))
                : null),
            ("carg", Text(node.Constant)),
            ("lnk", Span(node)))))),
        ("links", List(dmrs.Links.Select(link => Map(
            ("from", NodeId(link.From)),
            ("to", NodeId(link.To)),
            ("rargname", Text(link.Role)),
            ("post", Text(link.Post)))))));

    public static string Write(Eds eds) => Map(
        ("top", eds.Top is { } top ? Text(eds.Nodes[top].Id) : "null"),
        ("nodes", Map(eds.Nodes.Select(node => (node.Id, (string?)Node(node, eds))))));

    private static string Node(EdsNode node, Eds eds) => Map(
    [
        ("label", Text(node.Predication.Name)),
        ("edges", Map(node.Edges.Select(edge => (edge.Key, Text(eds.Nodes[edge.Value].Id))))),
        ("lnk", Span(node.Predication)),
        ("carg", Text(node.Predication.Constant)),
        .. Description(node.Predication.Described),
    ]);

    private static string Relation(Predication relation) => Map(
        ("label", Text(relation.Label)),
        ("predicate", Text(relation.Name)),
        ("arguments", Map(relation.Arguments.Select(a => (a.Role, Text(a.Variable) ?? Text(a.Constant))))),
        ("lnk", Span(relation)));

    private static string Constraint(MrsConstraint constraint, string left, string right) =>
        Map(("relation", Text(constraint.Relation)), (left, Text(constraint.Left)), (right, Text(constraint.Right)));

    private static IEnumerable<MrsVariable> Variables(MrsStructure mrs) => new[] { mrs.Top, mrs.Index }
        .Concat(mrs.Relations.SelectMany(r => r.Arguments.Select(a => a.Variable).Prepend(r.Label)))
        .Concat(mrs.HandleConstraints.Concat(mrs.IndividualConstraints).SelectMany(c => new[] { c.Left, c.Right }))
        .OfType<MrsVariable>()
        .Distinct();

    private static (string, string?)[] Description(MrsVariable? variable) =>
    [
        ("type", Text(variable?.Sort)),
        ("properties", variable?.Properties.Count > 0 ? Map(Properties(variable)) : null),
    ];

    private static IEnumerable<(string, string?)> Properties(MrsVariable? variable) =>
        variable.NormalProperties().Select(property => (property.Name, Text(property.Value)));

    private static string? Span(Predication node) =>
        node.HasSpan ? Map(("from", $"{node.From}"), ("to", $"{node.To}")) : null;

    private static string? NodeId(int? position) => position is null ? null : $"{Dmrs.FirstId + position}";

    private static string? Text(object? value) =>
        value is null ? null : new StringBuilder().AppendJson(value.ToString()).ToString();

    private static string List(IEnumerable<string> items) => $"[{string.Join(',', items)}]";

    /// <summary>An object of the members that have a value, which is JSON already.</summary>
    private static string Map(params IEnumerable<(string Name, string? Json)> members) =>
        $"{{{string.Join(',', members.Where(m => m.Json is not null).Select(m => $"{Text(m.Name)}:{m.Json}"))}}}";
}
