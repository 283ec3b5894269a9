using System.Globalization;

namespace GrammarGen.Mrs;

/// <summary>A variable of an MRS. Within one MRS, all mentions of a variable are the same object.</summary>
public sealed class MrsVariable
{
    internal MrsVariable(string sort, int id, IReadOnlyList<KeyValuePair<string, string>> properties)
    {
        Sort = sort;
        Id = id;
        Properties = properties;
    }

    /// <summary>What kind of variable it is, such as <c>h</c>, <c>e</c> or <c>x</c>.</summary>
    public string Sort { get; }

    /// <summary>Its number within the MRS.</summary>
    public int Id { get; }

    /// <summary>Its properties, such as <c>TENSE: past</c>, in the order in which they are printed.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Properties { get; }

    /// <summary>The variable's name, such as <c>x3</c>.</summary>
    public override string ToString() => Sort + Id.ToString(CultureInfo.InvariantCulture);
}
