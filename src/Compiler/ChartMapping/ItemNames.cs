using System.Globalization;

namespace GrammarGen.Compiler.ChartMapping;

/// <summary>The names I1, C1 and O1 of a rule's inputs, contexts and outputs, and their numbers as items.</summary>
internal readonly record struct ItemNames(int Inputs, int Contexts, int Outputs)
{
    public int Arity => Inputs + Contexts;

    /// <summary>The item's number, or null if the rule has none of that name.</summary>
    public int? Find(string name)
    {
        var (first, count) = char.ToUpperInvariant(name.FirstOrDefault()) switch
        {
            'I' => (0, Inputs),
            'C' => (Inputs, Contexts),
            'O' => (Arity, Outputs),
            _ => (0, 0),
        };
        if (count == 0
            || !int.TryParse(name.Substring(1), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        return number >= 1 && number <= count ? first + number - 1 : null;
    }
}
