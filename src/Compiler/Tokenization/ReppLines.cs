using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>The parts of a line of REPP, whose first character is its operator.</summary>
internal static class ReppLines
{
    /// <summary>Names a rule in the message of a time-out.</summary>
    public static string Describe(string kind, SourceText line) =>
        $"REPP {kind} '{line.ToString().Split('\t')[0]}' "
        + $"({SourcePath.FileName(line.Location.File)}:{line.Location.Line})";

    public static bool IsNumber(string name) => name.Length > 0 && name.All(c => c is >= '0' and <= '9');

    public static string Operand(SourceText line) => line.From(line.Start + 1).ToString().Trim();
}
