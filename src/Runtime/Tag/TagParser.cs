using GrammarGen.Generated;
using GrammarGen.Tables;
using GrammarGen.Tokenization;

namespace GrammarGen.Tag;

/// <summary>The parser of one tree-adjoining grammar. Any number of threads may use it at once.</summary>
public sealed class TagParser
{
    private readonly Stack<TagWorkspace> _idle = new();
    private readonly FeatureTest? _generated;
    private readonly TagTokenizer _tokenizer;
    private readonly HpsgParser? _hpsg;

    internal TagParser(TagTables tables, FeatureTest? generated, RuleRoutine?[]? routines = null)
    {
        (Tables, _generated, _tokenizer) = (tables, generated, new TagTokenizer(new TagMorphology(tables), tables.Lexicon));
        _hpsg = tables.Typed is null ? null : new HpsgParser(tables.Typed.Hpsg, routines);
    }

    internal TagTables Tables { get; }

    /// <summary>Parses a sentence. Its readings are worked out as they are asked for.</summary>
    /// <param name="sentence">Words between spaces. Any of them may have a tag, as in <c>flies/V</c>.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellation">Stops the parse, and also later work on its readings.</param>
    /// <returns>The readings, or why there are none. An unknown word or a limit is a result, not an exception.</returns>
    public TagParseResult Parse(string sentence, ParseOptions? options = null, CancellationToken cancellation = default)
    {
        _ = sentence ?? throw new ArgumentNullException(nameof(sentence));
        var tokens = _hpsg is null ? _tokenizer.Tokenize(sentence) : [];
        return Parse(new TagJob(Tables, sentence, options ?? ParseOptions.Default, cancellation)
        {
            Words = tokens.ConvertAll(token => token.Word),
            Tokens = tokens.ConvertAll(token => token.Place),
        });
    }

    /// <summary>Parses words, each of which may have a tag and a choice of trees.</summary>
    /// <param name="words">The sentence.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellation">Stops the parse, and also later work on its readings.</param>
    /// <returns>The readings, or why there are none.</returns>
    /// <exception cref="ArgumentException">A word names a tree that the grammar lacks.</exception>
    public TagParseResult Parse(
        IEnumerable<TagToken> words, ParseOptions? options = null, CancellationToken cancellation = default)
    {
        List<TagToken> all = [.. words ?? throw new ArgumentNullException(nameof(words))];
        var start = 0;
        var places = all.ConvertAll(word => new Token(word.Form, start, (start += word.Form.Length + 1) - 1));
        var input = string.Join(" ", all.Select(word => word.Form));
        return Parse(new TagJob(Tables, input, options ?? ParseOptions.Default, cancellation) { Words = all, Tokens = places });
    }

    /// <summary>A parser for phrases of other categories. One that the grammar has as a start keeps its equations.</summary>
    /// <param name="categories">What a whole input may be.</param>
    /// <exception cref="ArgumentException">The grammar lacks one of them.</exception>
    public TagParser WithStart(params string[] categories) => new(
        Tables.WithStarts(categories.Select(name => _hpsg is null && Tables.Categories.IndexOf(name) is >= 0 and var category
            ? category
            : throw new ArgumentException($"The grammar has no category '{name}'.", nameof(categories)))),
        _generated);

    /// <exception cref="InvalidDataException">The image is damaged, or has another version.</exception>
    internal static TagParser FromTables(
        ReadOnlySpan<byte> image, FeatureTest? generated = null, RuleRoutine?[]? routines = null) =>
        new(TableStream.Read<TagTables>(image), generated, routines);

    internal TagParser WithoutRoutines() => new(Tables, null);

    private TagParseResult Parse(TagJob job)
    {
        var workspace = Rent();
        try
        {
            var forest = job.Run(Phase.Parsing, workspace.Budget, () => workspace.Run(job, workspace.Chart.Parse));
            return new TagParseResult(job, forest, null);
        }
        catch (ParseLimitException exception)
        {
            return new TagParseResult(job, TagForest.None, exception.Error);
        }
        finally
        {
            Return(workspace);
        }
    }

    private TagWorkspace Rent()
    {
        lock (_idle)
        {
            return _idle.Count > 0 ? _idle.Pop()
                : _hpsg is null ? new FlatWorkspace(Tables, new TreeFeatures(Tables, _generated))
                : new TypedWorkspace(Tables, _hpsg);
        }
    }

    private void Return(TagWorkspace workspace)
    {
        workspace.Chart.Release();
        lock (_idle)
        {
            if (!workspace.IsFull)
            {
                _idle.Push(workspace);
            }
        }
    }
}
