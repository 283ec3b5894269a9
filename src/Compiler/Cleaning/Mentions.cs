using GrammarGen.Compiler.Tdl;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Cleaning;

/// <summary>
/// The types that a definition cannot be read without: those that it names, and its features' introducers.
/// </summary>
internal static class Mentions
{
    public static IEnumerable<Use> OfInstance(GrammarModel model, NamedDefinition instance) =>
        In(model.Signature, model.StepsOf(instance), instance, TypeId.None);

    public static IEnumerable<Use> OfType(GrammarModel model, TypeId type)
    {
        if (model.Types[(int)type] is not { } definition)
        {
            return [];
        }

        var reason = new Reason(Role.Supertype, definition.Name, definition.Location) { Of = type };
        return definition.Parts.SelectMany(part => part.Body).OfType<TypeTerm>()
            .Select(term => new Use(model.Signature.Types.Find(term.Name.ToLowerInvariant()), reason))
            .Concat(In(model.Signature, model.Signature.Descriptions.Steps((int)type), definition, type));
    }

    private static IEnumerable<Use> In(Signature signature, Step[] steps, NamedDefinition definition, TypeId owner)
    {
        var depth = 0;
        foreach (var (kind, operand) in steps)
        {
            if (kind == StepKind.Enter)
            {
                depth++;
                yield return Use(signature.Features.Introducer((FeatureId)operand), Role.Feature);
            }
            else if (kind == StepKind.Leave)
            {
                depth -= operand;
            }
            else if (kind == StepKind.Type && !signature.Types.IsString((TypeId)operand))
            {
                var atTop = owner == TypeId.None ? Role.Instantiated : Role.Supertype;
                yield return Use((TypeId)operand, depth == 0 ? atTop : Role.Value);
            }
        }

        Use Use(TypeId type, Role role) =>
            new(type, new Reason(role, definition.Name, definition.Location) { Of = owner });
    }
}
