using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Types;

/// <summary>The strings of a grammar, numbered after its types in the order in which they are added.</summary>
internal sealed class StringPool(int typeCount)
{
    private readonly Dictionary<string, TypeId> _ids = [];
    private readonly List<string> _strings = [];

    /// <summary>The id that the next new string gets.</summary>
    public TypeId Next => (TypeId)(typeCount + _strings.Count);

    /// <exception cref="GrammarLimitException">There is no id left.</exception>
    public TypeId Add(string text)
    {
        if (!_ids.TryGetValue(text, out var id))
        {
            id = _ids[text] = (int)Next <= Cell.MaxType
                ? Next
                : throw new GrammarLimitException($"more than {Cell.MaxType} types and strings");
            _strings.Add(text);
        }

        return id;
    }

    public StringTable ToTable() => StringTable.Of(_strings);
}
