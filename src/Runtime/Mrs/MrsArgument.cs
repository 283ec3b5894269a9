using GrammarGen.Text;

namespace GrammarGen.Mrs;

/// <summary>An argument of a predication. Its value is either a variable or a constant.</summary>
public sealed class MrsArgument
{
    internal MrsArgument(string role, MrsVariable? variable, string? constant, bool isQuoted)
    {
        Role = role;
        Variable = variable;
        Constant = NormalForm.Of(constant);
        Spelling = constant;
        IsQuoted = isQuoted;
    }

    /// <summary>The role, such as <c>ARG1</c> or <c>CARG</c>.</summary>
    public string Role { get; }

    /// <summary>The value, or null if that is a constant.</summary>
    public MrsVariable? Variable { get; }

    /// <summary>The value, without quotes, or null if that is a variable.</summary>
    public string? Constant { get; }

    /// <summary>The constant as its grammar or treebank writes it.</summary>
    internal string? Spelling { get; }

    /// <summary>Whether the grammar gives the constant as a string, not as a type.</summary>
    internal bool IsQuoted { get; }

    /// <summary>The role and its value, such as <c>ARG1: x3</c>.</summary>
    public override string ToString() => $"{Role}: {Variable?.ToString() ?? SimpleMrsWriter.Constant(this)}";
}
