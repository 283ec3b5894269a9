using GrammarGen.Unification;

namespace GrammarGen.Types;

/// <summary>
/// The strings of one sentence. Those that the grammar lacks are numbered after the grammar's. Another sentence uses
/// the same ids for other texts, which is harmless to all that is remembered of signs: unification only compares ids.
/// </summary>
internal sealed class SentenceStrings(Signature signature)
{
    private readonly Dictionary<string, TypeId> _ids = [];
    private readonly List<string> _texts = [];
    private readonly int _first = signature.Types.Count + signature.Strings.Count;

    /// <exception cref="StructureLimitException">There is no id left.</exception>
    public TypeId IdOf(string text)
    {
        if (_ids.TryGetValue(text, out var id))
        {
            return id;
        }

        if (signature.Strings.IndexOf(text) is >= 0 and var known)
        {
            return _ids[text] = (TypeId)(signature.Types.Count + known);
        }

        var next = _first + _texts.Count;
        if (next > Cell.MaxType)
        {
            throw new StructureLimitException($"there are more than {Cell.MaxType} types and strings");
        }

        _texts.Add(text);
        return _ids[text] = (TypeId)next;
    }

    /// <summary>The name of a type, or the text of a string.</summary>
    public string Name(TypeId type) => (int)type < _first ? signature.Name(type) : _texts[(int)type - _first];
}
