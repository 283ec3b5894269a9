using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// What a TAG that was compiled from HPSG has besides trees and families. Its inner nodes are labelled with rules, and
/// the HPSG's files, which it carries, give those their typed feature structures, and give the words.
/// </summary>
internal sealed class HpsgSyntax : ISourceFiles
{
    /// <summary>The config among the sources; null in a TAG that has features and a lexicon of its own.</summary>
    public Name? Config { get; set; }

    public List<(SourceLocation Location, string[] Path)> Selectors { get; } = [];

    public List<(SourceLocation Location, string[] Path)> Raised { get; } = [];

    /// <summary>The skeleton of each class of words, and the family that it anchors.</summary>
    public List<(string Skeleton, Name Family)> Anchors { get; } = [];

    /// <summary>The trees that change raised features, each with the rules that its host may not apply next.</summary>
    public List<(Name Tree, Name[] Kept)> Changes { get; } = [];

    /// <summary>By their paths from the config's folder.</summary>
    public Dictionary<string, string> Sources { get; } = [];

    public bool IsEmpty =>
        Config is null && Selectors.Count + Raised.Count + Anchors.Count + Changes.Count + Sources.Count == 0;

    public string? Read(string path) => Sources.TryGetValue(path, out var text) ? text : null;
}
