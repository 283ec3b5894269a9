using GrammarGen.Compiler;

namespace GrammarGen.Cli.Explaining;

/// <summary>Answers questions about one grammar, which was compiled with its whole hierarchy.</summary>
internal sealed class Explainer : IDisposable
{
    private readonly Bench _bench;
    private readonly FragmentParser _parser;
    private readonly SignFinder _finder;

    /// <param name="grammar">The grammar.</param>
    /// <param name="options">The limits on one text.</param>
    /// <param name="limit">The most different failures to show for one rule, root or pair of neighbours.</param>
    /// <param name="output">Gets the answers.</param>
    public Explainer(CheckedGrammar grammar, ParseOptions options, int limit, TextWriter output)
    {
        _bench = new Bench(grammar);
        _parser = new FragmentParser(_bench, options);
        _finder = new SignFinder(_bench, _parser);
        var failures = new FailureWriter(_bench, output, limit);
        Rules = new RuleExplainer(_bench, _finder, failures, output);
        Sentences = new SentenceExplainer(_bench, _parser, failures, options, output);
    }

    public RuleExplainer Rules { get; }

    public SentenceExplainer Sentences { get; }

    public void Dispose() => _bench.Dispose();
}
