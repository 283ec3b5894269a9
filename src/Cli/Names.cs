using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Host.Commands;
using GrammarGen.Text;

namespace GrammarGen.Cli;

/// <summary>The names of a grammar's types, rules and entries, as users type them and as messages give them.</summary>
internal static class Names
{
    private const int MaxListed = 5;

    public static bool AreAlike(string defined, string typed) =>
        defined.Equals(NormalForm.Of(typed), StringComparison.OrdinalIgnoreCase);

    public static CommandException NoSuch(string kind, string typed, IEnumerable<string> defined) =>
        new($"there is no {kind} '{typed}'.{NearNames.Hint(typed, defined)}");

    /// <summary>The first few of some names, each once, and the number of the rest.</summary>
    public static string List(IEnumerable<string> names)
    {
        var all = names.Distinct().ToList();
        string first = string.Join(", ", all.Take(MaxListed));
        return all.Count > MaxListed ? $"{first} and {all.Count - MaxListed} more" : first;
    }
}
