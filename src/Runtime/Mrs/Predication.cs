using GrammarGen.Text;

namespace GrammarGen.Mrs;

/// <summary>An elementary predication: a predicate, its label and its arguments.</summary>
public sealed class Predication
{
    internal Predication(
        string predicate, bool isQuoted, MrsVariable label, IReadOnlyList<MrsArgument> arguments, int from, int to)
    {
        Predicate = NormalForm.Of(predicate);
        Spelling = predicate;
        IsQuoted = isQuoted;
        Label = label;
        Arguments = arguments;
        From = from;
        To = to;
    }

    /// <summary>The predicate, without quotes, in Unicode's NFC.</summary>
    public string Predicate { get; }

    /// <summary>The handle that labels the predication (LBL).</summary>
    public MrsVariable Label { get; }

    /// <summary>The arguments, constant ones included.</summary>
    public IReadOnlyList<MrsArgument> Arguments { get; }

    /// <summary>The offset in the input of the first character that it comes from, or -1 if that is unknown.</summary>
    public int From { get; }

    /// <summary>The offset in the input after the last character that it comes from, or -1.</summary>
    public int To { get; }

    /// <summary>The predicate as its grammar or treebank writes it.</summary>
    internal string Spelling { get; }

    /// <summary>Whether the grammar gives the predicate as a string, not as a type.</summary>
    internal bool IsQuoted { get; }

    /// <summary>The predication as SimpleMRS.</summary>
    public override string ToString() => SimpleMrsWriter.Write(this);
}
