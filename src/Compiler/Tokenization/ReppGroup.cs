using GrammarGen.Compiler.Sources;
using GrammarGen.Tokenization;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>A module or a numbered group.</summary>
internal sealed class ReppGroup(int index, SourceLocation location, Dictionary<string, ReppGroup> numbered)
{
    public int Index => index;

    public SourceLocation Location => location;

    /// <summary>The numbered groups of its module.</summary>
    public Dictionary<string, ReppGroup> Numbered => numbered;

    /// <summary>Null stands for a rule with an error, or a call that is not linked.</summary>
    public List<ReppRule?> Rules { get; } = [];

    public List<(int Index, SourceText Line)> Calls { get; } = [];

    public bool IsBeingLinked { get; set; }

    /// <summary>How deep its calls nest, once it is linked.</summary>
    public int? Height { get; set; }
}
