using GrammarGen.Mrs;

namespace GrammarGen.Host.Pictures;

/// <summary>All that can be drawn of a reading, in terms that every formalism and every medium share.</summary>
/// <param name="Figures">The first is the one for a paper.</param>
internal sealed record Picture(params Figure[] Figures)
{
    /// <summary>How many readings of a sentence are drawn, unless the user asks for another number.</summary>
    public const int DefaultLimit = 25;

    public MrsStructure? Mrs { get; init; }

    /// <summary>A line of text to go with the figures.</summary>
    public string? Remark { get; init; }
}

/// <param name="Title">What kind of tree it is.</param>
/// <param name="Root">The tree.</param>
/// <param name="IsExtra">Whether only a page has it, and folded away.</param>
internal sealed record Figure(string Title, FigureNode Root, bool IsExtra = false);
