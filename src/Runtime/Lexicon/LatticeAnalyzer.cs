using GrammarGen.ChartMapping;
using GrammarGen.Morphology;
using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Lexicon;

/// <summary>
/// From a token lattice to words: token mapping, look-up, lexical rules, chart dependencies and lexical filtering.
/// </summary>
internal sealed class LatticeAnalyzer(Workspace workspace)
{
    private const int BytesPerFact = 120;

    private readonly GrammarTables _tables = workspace.Tables;
    private readonly Dictionary<Origin, List<(Word Word, SignId Sign)>> _derived = [];
    private readonly Dictionary<(MappingRule, SignId), bool?[]> _filterFits = [];
    private readonly List<TypeId> _renamed = [];
    private readonly Copier _copier = new(workspace.Unifier.Heap);

    public PatternMatcher Patterns { get; } = new(workspace);

    public long Bytes => (long)(_derived.Count + _filterFits.Count) * BytesPerFact;

    public void Clear()
    {
        _derived.Clear();
        _filterFits.Clear();
        Patterns.Clear();
    }

    /// <summary>The words of a sentence, and the number of its last vertex.</summary>
    /// <exception cref="ParseLimitException">Some word is unknown, or a limit is passed.</exception>
    public (List<ChartWord> Words, int End) Analyze(ParseJob job)
    {
        var end = MapTokens(job);
        var found = new LatticeLookup(workspace, job.MappedTokens, job.Strings!).FindAll();
        var isEarly = _tables.Lexicon.ChecksDependenciesEarly;
        var unifier = workspace.Unifier;
        var kept = isEarly ? ChartDependencies.Reduce(found, match => match.Stem.Dependencies, unifier) : found;
        var words = WordsOf(kept);
        if (job.Trace is { } trace)
        {
            trace.Words.AddRange(WordsOf(found));
        }
        else if (LatticeGaps.Exist(words, end)
            && LatticeGaps.Unknown(job, WordsOf(found), end) is { Count: > 0 } unknown)
        {
            throw new ParseLimitException(ParseError.UnknownWords(unknown));
        }

        if (!isEarly)
        {
            words = ChartDependencies.Reduce(words, word => word.Word.Dependencies, unifier);
        }

        if (_tables.Mapping.FilterRules.Length > 0)
        {
            words = LexicalFilter.Filter(words, end, _filterFits, workspace);
        }

        if (!job.Options.Packing)
        {
            words = words.ConvertAll(word => word with { Sign = workspace.Applier.SignOf(word.Word, Precision.Exact) });
        }

        return (words, end);
    }

    /// <summary>The exact sign of an entry with its tokens.</summary>
    public SignId SignOf(int entry, WordInput input) => workspace.Store.Intern(Install(entry, input));

    private int MapTokens(ParseJob job)
    {
        workspace.Unifier.Strings = job.Strings = new SentenceStrings(_tables.Signature);
        Patterns.BeginSentence();
        var tokens = job.InitialTokens;
        var end = tokens.Length;
        if (job.Options.IsYy)
        {
            (tokens, end) = Renumber(tokens);
        }

        if (_tables.Mapping.HasTokens)
        {
            (tokens, end) = TokenMapper.Map(tokens, end, job, workspace);
        }

        job.MappedTokens = tokens;
        return end <= HpsgParser.MaxTokens
            ? end
            : throw new ParseLimitException(
                ParseErrorKind.TooLong, $"the lattice is {end} tokens long, and the limit is {HpsgParser.MaxTokens}");
    }

    /// <summary>The tokens with their vertices numbered from 0 and without gaps.</summary>
    private static (LatticeToken[] Tokens, int End) Renumber(LatticeToken[] tokens)
    {
        var vertices = tokens.SelectMany(token => new[] { token.From, token.To }).Distinct().OrderBy(v => v).ToList();
        var renumbered = Array.ConvertAll(
            tokens, token => token with { From = NumberOf(token.From), To = NumberOf(token.To) });
        return (renumbered, Math.Max(0, vertices.Count - 1));

        int NumberOf(int vertex) => vertices.BinarySearch(vertex);
    }

    private List<ChartWord> WordsOf(List<(Stem Stem, WordInput Input)> found)
    {
        List<ChartWord> words = [];
        foreach (var (stem, input) in found)
        {
            workspace.Budget.Spend();
            if (Install(stem.Entry, input) is not { IsNull: false } structure)
            {
                continue;
            }

            var (from, to) = (input.Tokens[0].From, input.Tokens[input.Tokens.Length - 1].To);
            foreach (var (word, sign) in Derive(stem, workspace.Store.Intern(RenameInertStrings(structure))))
            {
                words.Add(new ChartWord(WithTrueDependencies(word with { Input = input }), from, to, sign));
            }
        }

        return words;
    }

    private Structure Install(int entry, WordInput input)
    {
        var cells = workspace.Store[workspace.Applier.Entry(entry)].Cells;
        workspace.Shapes.Begin(isRestricted: false);
        var root = workspace.Unifier.Heap.Load(cells);
        return new TokenStructures(_tables, workspace.Unifier).Install(root, input) ? _copier.Copy(root) : default;
    }

    /// <summary>
    /// Numbers the strings that no rule mentions in the order in which they occur. Lexical rules cannot tell, and a
    /// word then has the same sign wherever it stands, so that what was once derived from it is found again.
    /// </summary>
    private Structure RenameInertStrings(Structure sign)
    {
        var first = _tables.Packing.FirstInertString;
        _renamed.Clear();
        foreach (ref var cell in sign.Root.Span(sign.Length))
        {
            if (!Cell.IsReference(cell) && Cell.Type(cell) >= first)
            {
                if (!_renamed.Contains(Cell.Type(cell)))
                {
                    _renamed.Add(Cell.Type(cell));
                }

                cell = Cell.Leaf(first + _renamed.IndexOf(Cell.Type(cell)));
            }
        }

        return sign;
    }

    private List<(Word Word, SignId Sign)> Derive(Stem stem, SignId sign)
    {
        var (graph, forms, lastGraph, lastForms, _) = stem.Spelling;
        var origin = new Origin(stem.Entry, sign, graph, forms[0], lastGraph, lastForms?[0] ?? 0);
        return _derived.TryGetValue(origin, out var words)
            ? words
            : _derived[origin] = workspace.Words.Derive(stem, sign);
    }

    // Dependencies compare the strings of different words, so renamed ones will not do.
    private Word WithTrueDependencies(Word word)
    {
        foreach (var type in word.Dependencies)
        {
            if (type >= _tables.Packing.FirstInertString)
            {
                var exact = workspace.Applier.SignOf(word, Precision.Exact);
                return word with { Dependencies = workspace.Words.Dependencies(exact) };
            }
        }

        return word;
    }

    /// <summary>All that the words of an entry depend on.</summary>
    private sealed record Origin(int Entry, SignId Sign, FormGraph Graph, int Form, FormGraph? LastGraph, int LastForm);
}
