using GrammarGen.Ebl;
using GrammarGen.Tables;

namespace GrammarGen.Tag;

/// <summary>All that parsing with a TAG needs. Once compiled or read, it is shared and never changed.</summary>
internal sealed class TagTables : IGrammarTables
{
    public StringTable Categories = new();

    public FeatureSpace Features = new();

    public TreeTable Trees = new();

    public MoveTable Moves = new();

    public TagLexicon Lexicon = new();

    /// <summary>Rows of equations, for trees, entries, forms and starts. Row 0 is empty.</summary>
    public EquationTable Equations = new();

    public StartSymbol[] Starts = [];

    /// <summary>Set if the grammar was compiled from HPSG. It then has no features, equations or lexicon.</summary>
    public TypedTables? Typed;

    /// <summary>The generalised parses that EBL has learned, if any.</summary>
    public Transducer? Transducer;

    /// <summary>Of the text of the grammar's files, so the same in every release. A transducer records it.</summary>
    public string Hash = "";

    public Formalism Formalism => Formalism.Tag;

    /// <summary>
    /// The same grammar for sentences of other categories. One that is a start already keeps its equations.
    /// </summary>
    public TagTables WithStarts(IEnumerable<int> categories)
    {
        var tables = (TagTables)MemberwiseClone();
        tables.Starts = [.. categories.Distinct().SelectMany(category =>
            Starts.Where(start => start.Category == category).DefaultIfEmpty(new StartSymbol(category, 0)))];
        return tables;
    }

    public TagTables With(Transducer transducer)
    {
        var tables = (TagTables)MemberwiseClone();
        tables.Transducer = transducer;
        return tables;
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Categories);
        stream.Table(ref Features);
        stream.Table(ref Trees);
        stream.Table(ref Moves);
        stream.Table(ref Lexicon);
        stream.Table(ref Equations);
        stream.Array(ref Starts);
        stream.Optional(ref Typed);
        stream.Optional(ref Transducer);
        stream.Text(ref Hash);
    }
}

internal readonly record struct StartSymbol(int Category, int Equations);
