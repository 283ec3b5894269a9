using GrammarGen.Text;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Cleaning;

/// <summary>Says why spring cleaning keeps a type, link by link, down to an instance or a setting.</summary>
internal sealed class KeptTypeExplainer(GrammarModel model, TypeUsage usage)
{
    private const int MaxUsers = 5;

    /// <summary>Lines of text, or null if there is no such type.</summary>
    public static IReadOnlyList<string>? Explain(
        CheckedGrammar grammar, string typeName, CancellationToken cancellation)
    {
        var type = grammar.Model.Signature.Types.Find(NormalForm.Of(typeName).ToLowerInvariant());
        return type == TypeId.None
            ? null
            : new KeptTypeExplainer(grammar.Model, new TypeUsage(grammar, keepsSilenced: true, cancellation))
                .Explain(type);
    }

    private static string Place(Reason reason) => reason.At.File is null ? "" : $" ({reason.At})";

    private List<string> Explain(TypeId type)
    {
        var title = model.Types[(int)type] is { } definition ? $"{Name(type)} ({definition.Location})" : Name(type);
        if (!usage.IsNeeded(type))
        {
            return model.IsGenerated(type)
                ? [$"{title} is a generated lower bound, which no sign can have."]
                : [$"{title} is unused.", .. Users(type)];
        }

        List<string> lines = [$"{title} is kept:"];
        HashSet<TypeId> seen = [];
        var next = type;
        var isAtRunTime = false;
        while (next != TypeId.None && seen.Add(next))
        {
            var reason = isAtRunTime ? usage.Reachable.ReasonFor(next) : usage.ReasonFor(next);
            lines.Add($"  {Name(next)} {Phrase(reason)}.");
            isAtRunTime = reason.Role is Role.Meet or Role.Expanded or Role.LowerBound
                && reason.Of != TypeId.None && usage.Reachable.Contains(reason.Of);
            next = reason.Of;
        }

        lines.Add(usage.Reachable.Contains(type)
            ? "A node can have this type, so compression keeps it too."
            : "No node ever has just this type.");
        return lines;
    }

    private IEnumerable<string> Users(TypeId type)
    {
        var users = usage.Unused
            .Where(other => other != type && Mentions.OfType(model, other).Any(use => use.Type == type))
            .ToList();
        var rest = users.Count > MaxUsers ? $" and {users.Count - MaxUsers} more" : "";
        return users.Count == 0
            ? ["  No instance, type or setting names it, and no unification needs it as a lower bound."]
            : [$"  Only unused types name it: {string.Join(", ", users.Take(MaxUsers).Select(Name))}{rest}."];
    }

    private string Phrase(Reason reason) => reason.Role switch
    {
        Role.Instantiated => $"has the instance '{reason.Name}'{Place(reason)}",
        Role.Supertype => $"is a supertype of '{reason.Name}'{Place(reason)}",
        Role.Value => $"is a value in '{reason.Name}'{Place(reason)}",
        Role.Feature => $"introduces a feature of '{reason.Name}'{Place(reason)}",
        Role.NamedFeature => $"introduces a feature that is named by {reason.Name}{Place(reason)}",
        Role.Named => $"is named by {reason.Name}{Place(reason)}",
        Role.Silenced => $"is kept on purpose: a comment silences GG2001 for it{Place(reason)}",
        Role.Expanded => $"is in the expanded structure of '{reason.Name}'{Place(reason)}",
        Role.Meet => $"is what {Name(reason.Of)} and {Name(reason.With)} unify to",
        Role.LowerBound => $"is needed as a lower bound: without it, {Generated(reason.Of)} would turn into another "
            + "type, with that one's constraints",
        _ => "is built in",
    };

    private string Generated(TypeId type) => model.IsGenerated(type) ? $"the generated type {Name(type)}" : Name(type);

    private string Name(TypeId type) => $"'{model.Signature.Name(type)}'";
}
