using GrammarGen.ChartMapping;
using GrammarGen.Morphology;
using GrammarGen.Parsing;
using GrammarGen.Types;

namespace GrammarGen.Lexicon;

/// <summary>Finds the entries that the paths of a lattice may spell, and its tokens' generic entries.</summary>
internal sealed class LatticeLookup(Workspace workspace, LatticeToken[] tokens, SentenceStrings strings)
{
    private const int BytesPerMatch = 200;

    private readonly LexiconTable _lexicon = workspace.Tables.Lexicon;
    private readonly MappingTable _mapping = workspace.Tables.Mapping;
    private readonly WordForm[] _forms = Array.ConvertAll(tokens, token => workspace.Words.FormOf(token.Token.Form));
    private readonly List<(Stem Stem, WordInput Input)> _found = [];
    private ILookup<int, int>? _leaving;

    /// <summary>The entries have yet to be unified with their tokens.</summary>
    public List<(Stem Stem, WordInput Input)> FindAll()
    {
        for (var i = 0; i < tokens.Length; i++)
        {
            LatticeToken[] alone = [tokens[i]];
            foreach (var stem in _forms[i].Stems)
            {
                Add(stem, alone);
            }

            foreach (var (entry, form) in _forms[i].Multiwords)
            {
                AddMultiwords(entry, form, [i]);
            }

            AddGenerics(alone, _forms[i].Graph);
        }

        return _found;
    }

    private void Add(Stem stem, LatticeToken[] path, TypeId orthography = TypeId.None)
    {
        workspace.Budget.OtherBytes += BytesPerMatch;
        _found.Add((stem, new WordInput(_found.Count, path, orthography)));
    }

    /// <summary>Follows each way on from a path of tokens that spells the first words of an entry.</summary>
    private void AddMultiwords(int entry, int firstForm, int[] path)
    {
        var words = _lexicon.Orthography[entry];
        _leaving ??= Enumerable.Range(0, tokens.Length).ToLookup(i => tokens[i].From);
        foreach (var next in _leaving[tokens[path[path.Length - 1]].To])
        {
            workspace.Budget.Spend();
            var form = _forms[next].Graph.IndexOf(_lexicon.Words[words[path.Length]]);
            if (form >= 0 && path.Length == words.Length - 1)
            {
                var spelling = new Spelling(_forms[path[0]].Graph, [firstForm], _forms[next].Graph, [form]);
                Add(workspace.Words.NewStem(entry, spelling), [.. path.Select(i => tokens[i]), tokens[next]]);
            }
            else if (form == 0)
            {
                AddMultiwords(entry, firstForm, [.. path, next]);
            }
        }
    }

    // A generic entry stands for any stem that the token may have.
    private void AddGenerics(LatticeToken[] alone, FormGraph graph)
    {
        var first = _lexicon.Entries.Count - _mapping.Generics.Length;
        for (var generic = 0; generic < _mapping.Generics.Length; generic++)
        {
            if (!_mapping.Generics[generic].MayUnify(alone[0].Cells, workspace.Unifier))
            {
                continue;
            }

            for (var form = 0; form < graph.Forms.Count; form++)
            {
                var orthography = _mapping.Paths.Stem.Length > 0 ? strings.IdOf(graph.Forms[form]) : TypeId.None;
                Add(workspace.Words.NewStem(first + generic, new Spelling(graph, [form])), alone, orthography);
            }
        }
    }
}
