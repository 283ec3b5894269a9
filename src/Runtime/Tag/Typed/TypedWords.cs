using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Tag;

/// <summary>Finds the family of trees for a word of an HPSG, by the skeleton of its sign.</summary>
internal sealed class TypedWords(TypedTables tables)
{
    private const int MaxRemembered = 100_000;

    // Entries and lexical rules decide a skeleton; a token does not.
    private readonly Dictionary<(int Entry, int[] Rules), int> _families = new(new SameWord());

    /// <exception cref="ParseLimitException">The compiler has not foreseen such a word.</exception>
    public int FamilyOf(Word word, Workspace workspace)
    {
        if (_families.TryGetValue((word.Entry, word.Rules), out var family))
        {
            return family;
        }

        var sign = workspace.Applier.SignOf(word with { Input = null }, Precision.Exact);
        workspace.Shapes.Begin(isRestricted: false);
        var root = workspace.Unifier.Heap.Load(workspace.Store[sign].Cells);
        var skeleton = new Skeleton(tables.Hpsg, tables.Selectors, workspace.Unifier, root);
        var known = tables.Skeletons.IndexOf(skeleton.Text);
        if (known < 0)
        {
            var entry = tables.Hpsg.Lexicon.Entries.Names[word.Entry];
            throw new ParseLimitException(
                ParseErrorKind.UnknownWord, $"the TAG has no family for a form of {entry}, which is {skeleton}");
        }

        if (_families.Count == MaxRemembered)
        {
            _families.Clear();
        }

        return _families[(word.Entry, word.Rules)] = tables.Families[known];
    }

    private sealed class SameWord : IEqualityComparer<(int Entry, int[] Rules)>
    {
        public bool Equals((int Entry, int[] Rules) x, (int Entry, int[] Rules) y) =>
            x.Entry == y.Entry && x.Rules.AsSpan().SequenceEqual(y.Rules);

        public int GetHashCode((int Entry, int[] Rules) word) =>
            word.Rules.Aggregate(word.Entry, (a, b) => (a * 31) + b);
    }
}
