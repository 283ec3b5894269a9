using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Ebl;

/// <summary>
/// What the names in a .ebl file stand for. An author's names are the grammar's. Those of a compiled HPSG are the
/// file's own, and are matched by their definitions, so that a release may name and number its trees as it likes.
/// </summary>
internal sealed class EblNames(TagTables tables)
{
    private readonly TreeTable _table = tables.Trees;
    private readonly string[] _shapes = tables.Typed?.Shapes.Split('\n') ?? [];
    private readonly Dictionary<string, int> _trees = [], _families = [];

    public void DefineTree(string name, string shape) =>
        _trees[name] = Choose(_table.Names, name, tree => _shapes[tree] == shape);

    /// <summary>A family whose trees have changed is still known by its name, which is from a lexical type.</summary>
    public void DefineFamily(string name, IEnumerable<string> trees)
    {
        HashSet<int> members = [.. trees.Select(tree => Find(_table.Names, tree))];
        var found = Choose(_table.FamilyNames, name, family => members.SetEquals(_table.Families[family].ToArray()));
        _families[name] = found >= 0 ? found : _table.FamilyNames.IndexOf(name);
    }

    /// <summary>A name's number in one of the grammar's tables, or -1.</summary>
    public int Find(StringTable names, string name)
    {
        if (names == _table.Names && _trees.TryGetValue(name, out var tree))
        {
            return tree;
        }

        if (names == _table.FamilyNames && _families.TryGetValue(name, out var family))
        {
            return family;
        }

        return names.IndexOf(name);
    }

    /// <summary>Of those that fit, the one that has the name, or else the first, or else -1.</summary>
    private static int Choose(StringTable names, string name, Func<int, bool> fits)
    {
        var named = names.IndexOf(name);
        return named >= 0 && fits(named)
            ? named
            : Enumerable.Range(0, names.Count).Where(fits).DefaultIfEmpty(-1).First();
    }
}
