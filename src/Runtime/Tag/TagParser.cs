using GrammarGen.Conllu;
using GrammarGen.Ebl;
using GrammarGen.Generated;
using GrammarGen.Tables;
using GrammarGen.Text;
using GrammarGen.Tokenization;

namespace GrammarGen.Tag;

/// <summary>The parser of one tree-adjoining grammar. Any number of threads may use it at once.</summary>
public sealed class TagParser
{
    private readonly Stack<TagWorkspace> _idle = new();
    private readonly TagRoutines _generated;
    private readonly TagStrategy _strategy;
    private readonly TagTokenizer _tokenizer;
    private readonly HpsgParser? _hpsg;

    internal TagParser(TagTables tables, TagRoutines? generated, TagStrategy strategy = TagStrategy.Default)
    {
        Tables = tables;
        _generated = generated ?? new TagRoutines();
        _strategy = strategy;
        _tokenizer = new TagTokenizer(new TagMorphology(tables), tables.Lexicon);
        _hpsg = tables.Typed is null ? null : new HpsgParser(tables.Typed.Hpsg, _generated.Rules?.ToArray());
    }

    internal TagTables Tables { get; }

    /// <summary>Parses a sentence. Its readings are worked out as they are asked for.</summary>
    /// <param name="sentence">Words between spaces. Any of them may have a tag, as in <c>flies/V</c>.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellationToken">Stops the parse, and also later work on its readings.</param>
    /// <returns>
    /// The readings, or why there are none. An unknown word or a limit is a result, not an exception.
    /// </returns>
    /// <exception cref="OperationCanceledException">The token was cancelled. The parser stays usable.</exception>
    public TagParseResult Parse(
        string sentence, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        _ = sentence ?? throw new ArgumentNullException(nameof(sentence));

        // A compiled HPSG finds its own tokens, as a part of the parse.
        var tokens = _hpsg is null ? _tokenizer.Tokenize(sentence) : [];
        return Parse(new TagJob(Tables, sentence, options ?? ParseOptions.Default, cancellationToken)
        {
            Words = tokens.ConvertAll(token => token.Word),
            Tokens = tokens.ConvertAll(token => token.Place),
        });
    }

    /// <summary>Parses words, each of which may have a tag and a choice of trees.</summary>
    /// <param name="words">The sentence.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellationToken">Stops the parse, and also later work on its readings.</param>
    /// <returns>The readings, or why there are none.</returns>
    /// <exception cref="ArgumentException">A word names a tree that the grammar lacks.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. The parser stays usable.</exception>
    public TagParseResult Parse(
        IEnumerable<TagToken> words, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        List<TagToken> all = [.. words ?? throw new ArgumentNullException(nameof(words))];
        var (input, places) = JoinedWords.Of(all.ConvertAll(word => word.Form));
        var job = new TagJob(Tables, input, options ?? ParseOptions.Default, cancellationToken);
        return Parse(job with { Words = all, Tokens = places });
    }

    /// <summary>
    /// A parser for phrases of other categories. One that the grammar has as a start keeps its equations.
    /// </summary>
    /// <param name="categories">What a whole input may be.</param>
    /// <exception cref="ArgumentException">The grammar lacks one of them.</exception>
    public TagParser WithStart(params string[] categories)
    {
        return new(Tables.WithStarts(categories.Select(NumberOf)), _generated, _strategy);

        int NumberOf(string name) =>
            _hpsg is null && Tables.Categories.IndexOf(NormalForm.Of(name)) is >= 0 and var category
                ? category
                : throw new ArgumentException($"The grammar has no category '{name}'.", nameof(categories));
    }

    /// <summary>A parser that uses its EBL transducer in another way.</summary>
    /// <param name="strategy">How.</param>
    /// <exception cref="InvalidOperationException">It needs a transducer, and the parser has none.</exception>
    public TagParser WithStrategy(TagStrategy strategy)
    {
        if (strategy is < TagStrategy.Default or > TagStrategy.Stapler)
        {
            throw new ArgumentOutOfRangeException(nameof(strategy));
        }

        if (Tables.Transducer is null && strategy is not (TagStrategy.Default or TagStrategy.Parser))
        {
            throw new InvalidOperationException(
                "The parser has no transducer; give its Grammar item an Ebl or an EblCorpus.");
        }

        return new(Tables, _generated, strategy);
    }

    /// <exception cref="InvalidDataException">The image is damaged, or has another version.</exception>
    internal static TagParser FromTables(ReadOnlySpan<byte> image, TagRoutines? generated = null) =>
        new(TableStream.Read<TagTables>(image), generated);

    internal TagParser WithoutRoutines() => new(Tables, null, _strategy);

    /// <summary>A generated state machine is of no use to another transducer.</summary>
    internal TagParser With(Transducer transducer) =>
        new(Tables.With(transducer), _generated with { Step = null }, _strategy);

    /// <summary>A word with its UPOS if the grammar has that tag, or else its XPOS, or else no tag.</summary>
    internal TagToken TokenOf(ConlluWord word)
    {
        return new(word.Form, Known(word.Upos) ?? Known(word.Xpos));

        string? Known(string? tag) => tag is not null && Tables.Lexicon.Tags.IndexOf(tag) >= 0 ? tag : null;
    }

    private TagForest Search(TagJob job, TagWorkspace workspace, TagSentence sentence)
    {
        if (Tables.Transducer is null || _strategy == TagStrategy.Parser)
        {
            return workspace.Chart.Parse(sentence);
        }

        var lookUp = workspace.LookUp ??= new LookUp(Tables, _generated.Step, workspace.Budget);

        // Tags leave the full parser so little to do that a second try would not pay.
        var hasTags = Tables.Typed is null && job.Words.Any(word => word.Tag is not null);
        foreach (var almost in lookUp.Attempts(sentence, triesRare: !hasTags))
        {
            job.Tuples = almost.Tuples;
            if (_strategy == TagStrategy.LookUp)
            {
                return TagForest.None;
            }

            var staples = _strategy != TagStrategy.RestrictedParser;
            var forest = staples ? workspace.Stapler.Staple(almost) : workspace.Chart.Parse(almost);
            if (forest.Roots.Length > 0)
            {
                job.Path = staples ? TagPath.Stapler : TagPath.Parser;
                return forest;
            }
        }

        var fallsBack = _strategy == TagStrategy.Default
            || (_strategy == TagStrategy.RestrictedParser && job.Tuples is null);
        return fallsBack ? workspace.Chart.Parse(sentence) : TagForest.None;
    }

    private TagParseResult Parse(TagJob job)
    {
        job.Path = _strategy switch
        {
            TagStrategy.LookUp => TagPath.LookUp,
            TagStrategy.Stapler => TagPath.Stapler,
            _ => TagPath.Parser,
        };
        var workspace = Rent();
        var isSound = true;
        try
        {
            var forest = job.Run(Phase.Parsing, workspace.Budget, () =>
                workspace.Run(job, words => Search(job, workspace, words)));
            return new TagParseResult(job, forest, null);
        }
        catch (ParseLimitException exception)
        {
            isSound = !exception.SpoilsTables;
            return new TagParseResult(job, TagForest.None, exception.Error);
        }
        finally
        {
            Return(workspace, isSound);
        }
    }

    private TagWorkspace Rent()
    {
        lock (_idle)
        {
            if (_idle.Count > 0)
            {
                return _idle.Pop();
            }
        }

        return _hpsg is null
            ? new FlatWorkspace(Tables, new TreeFeatures(Tables, _generated.Features))
            : new TypedWorkspace(Tables, _hpsg);
    }

    private void Return(TagWorkspace workspace, bool isSound)
    {
        workspace.Chart.Release();
        workspace.Stapler.Release();
        lock (_idle)
        {
            if (isSound && !workspace.IsFull)
            {
                _idle.Push(workspace);
            }
        }
    }
}
