using GrammarGen.Tables;

namespace GrammarGen.ChartMapping;

internal enum Casing
{
    Kept,
    Lower,
    Upper,
}

/// <summary>A group of a regular expression, as <c>${lc(I1:+FORM:1)}</c> names it.</summary>
/// <param name="Offset">Where in its template's text it is put.</param>
/// <param name="Item">The input or context.</param>
/// <param name="Test">Which of the item's patterns.</param>
/// <param name="Group">The group's number.</param>
/// <param name="Casing">What becomes of its letters.</param>
internal readonly record struct Capture(int Offset, int Item, int Test, int Group, Casing Casing);

/// <summary>A string in the output of a rule that is made of what its regular expressions have matched.</summary>
internal sealed class Template : ITable
{
    /// <summary>The slots that lead to it from the rule's shape.</summary>
    public int[] Path = [];

    /// <summary>The text around the captures.</summary>
    public string Text = "";

    public Capture[] Captures = [];

    public void Transfer(TableStream stream)
    {
        stream.Array(ref Path);
        stream.Text(ref Text);
        stream.Array(ref Captures);
    }
}
