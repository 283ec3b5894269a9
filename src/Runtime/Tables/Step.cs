using GrammarGen.Types;

namespace GrammarGen.Tables;

internal enum StepKind
{
    /// <summary>The current node has this type.</summary>
    Type,

    /// <summary>The value of this feature becomes the current node.</summary>
    Enter,

    /// <summary>The current node is that of this coreference. They are numbered in order of first use.</summary>
    Coreference,

    /// <summary>Goes back up this many features.</summary>
    Leave,
}

/// <summary>One step of a description: a walk over a feature structure that adds what a definition says.</summary>
internal readonly record struct Step(StepKind Kind, int Operand)
{
    /// <summary>Decodes the first step of a description, and moves past it.</summary>
    public static Step Take(ref ReadOnlySpan<byte> description)
    {
        int value = 0, length = 0;
        do
        {
            value |= (description[length] & 0x7F) << (7 * length);
        }
        while (description[length++] >= 0x80);

        description = description.Slice(length);
        return new Step((StepKind)(value & 3), value >> 2);
    }

    public static Step[] Renumbered(Step[] steps, Func<TypeId, TypeId> number) => Array.ConvertAll(
        steps, step => step.Kind == StepKind.Type ? step with { Operand = (int)number((TypeId)step.Operand) } : step);

    public void AppendTo(List<byte> description)
    {
        var value = (Operand << 2) | (int)Kind;
        for (; value >= 0x80; value >>= 7)
        {
            description.Add((byte)(value | 0x80));
        }

        description.Add((byte)value);
    }
}
