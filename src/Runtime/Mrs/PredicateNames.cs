namespace GrammarGen.Mrs;

/// <summary>The names that predicates have in a SEM-I, where strings and types are not told apart.</summary>
internal static class PredicateNames
{
    private const string Suffix = "_rel";

    /// <summary>The name without its suffix; the grammar's most general predicate becomes that of the SEM-I.</summary>
    public static string Normalize(string name)
    {
        if (name == "predsort")
        {
            return "semi-predicate";
        }

        return name.EndsWith(Suffix, StringComparison.Ordinal) ? name.Substring(0, name.Length - Suffix.Length) : name;
    }
}
