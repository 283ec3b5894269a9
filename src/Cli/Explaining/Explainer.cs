using GrammarGen.Compiler;
using GrammarGen.Compiler.Cleaning;

namespace GrammarGen.Cli.Explaining;

/// <summary>Answers questions about one grammar, which was compiled with its whole hierarchy.</summary>
internal sealed class Explainer : IDisposable
{
    private readonly Workbench _workbench;
    private readonly FragmentParser _parser;
    private readonly SignFinder _finder;
    private readonly TextWriter _output;

    /// <param name="grammar">The grammar.</param>
    /// <param name="options">The limits on one text.</param>
    /// <param name="limit">The most different failures to show for one rule, root or pair of neighbours.</param>
    /// <param name="output">Gets the answers.</param>
    public Explainer(CheckedGrammar grammar, ParseOptions options, int limit, TextWriter output)
    {
        (_workbench, _output) = (new Workbench(grammar), output);
        _parser = new FragmentParser(_workbench, options);
        _finder = new SignFinder(_workbench, _parser);
        var failures = new FailureWriter(_workbench, output, limit);
        Rules = new RuleExplainer(_workbench, _finder, failures, output);
        Sentences = new SentenceExplainer(_workbench, _parser, failures, options, output);
    }

    public RuleExplainer Rules { get; }

    public SentenceExplainer Sentences { get; }

    public void ExplainType(string name)
    {
        var lines = KeptTypeExplainer.Explain(_workbench.Grammar, name, CancellationToken.None)
            ?? throw Names.NoSuch("type", name, _finder.TypeNames);
        _output.WriteLine(string.Join('\n', lines));
    }

    /// <summary>A type's name that is no word stands for the type; anything else is a sentence.</summary>
    public void ExplainText(string text)
    {
        if (_finder.FindType(text) is not null && !_parser.IsWord(text))
        {
            ExplainType(text);
        }
        else
        {
            Sentences.Explain(text);
        }
    }

    public void Dispose() => _workbench.Dispose();
}
