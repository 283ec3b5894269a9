using GrammarGen.Compiler.Tdl;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Analysis;

/// <summary>What a definition has before its own constraints, and from whom. Ids are the model's.</summary>
internal sealed class Inheritance(GrammarModel model, ModelDefinitions definitions, Unifier unifier)
{
    private readonly Signature _signature = model.Signature;

    /// <summary>The structure in the heap that the supertypes make. A type's new features are empty in it.</summary>
    public Node Of(NamedDefinition definition)
    {
        if (!definition.Parts[0].Environment.IsType)
        {
            var meet = TypeId.Top;
            foreach (var supertype in ModelDefinitions.Supertypes(definition))
            {
                meet = unifier.Meet(meet, definitions.Type(supertype.Name));
            }

            return unifier.Instantiate(meet);
        }

        var type = definitions.Type(definition.Name);
        var root = unifier.Heap.New(Cell.LeafOrHeader(type, _signature.Features.Width(type)));
        foreach (TypeId parent in _signature.Types.Parents[(int)type])
        {
            if (_signature.Features.Width(parent) > 0)
            {
                unifier.Merge(unifier.Instantiate(parent), root, 0);
            }
        }

        return root;
    }

    /// <summary>Names a highest type, from a given one up, whose constraint passes a test.</summary>
    public string Origin(TypeId type, bool isOwn, Func<Node, bool> holds)
    {
        // The last type on the way that the grammar names; a generated one only joins what its supertypes say.
        var named = type;
        var highest = type;
        while (ParentThat(highest, holds) is not TypeId.None and var parent)
        {
            highest = parent;
            named = model.Types[(int)parent] is null ? named : parent;
        }

        return model.Types[(int)named] is not { } source || (isOwn && named == type) ? "its supertypes together"
            : $"'{source.Name}' at {source.Location}";
    }

    private TypeId ParentThat(TypeId type, Func<Node, bool> holds)
    {
        foreach (TypeId parent in _signature.Types.Parents[(int)type])
        {
            using var aside = new Aside(unifier);
            if (holds(unifier.Instantiate(parent)))
            {
                return parent;
            }
        }

        return TypeId.None;
    }
}
