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

    internal TagParser(TagTables tables, FeatureTest? generated) =>
        (Tables, _generated, _tokenizer) = (tables, generated, new TagTokenizer(new TagMorphology(tables), tables.Lexicon));

    internal TagTables Tables { get; }

    /// <summary>Parses a sentence. Its readings are worked out as they are asked for.</summary>
    /// <param name="sentence">Words between spaces. Any of them may have a tag, as in <c>flies/V</c>.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellation">Stops the parse, and also later work on its readings.</param>
    /// <returns>The readings, or why there are none. An unknown word or a limit is a result, not an exception.</returns>
    public TagParseResult Parse(string sentence, ParseOptions? options = null, CancellationToken cancellation = default)
    {
        var tokens = _tokenizer.Tokenize(sentence ?? throw new ArgumentNullException(nameof(sentence)));
        var (words, places) = (tokens.ConvertAll(token => token.Word), tokens.ConvertAll(token => token.Place));
        return Parse(new TagJob(Tables, sentence, words, places, options ?? ParseOptions.Default, cancellation));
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
        return Parse(new TagJob(Tables, input, all, places, options ?? ParseOptions.Default, cancellation));
    }

    /// <summary>A parser for phrases of other categories. One that the grammar has as a start keeps its equations.</summary>
    /// <param name="categories">What a whole input may be.</param>
    /// <exception cref="ArgumentException">The grammar lacks one of them.</exception>
    public TagParser WithStart(params string[] categories) => new(
        Tables.WithStarts(categories.Select(name => Tables.Categories.IndexOf(name) is >= 0 and var category
            ? category
            : throw new ArgumentException($"The grammar has no category '{name}'.", nameof(categories)))),
        _generated);

    /// <exception cref="InvalidDataException">The image is damaged, or has another version.</exception>
    internal static TagParser FromTables(ReadOnlySpan<byte> image, FeatureTest? generated = null) =>
        new(TableStream.Read<TagTables>(image), generated);

    internal TagParser WithoutRoutines() => new(Tables, null);

    private static TagForest Parse(TagJob job, TagWorkspace workspace)
    {
        if (job.Words.Count > job.Options.MaxTokens)
        {
            throw new ParseLimitException(ParseError.TooLong(job.Words.Count, job.Options.MaxTokens));
        }

        workspace.Features.Statistics = job.Statistics;
        var sentence = new SentenceTrees(job.Tables, workspace.Selector, job.Words, job.Tokens);
        job.Statistics.AddTime(Phase.Words, workspace.Budget.Lap());
        return job.Words.Count == 0 ? TagForest.None : workspace.Chart.Parse(sentence);
    }

    private TagParseResult Parse(TagJob job)
    {
        var workspace = Rent();
        try
        {
            return new TagParseResult(job, job.Run(Phase.Parsing, workspace.Budget, () => Parse(job, workspace)), null);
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
            return _idle.Count > 0 ? _idle.Pop() : new TagWorkspace(Tables, _generated);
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
