using GrammarGen.Morphology;
using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Text;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Lexicon;

/// <summary>From tokens to words: morphology, look-up and lexical rules. A form's analyses are remembered.</summary>
internal sealed class WordAnalyzer(Workspace workspace)
{
    private const int MaxLexicalRules = 100;
    private const int BytesPerWord = 160;
    private const int BytesPerForm = 200;

    private readonly GrammarTables _tables = workspace.Tables;
    private readonly Dictionary<string, WordForm> _forms = [];
    private readonly QuickVector _vector = new(workspace.Arena.Allocate(QuickVector.Lanes));

    public long Bytes { get; private set; }

    public void Clear()
    {
        _forms.Clear();
        Bytes = 0;
    }

    /// <summary>The words of a sentence that its chart dependencies allow.</summary>
    /// <exception cref="ParseLimitException">A token is part of no word at all.</exception>
    public List<ChartWord> Analyze(IReadOnlyList<Token> tokens)
    {
        var stems = LookUp(tokens);
        var isEarly = _tables.Lexicon.ChecksDependenciesEarly;
        var words = WordsOf(
            isEarly ? ChartDependencies.Reduce(stems, stem => stem.Stem.Dependencies, workspace.Unifier) : stems);
        if (workspace.Job?.Trace is { } trace)
        {
            trace.Words.AddRange(WordsOf(stems));
        }
        else if (Uncovered(tokens, words).Count > 0 && Uncovered(tokens, WordsOf(stems)) is { Count: > 0 } unknown)
        {
            throw new ParseLimitException(ParseError.UnknownWords(unknown));
        }

        return isEarly ? words : ChartDependencies.Reduce(words, word => word.Word.Dependencies, workspace.Unifier);
    }

    private static List<(Token Token, int Index)> Uncovered(IReadOnlyList<Token> tokens, List<ChartWord> words)
    {
        var isCovered = new bool[tokens.Count];
        words.ForEach(word => isCovered.AsSpan(word.From, word.To - word.From).Fill(true));
        return [.. Enumerable.Range(0, tokens.Count).Where(i => !isCovered[i]).Select(i => (tokens[i], i))];
    }

    private List<(Stem Stem, int From, int To)> LookUp(IReadOnlyList<Token> tokens)
    {
        var forms = tokens.Select(token => FormOf(token.Form)).ToArray();
        List<(Stem Stem, int From, int To)> stems = [];
        for (var from = 0; from < forms.Length; from++)
        {
            foreach (var stem in forms[from].Stems)
            {
                stems.Add((stem, from, from + 1));
            }

            foreach (var (entry, form) in forms[from].Multiwords)
            {
                if (MatchMultiword(entry, form, forms.AsSpan(from)) is { } stem)
                {
                    stems.Add((stem, from, from + _tables.Lexicon.Orthography[entry].Length));
                }
            }
        }

        return stems;
    }

    public WordForm FormOf(string text)
    {
        text = NormalForm.Lower(text);
        if (_forms.TryGetValue(text, out var form))
        {
            return form;
        }

        var graph = new FormGraph(text, _tables.Spelling);
        form = new WordForm(graph, [], []);
        for (var stem = 0; stem < graph.Forms.Count; stem++)
        {
            foreach (var entry in _tables.Lexicon.Lookup(graph.Forms[stem]))
            {
                if (_tables.Lexicon.Orthography[entry].Length == 1)
                {
                    form.Stems.Add(NewStem(entry, new Spelling(graph, [stem])));
                }
                else
                {
                    form.Multiwords.Add((entry, stem));
                }
            }
        }

        Bytes += (graph.Forms.Count + form.Stems.Count) * BytesPerForm;
        return _forms[text] = form;
    }

    // As in ACE, the first word of an entry takes the prefixes and the last the suffixes.
    private Stem? MatchMultiword(int entry, int firstForm, ReadOnlySpan<WordForm> forms)
    {
        var words = _tables.Lexicon.Orthography[entry];
        if (words.Length > forms.Length)
        {
            return null;
        }

        var lastForm = 0;
        for (var i = 1; i < words.Length; i++)
        {
            // A word in the middle must be form 0, the token as it stands.
            lastForm = forms[i].Graph.IndexOf(_tables.Lexicon.Words[words[i]]);
            if (lastForm < 0 || (lastForm > 0 && i < words.Length - 1))
            {
                return null;
            }
        }

        return NewStem(entry, new Spelling(forms[0].Graph, [firstForm], forms[words.Length - 1].Graph, [lastForm]));
    }

    public Stem NewStem(int entry, Spelling spelling)
    {
        var dependencies = _tables.Lexicon.ChecksDependenciesEarly ? Dependencies(workspace.Applier.Entry(entry)) : [];
        return new Stem(entry, spelling, dependencies);
    }

    private List<ChartWord> WordsOf(List<(Stem Stem, int From, int To)> stems)
    {
        List<ChartWord> words = [];
        foreach (var (stem, from, to) in stems)
        {
            foreach (var (word, sign) in stem.Words ??= Derive(stem, workspace.Applier.Entry(stem.Entry)))
            {
                words.Add(new ChartWord(word, from, to, sign));
            }
        }

        return words;
    }

    /// <summary>The words that lexical rules make of a stem that has a given sign.</summary>
    public List<(Word Word, SignId Sign)> Derive(Stem stem, SignId sign)
    {
        List<(Word, SignId)> words = [];
        Derive(stem.Entry, sign, [], stem.Spelling, words);
        return words;
    }

    private void Derive(int entry, SignId sign, int[] applied, Spelling spelling, List<(Word, SignId)> words)
    {
        workspace.Budget.Spend();
        if (applied.Length > MaxLexicalRules)
        {
            var rule = _tables.Rules.Instances.Names[applied[applied.Length - 1]];
            throw new ParseLimitException(
                ParseErrorKind.MemoryLimit,
                $"lexical rule {rule} applies without end to {_tables.Lexicon.Entries.Names[entry]}");
        }

        if (spelling.IsComplete)
        {
            var dependencies = _tables.Lexicon.ChecksDependenciesEarly ? [] : Dependencies(sign);
            words.Add((new Word(entry, applied, dependencies), sign));
            Bytes += BytesPerWord;
        }

        foreach (var rule in FittingRules(sign))
        {
            if (Respell(spelling, rule, applied) is { } next
                && workspace.Applier.Apply(rule, Precision.Exact, sign) is not SignId.None and var mother)
            {
                Derive(entry, mother, [.. applied, rule], next, words);
            }
        }
    }

    private Spelling? Respell(Spelling spelling, int rule, int[] applied)
    {
        var affix = _tables.Rules[rule].Affix;
        if (affix == AffixKind.None)
        {
            return spelling;
        }

        if (spelling.Apply(rule, affix) is not { } next || next.RuleCount > _tables.Spelling.MaxRules)
        {
            return null;
        }

        // A rule that leaves the spelling as it is, as the past tense of "put" does, is not applied twice.
        return next.HasSameForms(spelling) && Array.IndexOf(applied, rule) >= 0 ? null : next;
    }

    private List<int> FittingRules(SignId sign)
    {
        workspace.Shapes.Begin(isRestricted: false);
        _tables.Filters.Lexical.Extract(workspace.Store[sign].Root, workspace.Unifier, _vector);
        List<int> rules = [];
        for (var rule = _tables.Rules.Count - 1; rule >= 0 && _tables.Rules[rule].IsLexical; rule--)
        {
            if (_vector.MayUnify(workspace.Applier.DaughterVector(_tables.Rules[rule].FirstPosition)))
            {
                rules.Add(rule);
            }
        }

        return rules;
    }

    public TypeId[] Dependencies(SignId sign)
    {
        if (_tables.Lexicon.Dependencies.Length == 0)
        {
            return [];
        }

        workspace.Shapes.Begin(isRestricted: false);
        var root = workspace.Unifier.Heap.Load(workspace.Store[sign].Cells);
        return Array.ConvertAll(
            _tables.Lexicon.Dependencies,
            path => workspace.Unifier.Find(root, path) is { IsNull: false } value && IsStated(value.Type, path)
                ? value.Type
                : TypeId.None);
    }

    // To PET, whose early check this is, a feature that has its most general value is absent.
    private bool IsStated(TypeId type, FeatureId[] path)
    {
        if (!_tables.Lexicon.ChecksDependenciesEarly || path is not [.., var feature])
        {
            return true;
        }

        var features = _tables.Signature.Features;
        var introducer = workspace.Unifier.FullConstraints[features.Introducer(feature)];
        return type != introducer.Root[features.Slot(feature)].Resolved.Type;
    }
}
