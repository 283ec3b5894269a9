using GrammarGen.Types;

namespace GrammarGen.Compiler.Compression;

/// <summary>Some types of a hierarchy, in their order. The links to the others are bridged.</summary>
internal sealed class SubHierarchy
{
    private readonly TypeHierarchy _whole;
    private readonly TypeId[][] _parents;

    /// <param name="whole">The hierarchy.</param>
    /// <param name="isKept">True of the top type at least.</param>
    /// <param name="cancellation">Stops the work.</param>
    public SubHierarchy(TypeHierarchy whole, Func<TypeId, bool> isKept, CancellationToken cancellation)
    {
        (_whole, _parents) = (whole, new TypeId[whole.Count][]);
        List<TypeId> above = [];
        for (TypeId type = 0; (int)type < whole.Count; type++)
        {
            cancellation.ThrowIfCancellationRequested();
            above.Clear();
            foreach (TypeId parent in whole.Parents[(int)type])
            {
                above.AddRange(isKept(parent) ? [parent] : _parents[(int)parent]);
            }

            _parents[(int)type] = Lowest(above);
            if (isKept(type))
            {
                Types.Add(type);
            }
        }
    }

    /// <summary>Each after its supertypes.</summary>
    public List<TypeId> Types { get; } = [];

    /// <summary>The nearest kept types above any type of the whole hierarchy.</summary>
    public TypeId[] Parents(TypeId type) => _parents[(int)type];

    private TypeId[] Lowest(List<TypeId> types)
    {
        types.Sort();
        List<TypeId> lowest = [];
        for (var i = types.Count - 1; i >= 0; i--)
        {
            var type = types[i];
            if (!lowest.Exists(lower => _whole.Subsumes(type, lower)))
            {
                lowest.Insert(0, type);
            }
        }

        return [.. lowest];
    }
}
