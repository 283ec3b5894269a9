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
        if (FrontEnds.ExtensionOf(path) == ".conllu" || Opening(lines).Any(ConlluReader.IsTelling))
        {
            return [.. ConlluReader.ReadAll(text).Select(block => Sentence((int)block.Line, block.Text, block))];
        }

        return [.. lines.Select((line, i) => Sentence(i + 1, line, null)).Where(one => one.Text.Trim().Length > 0)];

        CorpusSentence Sentence(int line, string words, ConlluSentence? block) => new(new(path, line, 1), words, block);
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

    /// <summary>The lines up to and with the first that is neither blank nor a comment.</summary>
    private static IEnumerable<string> Opening(string[] lines) =>
        lines.TakeWhile((_, i) => i == 0 || lines[i - 1].Trim() is "" or ['#', ..]);
}
