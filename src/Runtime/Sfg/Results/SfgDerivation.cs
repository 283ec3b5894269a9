namespace GrammarGen.Sfg;

/// <summary>The recipe of a reading: each anchor with its rule graphs, and the arcs that were completed.</summary>
public sealed class SfgDerivation
{
    private readonly string _text;

    internal SfgDerivation(string text) => _text = text;

    /// <summary>The derivation on one line, as in <c>(slept:Unergative [1] (Joe:Name))</c>.</summary>
    public override string ToString() => _text;
}
