using GrammarGen.Compiler.Sources;
using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>A place that says something of a node.</summary>
/// <param name="Type">The type that it gives the node.</param>
/// <param name="Definition">The type or instance in whose definition it stands; null for a token of the input.</param>
/// <param name="Location">The place, if it is in a file.</param>
/// <param name="Owner">The entry or rule of the derivation that has brought the definition in.</param>
/// <param name="Feature">Set if the type is not written there, but is the one that introduces this feature.</param>
internal sealed record Statement(
    TypeId Type, string? Definition, SourceLocation? Location, Owner Owner, FeatureId Feature = FeatureId.None);

/// <summary>A node of a derivation, and the words that it spans if they are known.</summary>
internal sealed record Owner(string Name, string? Text);

/// <summary>A node of a feature structure that knows where its type comes from.</summary>
internal sealed class TracedNode
{
    public TracedNode? Forward { get; set; }

    public TracedNode Resolved => Forward is null ? this : Forward = Forward.Resolved;

    public TypeId Type { get; set; } = TypeId.Top;

    /// <summary>Null until it is opened: till then it has its type's constraint and nothing more.</summary>
    public Dictionary<FeatureId, TracedNode>? Arcs { get; set; }

    /// <summary>The most specific ones. Their meet is the type.</summary>
    public List<Statement> Statements { get; init; } = [];

    /// <summary>The coreference tags that name it.</summary>
    public List<Statement> Tags { get; } = [];

    /// <summary>The constraints of these types, and of their supertypes, have been applied to it.</summary>
    public List<TypeId> Applied { get; init; } = [];

    /// <summary>Whether it has lost its deleted daughters. A more specific type brings those features back.</summary>
    public bool IsTrimmed { get; set; }
}
