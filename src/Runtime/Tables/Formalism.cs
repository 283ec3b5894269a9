namespace GrammarGen.Tables;

/// <summary>The kind of grammar that an image holds, and so the parser that reads it.</summary>
internal enum Formalism : ushort
{
    Hpsg,
    Tag,
    Sfg,
    Ltig,
}

/// <summary>All the tables of a grammar. Their image records the formalism.</summary>
internal interface IGrammarTables : ITable
{
    Formalism Formalism { get; }
}

internal static class Formalisms
{
    /// <summary>What messages call a grammar of the formalism.</summary>
    public static string Noun(this Formalism formalism) => formalism switch
    {
        Formalism.Hpsg => "an HPSG grammar",
        Formalism.Tag => "a TAG",
        Formalism.Sfg => "a stratified feature grammar",
        Formalism.Ltig => "an LTIG",
        _ => "a grammar of an unknown kind",
    };
}
