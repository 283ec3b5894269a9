using GrammarGen.Host.Parsing;

namespace GrammarGen.Host.Profiles;

/// <summary>Parses the items of a gold profile, and compares each one's readings with the recorded ones.</summary>
internal sealed class ProfileTester(
    HpsgParser parser, ParseOptions? options = null, CancellationToken cancellation = default)
{
    /// <summary>The most readings that are listed for an item, unless the profile stores more.</summary>
    private const int MaxListed = 1000;

    /// <summary>If set, later readings are taken not to exist, as in a profile that was made with a limit.</summary>
    public int? First { get; init; }

    /// <summary>Whether to parse the items that have no parse to compare with.</summary>
    public bool ParsesNewItems { get; init; }

    /// <summary>The outcome of each item, in order, computed as it is asked for.</summary>
    /// <exception cref="ProfileException">The profile is missing or malformed.</exception>
    public IEnumerable<ItemOutcome> Test(string profile) => GoldItem.ReadAll(profile).Select(Test);

    public ItemOutcome Test(GoldItem item)
    {
        if (item.IsIgnored || (item.Readings is null && !ParsesNewItems))
        {
            return new ItemOutcome(item, Verdict.Skipped, null);
        }

        var result = parser.Parse(item.Input, options, cancellation);
        try
        {
            if (result.Error is { Kind: not ParseErrorKind.UnknownWord })
            {
                return new ItemOutcome(item, Verdict.Unfinished, result) { Error = result.Error };
            }

            var outcome = item.IsInTreebank ? TreeComparison.Compare(item, result, parser) : CompareBags(item, result);
            return outcome with
            {
                Verdict = item.Readings is null ? Verdict.Skipped : outcome.Verdict,
                Error = result.Error,
            };
        }
        catch (ParseLimitException e)
        {
            return new ItemOutcome(item, Verdict.Unfinished, result) { Error = e.Error };
        }
    }

    // Where a profile stores only some of its readings, those must be found and the numbers must agree.
    private ItemOutcome CompareBags(GoldItem item, ParseResult result)
    {
        int limit = First ?? Math.Max(MaxListed, item.Results.Count);
        var listed = result.Readings.Leading(limit);
        long now = First is null && listed.Count == limit ? result.Readings.LongCount : listed.Count;
        var compared = now == listed.Count
            ? listed
            : item.Results.Where(gold => gold.HasDerivation)
                .SelectMany(gold => result.Matching(gold.Derivation))
                .Concat(listed)
                .DistinctBy(reading => reading.Derivation.ToString());
        var comparison = MrsBagComparison.Compare(item.Results.Select(r => r.Mrs), compared.Select(r => r.Mrs));
        long before = Math.Max(item.Readings ?? 0, item.Results.Count);
        var verdict = now == before && comparison.Missing.Count == 0 ? Verdict.Same
            : before == 0 ? Verdict.Gained
            : now == 0 ? Verdict.Lost
            : Verdict.Changed;

        // An MRS that is first made when the profile is written could pass a limit there.
        listed.ForEach(reading => _ = reading.Mrs);
        return new ItemOutcome(item, verdict, result)
        {
            Readings = now,
            Listed = listed,
            Comparison = comparison,
            Remark = $"{Wording.Count(before, "reading")} before, {now} now, {comparison.Shared} in both",
        };
    }
}
