using Antlr4.Runtime;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Tag;

internal sealed partial class TagTextLexer
{
    /// <summary>The types from TAG to SOURCE, each with a statement that shows its use.</summary>
    public static readonly (string Keyword, string Example)[] Statements =
    [
        ("tag", "1"),
        ("include", "\"lexicon.tag\""),
        ("start", "S { <mode> = ind }"),
        ("tree", "nx0V cost 0.5 = (S NP_0! (VP V<>)) { NP_0:<agr> = V:<agr> }"),
        ("family", "Tnx0V = nx0V W0nx0V"),
        ("template", "plural { <agr num> = pl }"),
        ("entry", "look/V up/PL = Tnx0Vpl { @template }"),
        ("default", "N = NXN { @template }"),
        ("form", "dogs = dog/N { <agr num> = pl }"),
        ("pos", "PropN = N"),
        ("unknown", "N A"),
        ("hpsg", "\"config.tdl\""),
        ("selector", "<SYNSEM LOCAL CAT VAL COMPS>"),
        ("raised", "<SYNSEM LOCAL CAT HEAD>"),
        ("anchor", "\"[ COMPS < > ]\" = family"),
        ("changes", "tree = rule"),
        ("source", "\"config.tdl\", and then its lines, each after a |"),
    ];

    private static readonly Dictionary<string, int> Keywords =
        Enumerable.Range(0, Statements.Length).ToDictionary(i => Statements[i].Keyword, i => TAG + i);

    public TagTextLexer(SourceText source)
        : this(new TdlCharStream(source.Text, source.End), TextWriter.Null, TextWriter.Null) =>
        InputStream.Seek(source.Start);

    public static bool EndsStatement(int type) => type is (>= TAG and <= BAD_KEYWORD) or Eof;

    public override IToken NextToken()
    {
        var token = (CommonToken)base.NextToken();
        if (token is { Column: 0, Type: NAME or COST or MODIFIER or PREDICATIVE })
        {
            token.Type = Keywords.TryGetValue(token.Text, out var keyword) ? keyword : BAD_KEYWORD;
        }

        return token;
    }
}
