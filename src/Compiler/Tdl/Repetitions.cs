namespace GrammarGen.Compiler.Tdl;

/// <summary>Tells whether two definitions say the same, wherever they stand and however they are laid out.</summary>
internal static class Repetitions
{
    public static bool AreAlike(Definition a, Definition b) =>
        AreAlike(a.Body, b.Body)
        && a.Affix?.Kind == b.Affix?.Kind
        && All(a.Affix?.Patterns ?? [], b.Affix?.Patterns ?? [], (x, y) => (x.Stem, x.Surface) == (y.Stem, y.Surface));

    private static bool AreAlike(Term[] a, Term[] b) => All(a, b, AreAlike);

    private static bool AreAlike(Term a, Term b) => (a, b) switch
    {
        (TypeTerm x, TypeTerm y) => AreAlike(x.Name, y.Name),
        (CoreferenceTerm x, CoreferenceTerm y) => AreAlike(x.Name, y.Name),
        (StringTerm x, StringTerm y) => x.Value == y.Value,
        (RegexTerm x, RegexTerm y) => x.Pattern == y.Pattern,
        (AvmTerm x, AvmTerm y) =>
            All(x.Attributes, y.Attributes, (p, q) => All(p.Path, q.Path, AreAlike) && AreAlike(p.Value, q.Value)),
        (ListTerm x, ListTerm y) =>
            x.IsOpen == y.IsOpen && All(x.Items, y.Items, AreAlike) && AreAlike(x.Tail ?? [], y.Tail ?? []),
        (DiffListTerm x, DiffListTerm y) => All(x.Items, y.Items, AreAlike),
        _ => false,
    };

    private static bool AreAlike(string a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    private static bool All<T>(T[] a, T[] b, Func<T, T, bool> areAlike) =>
        a.Length == b.Length && a.Zip(b, areAlike).All(alike => alike);
}
