using GrammarGen.Tables;

namespace GrammarGen.Text;

/// <summary>
/// How a grammar writes those of its names and strings that it does not write in NFC. Derivations and MRSs are printed
/// so, because DELPH-IN's tools compare them byte for byte with treebanks and with the grammar.
/// </summary>
internal sealed class Spellings : ITable
{
    private StringTable _normal = new(), _written = new();

    /// <summary>Of several spellings of one text, the first counts.</summary>
    public static Spellings Of(IEnumerable<string> written)
    {
        var groups = written.GroupBy(text => NormalForm.Of(text)).ToList();
        return new Spellings
        {
            _normal = StringTable.Of(groups.ConvertAll(group => group.Key)),
            _written = StringTable.Of(groups.ConvertAll(group => group.First())),
        };
    }

    public string this[string normal] =>
        _normal.Count > 0 && _normal.IndexOf(normal) is >= 0 and var index ? _written[index] : normal;

    public void Transfer(TableStream stream)
    {
        stream.Table(ref _normal);
        stream.Table(ref _written);
    }
}
