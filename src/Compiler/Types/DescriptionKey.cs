using System.Runtime.InteropServices;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Types;

/// <summary>Most entries differ from another only in their strings, so work on one of them serves for all.</summary>
internal static class DescriptionKey
{
    /// <summary>Equal for descriptions that differ only in strings from <paramref name="firstAlike"/> on.</summary>
    public static string Of(Step[] steps, TypeId firstAlike)
    {
        var codes = new int[steps.Length];
        for (var i = 0; i < steps.Length; i++)
        {
            var (kind, operand) = steps[i];
            codes[i] = ((kind == StepKind.Type ? Math.Min(operand, (int)firstAlike) : operand) << 2) | (int)kind;
        }

        return MemoryMarshal.Cast<int, char>(codes).ToString();
    }
}
