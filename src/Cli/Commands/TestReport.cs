using GrammarGen.Host;
using GrammarGen.Host.Profiles;
using GrammarGen.Host.Screens;
using GrammarGen.Mrs;

namespace GrammarGen.Cli.Commands;

/// <summary>Prints each item of a profile that differs, and then the totals.</summary>
internal sealed class TestReport(string profile, TextWriter output, Palette palette)
{
    private const int ShownOfEachSide = 3;

    private readonly List<Verdict> _verdicts = [];
    private int _trees, _treesFound, _treesFirst;

    public bool HasFailed { get; private set; }

    public void Add(ItemOutcome outcome)
    {
        _verdicts.Add(outcome.Verdict);
        HasFailed |= outcome.IsFailure;
        _trees += outcome is { Item: { IsInTreebank: true, Results.Count: > 0 }, Verdict: not Verdict.Skipped } ? 1 : 0;
        _treesFound += outcome.HasChosenTree ? 1 : 0;
        _treesFirst += outcome.IsChosenTreeFirst ? 1 : 0;
        if (outcome.Verdict is not (Verdict.Same or Verdict.Skipped))
        {
            Describe(outcome);
        }
    }

    public void Finish()
    {
        var counts = Enum.GetValues<Verdict>().Select(kind => $"{_verdicts.Count(v => v == kind)} {Name(kind)}");
        output.WriteLine($"{profile}: {Wording.Count(_verdicts.Count, "item")}: {string.Join(", ", counts)}");
        if (_trees > 0)
        {
            output.WriteLine(
                $"{profile}: {Wording.Count(_trees, "chosen tree")}: {_treesFound} found, {_treesFirst} ranked first");
        }
    }

    private static string Name(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    private void Describe(ItemOutcome outcome)
    {
        string verdict = palette.Paint(outcome.IsFailure ? Ink.Bad : Ink.Doubtful, Name(outcome.Verdict));
        output.WriteLine($"{verdict} {outcome.Item.Id}: {outcome.Item.Input}");
        foreach (string line in new[] { outcome.Error?.Message, outcome.Remark }.OfType<string>())
        {
            output.WriteLine($"  {line}");
        }

        if (outcome.Comparison is { } comparison)
        {
            List('-', comparison.Missing, comparison.Missing.Count);
            List('+', comparison.Extra, outcome.Readings - comparison.Shared);
        }
    }

    private void List(char sign, IReadOnlyList<MrsStructure> structures, long total)
    {
        foreach (var mrs in structures.Take(ShownOfEachSide))
        {
            output.WriteLine(palette.Paint(sign == '+' ? Ink.Good : Ink.Bad, $"  {sign} {mrs}"));
        }

        if (total > ShownOfEachSide)
        {
            output.WriteLine($"  {sign} and {total - ShownOfEachSide} more");
        }
    }
}
