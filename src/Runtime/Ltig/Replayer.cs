using System.Runtime.CompilerServices;
using GrammarGen.Lexicon;
using GrammarGen.Parsing;

namespace GrammarGen.Ltig;

/// <summary>
/// Parses the words that an HPSG finds in a sentence with an LTIG. Each tree becomes a forest of its own, which the
/// HPSG unpacks as it does a chart's; so a result is a true reading.
/// </summary>
internal sealed class Replayer(LtigParser ltig, HpsgParser hpsg, ParseOptions options, CancellationToken cancellation)
{
    private readonly RuleTable _rules = hpsg.Tables.Rules;

    // For each word of the LTIG, the HPSG's words that it stands for. They have the same lexical rules.
    private List<ChartWord[]> _words = [];

    /// <summary>Null if no tree holds.</summary>
    public ReplayResult? Run(string sentence)
    {
        try
        {
            var job = new ParseJob(hpsg, sentence, options, cancellation);
            var (words, end) = job.Run(Phase.Words, workspace => hpsg.Words(job, workspace));
            return end <= LtigParser.MaxTokens ? Search(job, words, end) : null;
        }
        catch (ParseLimitException exception) when (exception.Error.Kind != ParseErrorKind.TimeLimit)
        {
            // The chart parser may yet succeed, or will say what is wrong. After a timeout it gets no second try.
            return null;
        }
        catch (ParseLimitException exception)
        {
            var job = new ParseJob(hpsg, sentence, options, cancellation);
            return new ReplayResult(new ParseResult(job, Forest.Empty, exception.Error), null);
        }
    }

    private ReplayResult? Search(ParseJob job, List<ChartWord> words, int end)
    {
        var groups = words.GroupBy(one => (one.From, one.To, LabelOf(one.Word), string.Join(" ", one.Word.Rules)));
        _words = [.. groups.Select(group => group.ToArray())];
        var lattice = _words.ConvertAll(group => LatticeWordOf(group[0], job));
        var rank = 0;
        ReplayResult? found = null;
        ltig.Search(new LtigJob(lattice, end, options, cancellation), isEnough: reading =>
        {
            rank++;
            found = Unify(reading, job) is { } result ? new ReplayResult(result, rank) : null;
            return found is not null;
        });
        return found;
    }

    private LatticeWord LatticeWordOf(ChartWord chartWord, ParseJob job)
    {
        var (word, from, to, _) = chartWord;
        var form = job.FormOf(word, from, to);
        return new(from, to, form, WordSplitter.KeyOf(form), LabelOf(word)) { Allows = tree => Fits(tree, word) };
    }

    /// <summary>Null if the tree is no reading of the HPSG.</summary>
    private ParseResult? Unify(LtigReading reading, ParseJob job)
    {
        if (LargeStack.IfNeeded(() => ForestOf(reading.Trees)) is not { } forest)
        {
            return null;
        }

        var result = new ParseResult(job, forest, null);
        using var readings = result.Readings.GetEnumerator();
        return readings.MoveNext() ? result : null;
    }

    private string? LabelOf(Word word) => ltig.Tables.Kind switch
    {
        AnchorKind.Lexical => hpsg.Tables.Lexicon.Entries.Names[word.Entry],
        AnchorKind.Types => hpsg.Udx.TypeOfEntry(hpsg.Tables.Lexicon.Entries.Names[word.Entry]),
        _ => null,
    };

    private int RuleOf(string label) => _rules.Instances.Names.IndexOf(TreebankLabel.NameOf(label));

    /// <summary>Whether a template begins with a word's lexical rules, and has no other.</summary>
    private bool Fits(Template template, Word word) =>
        template.Spine.Select(node => RuleOf(node.Label)).TakeWhile(rule => rule >= 0 && _rules[rule].IsLexical)
            .SequenceEqual(word.Rules);

    private void AddWords(LtigDerivation tree, Dictionary<int, ChartWord[]> byStart)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        byStart[tree.Word.Start] = _words[tree.Word.Id];
        foreach (var attachment in tree.Attached)
        {
            AddWords(attachment.Tree, byStart);
        }
    }

    /// <summary>Null if the tree names a rule that the grammar lacks, or puts a lexical rule over a phrase.</summary>
    private Forest? ForestOf(LtigDerivation trees)
    {
        Dictionary<int, ChartWord[]> byStart = [];
        AddWords(trees, byStart);
        List<ForestNode> nodes = [];
        List<int> alternatives = [];
        List<ChartWord> words = [];
        return Add(trees.Derive(TreebankLabel.NameOf)) is >= 0 and var root
            ? new Forest([.. nodes], [.. alternatives], [.. words], [root])
            : null;

        int Add(Derivation node)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            if (Height(node) == byStart[node.Start][0].Word.Rules.Length)
            {
                foreach (var word in byStart[node.Start])
                {
                    alternatives.AddRange([Forest.Word, words.Count]);
                    words.Add(word);
                }
            }
            else
            {
                int[] daughters = [.. node.Daughters.Select(Add)];
                var rule = RuleOf(node.Name);
                if (rule < 0 || _rules[rule].IsLexical || _rules[rule].Arity != daughters.Length
                    || daughters.Contains(-1))
                {
                    return -1;
                }

                alternatives.AddRange([rule, .. daughters]);
            }

            nodes.Add(new ForestNode(node.Start, node.End, alternatives.Count));
            return nodes.Count - 1;
        }

        // The number of unary rules over a leaf; null if the node is anything else.
        static int? Height(Derivation node) =>
            node.Daughters switch { [] => 0, [var only] => Height(only) + 1, _ => null };
    }
}
