using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Morphology;
using GrammarGen.Compiler.Mrs;
using GrammarGen.Compiler.Ranking;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Mrs;
using GrammarGen.Tagging;
using GrammarGen.Tokenization;

namespace GrammarGen.Compiler;

/// <summary>A grammar as read from its config and the files that the config names; no name is resolved yet.</summary>
/// <param name="Config">The settings.</param>
/// <param name="Tdl">The grammar top, and the TDL that the config itself includes.</param>
/// <param name="Labels">The instances in the file that parse-node-labels names, in its order.</param>
/// <param name="IrregularForms">The lines of irregs.tab.</param>
/// <param name="Vpm">The variable property mapping, if there is one.</param>
/// <param name="Preprocessor">The REPP tokeniser; without one, input is split at white space.</param>
internal sealed record GrammarSources(
    GrammarConfig Config,
    TdlDocument Tdl,
    IReadOnlyList<Definition> Labels,
    IReadOnlyList<IrregularFormSyntax> IrregularForms,
    Vpm? Vpm,
    Repp? Preprocessor)
{
    /// <summary>The text of each file that was read, by its path.</summary>
    public required IReadOnlyDictionary<string, string> Files { get; init; }

    public required Silences Silences { get; init; }

    /// <summary>The paths of the VPMs, those that only generation uses included.</summary>
    public required IReadOnlyList<string> MappingFiles { get; init; }

    /// <summary>Trigger rules and their like. They are read for the types that they name, and not checked.</summary>
    public required IReadOnlyList<Definition> GenerationRules { get; init; }

    public Semi? Semi { get; init; }

    public TaggerTable? Tagger { get; init; }

    public IReadOnlyList<RankingFeature> RankingFeatures { get; init; } = [];

    /// <summary>The instances in the file that idiom-rules names, in its order.</summary>
    public IReadOnlyList<Definition> IdiomRules { get; init; } = [];
}
