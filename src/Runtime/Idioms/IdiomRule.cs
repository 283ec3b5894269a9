using GrammarGen.Mrs;
using GrammarGen.Parsing;
using GrammarGen.Unification;

namespace GrammarGen.Idioms;

/// <summary>An MRS transfer rule (Oepen 2008), as four partial MRSs that share their variables.</summary>
/// <param name="Input">What the rule removes.</param>
/// <param name="Context">What must be there too, and stays.</param>
/// <param name="Filter">What must not be there besides.</param>
/// <param name="Output">What the rule would add. An idiom check has no use for it.</param>
/// <param name="Equal">The variables that must be found with just their own sort.</param>
/// <param name="Subsume">The variables that must be found with their own sort or a more specific one.</param>
/// <param name="IsOptional">Whether the rule may be passed over where it applies.</param>
internal sealed record IdiomRule(
    MrsStructure Input,
    MrsStructure Context,
    MrsStructure Filter,
    MrsStructure Output,
    MrsVariable[] Equal,
    MrsVariable[] Subsume,
    bool IsOptional)
{
    /// <summary>The relations of input, context and filter, in the order in which they are matched.</summary>
    public Predication[] Relations { get; } = [.. Input.Relations, .. Context.Relations, .. Filter.Relations];

    /// <summary>For each of <see cref="Relations"/>, the predicates that it matches; null if it matches any.</summary>
    public HashSet<string>?[] Predicates { get; private set; } = [];

    /// <summary>Reads a rule off its feature structure. This clears the heap.</summary>
    public static IdiomRule Read(int number, Workspace workspace)
    {
        var tables = workspace.Tables;
        var unifier = workspace.Unifier;
        workspace.Shapes.Begin(isRestricted: false);
        var root = unifier.Build(tables.Idioms.Rules.Descriptions[number]);
        var reader = new MrsReader(workspace) { IsInternal = true };
        var flags = Find(root, "FLAGS");
        var isOptional = Find(flags, "OPTIONAL") is { IsNull: false } flag && tables.Signature.Name(flag.Type) == "+";
        var rule = new IdiomRule(
            Part("INPUT"), Part("CONTEXT"), Part("FILTER"), Part("OUTPUT"), List("EQUAL"), List("SUBSUME"), isOptional);
        rule.Predicates = Array.ConvertAll(rule.Relations, relation => Matches(relation.Predicate, tables.Idioms));
        return rule;

        Node Find(Node node, string feature) => unifier.Find(node, tables.Signature.Features.Find(feature));

        MrsStructure Part(string feature) => reader.ReadContent(Find(root, feature));

        MrsVariable[] List(string feature) =>
            [.. tables.Lists.Items(unifier, Find(flags, feature)).Select(item => reader.Variable(item)!)];
    }

    /// <summary>Whether there is a predicate for each relation that the rule needs.</summary>
    public bool MayApply(HashSet<string> present)
    {
        for (var i = 0; i < Relations.Length - Filter.Relations.Count; i++)
        {
            if (Predicates[i]?.Overlaps(present) == false)
            {
                return false;
            }
        }

        return true;
    }

    private static HashSet<string>? Matches(string predicate, IdiomTable table) =>
        table.Predicates.IndexOf(predicate) is var row and >= 0
            ? [.. table.Matches[row].ToArray().Select(name => table.MatchNames[name])]
            : null;
}
