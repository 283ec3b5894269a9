using System.Text;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>
/// Finds the longest run of plain characters in each top-level alternative of a regular expression, outside all groups.
/// A text with none of these runs cannot match.
/// </summary>
internal sealed class RequiredText
{
    private readonly List<string> _alternatives = [];
    private readonly StringBuilder _run = new();
    private string _longest = "";
    private int _lastLength;
    private bool _isUnknown;

    public void Add(string character, int depth)
    {
        if (depth == 0)
        {
            _run.Append(character);
            _lastLength = character.Length;
        }
    }

    /// <summary>Something other than a plain character came.</summary>
    public void Break()
    {
        _longest = _run.Length > _longest.Length ? _run.ToString() : _longest;
        _run.Clear();
        _lastLength = 0;
    }

    /// <summary>What came last has a quantifier.</summary>
    public void DropLast()
    {
        _run.Length -= _lastLength;
        Break();
    }

    public void NextAlternative(int depth)
    {
        if (depth == 0)
        {
            Break();
            _alternatives.Add(_longest);
            _longest = "";
        }
    }

    /// <summary>An option such as (?i) has changed what plain characters match.</summary>
    public void GiveUp() => _isUnknown = true;

    public string[] Finish()
    {
        NextAlternative(0);
        return _isUnknown || _alternatives.Contains("") ? [] : [.. _alternatives.Distinct()];
    }
}
