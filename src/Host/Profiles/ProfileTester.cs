namespace GrammarGen.Host.Profiles;

/// <summary>Parses the items of a gold profile, and compares each one's bag of MRSs with the recorded one.</summary>
internal sealed class ProfileTester(HpsgParser parser, ParseOptions? options = null)
{
    /// <summary>The outcome of each item, in order, computed as it is asked for.</summary>
    /// <exception cref="ProfileException">The profile is missing or malformed.</exception>
    public IEnumerable<ItemOutcome> Test(string profile) => GoldItem.ReadAll(profile).Select(Test);

    public ItemOutcome Test(GoldItem item)
    {
        if (item.IsIgnored || item.Readings is not { } recorded)
        {
            return new ItemOutcome(item, Verdict.Skipped, 0, null, null);
        }

        try
        {
            var result = parser.Parse(item.Input, options);
            return result.Error is { Kind: not ParseErrorKind.UnknownWord }
                ? new ItemOutcome(item, Verdict.Unfinished, 0, null, result.Error)
                : Compare(item, Math.Max(recorded, item.Results.Count), result);
        }
        catch (ParseLimitException e)
        {
            return new ItemOutcome(item, Verdict.Unfinished, 0, null, e.Error);
        }
    }

    // Where a profile stores only some of its readings, those must be found and the numbers must agree.
    private static ItemOutcome Compare(GoldItem item, long before, ParseResult result)
    {
        var comparison = MrsBagComparison.Compare(item.Results.Select(r => r.Mrs), result.Readings.Select(r => r.Mrs));
        long now = comparison.Shared + comparison.Extra.Count;
        var verdict = now == before && comparison.Missing.Count == 0 ? Verdict.Same
            : before == 0 ? Verdict.Gained
            : now == 0 ? Verdict.Lost
            : Verdict.Changed;
        return new ItemOutcome(item, verdict, now, comparison, result.Error);
    }
}
