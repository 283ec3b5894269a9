using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Statements;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Sfg;

internal sealed partial class SfgTextLexer
{
    // For the types from SFG to START.
    private static readonly string[] Examples =
    [
        "sfg 1",
        "include \"lexicon.sfg\"",
        "signs 1 2 3 H",
        "null 0 /",
        "category Cat Case",
        "pseudo b = 1 2 3",
        "head H",
        "order (1] < (H] < (2], (H] < (C]",
        "rule Passive = { (2,1) & [1,8,0] }",
        "entry gave:give sent:send = Ditransitive Dative? (Active | Passive)",
        "start { [Cat] S }",
    ];

    public SfgTextLexer(SourceText source)
        : this(new TdlCharStream(source.Text, source.End), TextWriter.Null, TextWriter.Null)
    {
        File = source.Location.File;
        InputStream.Seek(source.Start);
    }

    public static StatementFormat Format { get; } =
        new(SFG, Examples) { SyntaxRule = DiagnosticRules.SfgSyntax, VersionRule = DiagnosticRules.SfgVersion };

    public string File { get; } = "";

    public override IToken NextToken()
    {
        var next = (CommonToken)base.NextToken();
        if (next.Type is NAME or QUOTED)
        {
            next.Text = NormalForm.Of(next.Text);
        }

        if (next.Type == NAME && next.Column == 0)
        {
            next.Type = Format.TypeOf(next.Text);
        }

        return next;
    }
}
