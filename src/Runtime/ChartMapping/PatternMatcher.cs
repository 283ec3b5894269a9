using System.Text.RegularExpressions;
using GrammarGen.Parsing;
using GrammarGen.Types;

namespace GrammarGen.ChartMapping;

/// <summary>Matches strings with the patterns of mapping rules, and remembers the answers for recent texts.</summary>
internal sealed class PatternMatcher(Workspace workspace)
{
    private const int MaxTexts = 20_000;
    private const int MaxLengthKept = 100;

    private readonly Pattern[] _patterns = workspace.Tables.Mapping.Patterns;
    private readonly Dictionary<string, bool?[]> _byText = [];

    // Direct-mapped. Each rule asks about the same few strings, and no string has the id of the empty entry.
    private readonly (TypeId Id, bool?[] Answers)[] _byId = new (TypeId, bool?[])[256];

    public void Clear() => _byText.Clear();

    /// <summary>Forgets the ids of the last sentence's strings.</summary>
    public void BeginSentence() => Array.Clear(_byId, 0, _byId.Length);

    /// <summary>Whether a structure has a matching string at the end of each path.</summary>
    public bool Matches(SlotTests tests, ReadOnlySpan<int> cells)
    {
        for (var test = 0; test < tests.Values.Length; test++)
        {
            var value = tests.TypeAt(test, cells, workspace.Unifier);
            if (!workspace.Tables.Signature.Types.IsString(value) || !IsMatch(tests.Values[test], value))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>What a group has matched in a structure that <see cref="Matches"/>; empty if it took no part.</summary>
    public string Group(SlotTests tests, int test, int group, ReadOnlySpan<int> cells) =>
        Match(tests.Values[test], tests.TypeAt(test, cells, workspace.Unifier))!.Groups[group].Value;

    private bool IsMatch(int pattern, TypeId value) => AnswersFor(value)[pattern] ??= Match(pattern, value) is not null;

    private Match? Match(int pattern, TypeId value)
    {
        workspace.Budget.Check();
        return _patterns[pattern].Regex!.Match(workspace.Unifier.Name(value));
    }

    private bool?[] AnswersFor(TypeId value)
    {
        ref var recent = ref _byId[(byte)value];
        if (recent.Id != value)
        {
            recent = (value, AnswersFor(workspace.Unifier.Name(value)));
        }

        return recent.Answers;
    }

    private bool?[] AnswersFor(string text)
    {
        if (!_byText.TryGetValue(text, out var answers))
        {
            answers = new bool?[_patterns.Length];
            if (_byText.Count == MaxTexts)
            {
                _byText.Clear();
            }

            if (text.Length <= MaxLengthKept)
            {
                _byText[text] = answers;
            }
        }

        return answers;
    }
}
