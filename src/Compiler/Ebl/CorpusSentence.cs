using GrammarGen.Compiler.Sources;
using GrammarGen.Conllu;
using GrammarGen.Tag;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Ebl;

/// <summary>A sentence to train or test on: a line of plain or tagged words, or a block of CoNLL-U.</summary>
internal sealed record CorpusSentence(SourceLocation At, string Text, ConlluSentence? Conllu)
{
    /// <summary>The sentences of a text whose lines end in LF. Malformed ones have their error.</summary>
    public static List<CorpusSentence> ReadAll(string path, string text)
    {
        text = EmacsCoding.Blanked(text);
        var lines = text.Split('\n');
        var isConllu = FrontEnds.ExtensionOf(path) == ".conllu"
            || lines.TakeWhile((_, i) => i == 0 || lines[i - 1].Trim() is "" or ['#', ..]).Any(ConlluReader.IsTelling);
        return isConllu
            ? [.. ConlluReader.ReadAll(text)
                .Select(block => new CorpusSentence(new(path, (int)block.Line, 1), block.Text, block))]
            : [.. lines.Select((line, i) => new CorpusSentence(new(path, i + 1, 1), line, null))
                .Where(line => line.Text.Trim().Length > 0)];
    }

    public TagParseResult Parse(TagParser parser, ParseOptions options, CancellationToken cancellation) =>
        Conllu is null
            ? parser.Parse(Text, options, cancellation)
            : parser.Parse(Conllu.Words.Select(parser.TokenOf), options, cancellation);

    /// <summary>Whether its gold dependencies are about the tokens of a result.</summary>
    public bool HasGoldFor(TagParseResult result) =>
        Conllu is { Words: var words } && GoldRanking.CanRank(words) && words.Count == result.Tokens.Count;

    /// <summary>The readings, those first that agree best with its gold dependencies, if it has any.</summary>
    public ReadingList<TagReading> Ranked(TagParseResult result, TagTables tables) =>
        HasGoldFor(result) ? result.RankedBy(new GoldRanking(tables, Conllu!.Words)) : result.Readings;
}
