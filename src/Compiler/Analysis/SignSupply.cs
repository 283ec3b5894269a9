namespace GrammarGen.Compiler.Analysis;

/// <summary>The least set of rules that are fed: an entry or the mother of such a rule fits each daughter.</summary>
internal sealed class SignSupply
{
    private readonly Outlines _outlines;
    private readonly List<int> _fed = [];
    private readonly bool[] _isFed;

    // For each daughter position: whether it is filled, and how many of the entries and then mothers were tried.
    private readonly bool[] _isFilled;
    private readonly int[] _tried;

    public SignSupply(Outlines outlines)
    {
        var rules = outlines.Tables.Rules;
        var positions = rules.All.Sum(rule => rule.Arity);
        _outlines = outlines;
        _isFed = new bool[rules.Count];
        _isFilled = new bool[positions];
        _tried = new int[positions];
        for (var known = -1; known < _fed.Count;)
        {
            known = _fed.Count;

            // Lexical rules come last, and feed the others.
            for (var rule = rules.Count - 1; rule >= 0; rule--)
            {
                outlines.Cancellation.ThrowIfCancellationRequested();
                if (!_isFed[rule] && UnfilledDaughter(rule) < 0)
                {
                    _isFed[rule] = true;
                    _fed.Add(rule);
                }
            }
        }
    }

    public bool IsFed(int rule) => _isFed[rule];

    /// <summary>The first daughter of a rule that nothing fills, or -1.</summary>
    public int UnfilledDaughter(int rule)
    {
        for (var daughter = 0; daughter < _outlines.Tables.Rules[rule].Arity; daughter++)
        {
            if (!Fill(rule, daughter))
            {
                return daughter;
            }
        }

        return -1;
    }

    /// <summary>Whether a rule's mother fits a place in another rule. No phrase is given to a lexical rule.</summary>
    public bool Feeds(int feeder, int rule, Outline place) =>
        (_outlines.Tables.Rules[feeder].IsLexical || !_outlines.Tables.Rules[rule].IsLexical)
        && _outlines.Fits(_outlines.Mother(feeder), place);

    private bool Fill(int rule, int daughter)
    {
        var position = _outlines.Tables.Rules[rule].FirstPosition + daughter;
        var classes = _outlines.Classes.Count;
        var place = _outlines.Daughter(rule, daughter);
        while (!_isFilled[position] && _tried[position] < classes + _fed.Count)
        {
            var next = _tried[position]++;
            _isFilled[position] = next < classes
                ? _outlines.Fits(_outlines.Entry(next), place)
                : Feeds(_fed[next - classes], rule, place);
        }

        return _isFilled[position];
    }
}
