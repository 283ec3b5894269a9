using System.Runtime.CompilerServices;
using GrammarGen.Parsing;

namespace GrammarGen.Ltig;

/// <summary>One analysis of a sentence by a stochastic tree insertion grammar.</summary>
public sealed class LtigReading
{
    internal LtigReading(LtigDerivation trees, double logProbability) =>
        (Trees, LogProbability, Derivation) = (trees, logProbability, trees.Derive(TreebankLabel.NameOf));

    /// <summary>The derived tree, which has the rules and entries of the treebank's HPSG. It may not unify.</summary>
    public Derivation Derivation { get; }

    /// <summary>The same tree with words as leaves, and with categories as labels if the model has them.</summary>
    public LabelledTree Tree => field ??= LargeStack.IfNeeded(() =>
        Label(Trees.Derive(label => label.Substring(label.IndexOf('@') + 1))));

    /// <summary>The natural logarithm of the probability of the LTIG derivation, with its words.</summary>
    public double LogProbability { get; }

    internal LtigDerivation Trees { get; }

    /// <summary>The tree.</summary>
    public override string ToString() => Tree.ToString();

    private static LabelledTree Label(Derivation node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return new(node.Name, node.Form is { } form ? [new(form, [])] : [.. node.Daughters.Select(Label)]);
    }
}
