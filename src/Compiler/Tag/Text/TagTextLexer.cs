using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Statements;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Tag;

internal sealed partial class TagTextLexer
{
    // For the types from TAG to SOURCE.
    private static readonly string[] Examples =
    [
        "tag 1",
        "include \"lexicon.tag\"",
        "start S { <mode> = ind }",
        "tree nx0V cost 0.5 = (S NP_0! (VP V<>)) { NP_0:<agr> = V:<agr> }",
        "family Tnx0V = nx0V W0nx0V",
        "template plural { <agr num> = pl }",
        "entry look/V up/PL = Tnx0Vpl { @template }",
        "default N = NXN { @template }",
        "form dogs = dog/N { <agr num> = pl }",
        "pos PropN = N",
        "unknown N A",
        "hpsg \"config.tdl\"",
        "selector <SYNSEM LOCAL CAT VAL COMPS>",
        "raised <SYNSEM LOCAL CAT HEAD>",
        "anchor \"[ COMPS < > ]\" = family",
        "changes tree = rule",
        "source \"config.tdl\", and then its lines, each after a |",
    ];

    public TagTextLexer(SourceText source)
        : this(new TdlCharStream(source.Text, source.End), TextWriter.Null, TextWriter.Null) =>
        InputStream.Seek(source.Start);

    public static StatementFormat Format { get; } =
        new(TAG, Examples) { SyntaxRule = DiagnosticRules.TagSyntax, VersionRule = DiagnosticRules.TagVersion };

    public override IToken NextToken()
    {
        var token = (CommonToken)base.NextToken();
        if (token is { Column: 0, Type: NAME or COST or MODIFIER or PREDICATIVE })
        {
            token.Type = Format.TypeOf(token.Text);
        }

        return token;
    }
}
