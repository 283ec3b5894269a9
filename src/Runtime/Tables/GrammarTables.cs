using GrammarGen.ChartMapping;
using GrammarGen.Idioms;
using GrammarGen.Lexicon;
using GrammarGen.Morphology;
using GrammarGen.Mrs;
using GrammarGen.Parsing;
using GrammarGen.Ranking;
using GrammarGen.Tagging;
using GrammarGen.Text;
using GrammarGen.Tokenization;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Tables;

/// <summary>
/// All that parsing with an HPSG grammar needs. Once compiled or read, it is shared and never changed.
/// </summary>
internal sealed class GrammarTables : IGrammarTables
{
    public Signature Signature = new();

    public ListFeatures Lists = new();

    public Repp? Preprocessor;

    public TaggerTable Tagger = new();

    public MappingTable Mapping = new();

    public SpellingTable Spelling = new();

    public LexiconTable Lexicon = new();

    public RuleTable Rules = new();

    public InstanceTable Roots = new();

    /// <summary>The instances without a status, of which a user may choose other roots.</summary>
    public InstanceTable PossibleRoots = new();

    public PackingTable Packing = new();

    public FilterTable Filters = new();

    public SemanticsTable Semantics = new();

    public IdiomTable Idioms = new();

    public LabelTable Labels = new();

    public RankingModel Ranking = new();

    public Spellings AsWritten = new();

    public Formalism Formalism => Formalism.Hpsg;

    /// <summary>
    /// The same grammar with some of <see cref="PossibleRoots"/> as its roots. The chart may have dropped features that
    /// these test, so it lets more edges through; unpacking decides.
    /// </summary>
    public GrammarTables WithRoots(IReadOnlyList<int> roots)
    {
        var tables = (GrammarTables)MemberwiseClone();
        tables.Roots = new InstanceTable
        {
            Names = StringTable.Of([.. roots.Select(root => PossibleRoots.Names[root])]),
            Descriptions = PossibleRoots.Descriptions.Subset(roots),
        };
        return tables;
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Signature);
        stream.Table(ref Lists);
        stream.Optional(ref Preprocessor, Repp.Read, (repp, writer) => repp.Write(writer));
        stream.Table(ref Tagger);
        stream.Table(ref Mapping);
        stream.Table(ref Spelling);
        stream.Table(ref Lexicon);
        stream.Table(ref Rules);
        stream.Table(ref Roots);
        stream.Table(ref PossibleRoots);
        stream.Table(ref Packing);
        stream.Table(ref Filters);
        stream.Table(ref Semantics);
        stream.Table(ref Idioms);
        stream.Table(ref Labels);
        stream.Table(ref Ranking);
        stream.Table(ref AsWritten);
    }
}
