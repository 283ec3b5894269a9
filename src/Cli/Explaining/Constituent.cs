using GrammarGen.Compiler.Tdl;
using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>A type, an instance, or a rule with its daughters, and the exact sign that it has.</summary>
/// <param name="name">The name of the type, instance or rule.</param>
/// <param name="sign">The cells of the sign.</param>
internal sealed class Constituent(string name, int[] sign)
{
    public string Name => name;

    public int[] Sign => sign;

    /// <summary>The entry or other instance, if it is one.</summary>
    public NamedDefinition? Instance { get; init; }

    public TypeId Type { get; init; } = TypeId.None;

    /// <summary>The rule, if it is one. Without daughters it stands for any mother of that rule.</summary>
    public int? Rule { get; init; }

    public Constituent[] Daughters { get; init; } = [];

    /// <summary>The words that it spans, if it comes from text.</summary>
    public string? Text { get; init; }

    /// <summary>The number of nodes in its derivation.</summary>
    public int Size => 1 + Daughters.Sum(daughter => daughter.Size);

    /// <summary>The derivation, as the command line takes it.</summary>
    public override string ToString() => $"({name}{string.Concat(Daughters.Select(daughter => $" {daughter}"))})";

    /// <summary>The derivation, with as many of its levels as fit a line.</summary>
    public string Outline()
    {
        const int Width = 100;
        string text = ToString();
        for (int depth = 8; text.Length > Width && depth > 0; depth--)
        {
            text = Outline(depth);
        }

        return text;
    }

    private string Outline(int depth) => depth == 0 && Daughters.Length > 0
        ? $"({name} ...)"
        : $"({name}{string.Concat(Daughters.Select(daughter => $" {daughter.Outline(depth - 1)}"))})";
}
