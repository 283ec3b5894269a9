using GrammarGen.Sfg;
using GrammarGen.Tables;

namespace GrammarGen.Generator.Emit;

/// <summary>The code for a stratified feature grammar: its table of label unifications, as switches.</summary>
internal sealed class SfgBackEnd : IBackEnd
{
    public string Parser => "GrammarGen.Sfg.SfgParser";

    public string Result => "GrammarGen.Sfg.SfgParseResult";

    public string Factory => "GrammarGen.Generated.GeneratedSfg";

    public string RoutinesFile => "Labels";

    public CodeWriter EmitRoutines(byte[] image, string hidden)
    {
        var labels = TableStream.Read<SfgTables>(image).Labels;
        var code = GrammarEmitter.OpenHiddenClass(hidden);
        code.Line("private static LabelUnification Routines() => Unify;");
        code.Line();
        code.Line("// The totally closed label that two relational labels unify to, or -1.");
        code.Open("private static int Unify(int a, int b)");
        code.Open("return a switch");
        for (var label = labels.Categories; label < labels.Kinds.Length; label++)
        {
            var row = labels.Unifications[label];
            code.Open($"{label} => b switch");
            for (var i = 0; i < row.Length; i += 2)
            {
                code.Line($"{row[i]} => {row[i + 1]}, // {Text(label)} with {Text(row[i])} gives {Text(row[i + 1])}");
            }

            code.Line("_ => -1,");
            code.Close(",");
        }

        code.Line("_ => -1,");
        code.Close(";");
        return code;

        string Text(int label) => CodeWriter.Escape(labels.Texts[label].AsSpan());
    }
}
