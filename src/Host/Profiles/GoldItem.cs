using GrammarGen.Mrs;

namespace GrammarGen.Host.Profiles;

/// <summary>A sentence of a profile, with what was recorded for it.</summary>
/// <param name="Id">Its <c>i-id</c>.</param>
/// <param name="Input">The sentence.</param>
/// <param name="IsIgnored">Whether its <c>i-wf</c> is 2, which takes it out of a test.</param>
/// <param name="Readings">The recorded number of readings; null if it was not parsed, or the parser gave up.</param>
/// <param name="Results">The stored readings. In a treebank, the chosen ones.</param>
internal sealed record GoldItem(
    long Id, string Input, bool IsIgnored, long? Readings, IReadOnlyList<GoldResult> Results)
{
    /// <summary>Whether the profile records choices among readings.</summary>
    public bool IsInTreebank { get; init; }

    /// <summary>Joins the tables <c>item</c>, <c>parse</c> and <c>result</c>. An item's last parse counts.</summary>
    /// <exception cref="ProfileException">The profile is missing or malformed.</exception>
    public static IReadOnlyList<GoldItem> ReadAll(string folder)
    {
        var profile = new Profile(folder);
        if (!profile.HasFile("item"))
        {
            throw new ProfileException(folder, null, "the profile has no 'item' file");
        }

        var chosen = ChosenResults(profile);
        bool isTreebank = chosen.Count > 0 || (profile.Declares("tree") && profile.Read("tree").Any());
        var results = profile.Read("result")
            .Where(row => !isTreebank || chosen.Contains((row.Integer("parse-id"), row.Integer("result-id"))))
            .ToLookup(row => row.Integer("parse-id"), row => new GoldResult(row));
        var parses = new Dictionary<long, ProfileRow>();
        foreach (var row in profile.Read("parse"))
        {
            parses[row.Integer("i-id")] = row;
        }

        return [.. profile.Read("item").Select(item =>
        {
            var parse = parses.GetValueOrDefault(item.Integer("i-id"));
            return new GoldItem(
                item.Integer("i-id"),
                item["i-input"],
                item.OptionalInteger("i-wf") == 2,
                parse?.OptionalInteger("readings") is >= 0 and var readings ? readings : null,
                parse is null ? [] : [.. results[parse.Integer("parse-id")]])
            {
                IsInTreebank = isTreebank,
            };
        })];
    }

    /// <summary>Each new annotation of a parse has a higher version, and only the last one holds.</summary>
    private static HashSet<(long Parse, long Result)> ChosenResults(Profile profile)
    {
        List<ProfileRow> Rows(string table) => profile.Declares(table) ? [.. profile.Read(table)] : [];
        var preferences = Rows("preference");
        var versions = preferences.Concat(Rows("tree"))
            .ToLookup(row => row.Integer("parse-id"), row => row.OptionalInteger("t-version"));
        return [.. preferences
            .Where(row => row.OptionalInteger("t-version") == versions[row.Integer("parse-id")].Max())
            .Select(row => (row.Integer("parse-id"), row.Integer("result-id")))];
    }
}

/// <summary>A stored reading. Its fields are read on first use, which may throw a ProfileException.</summary>
internal sealed class GoldResult(ProfileRow row)
{
    public bool HasMrs => row.Has("mrs");

    public bool HasDerivation => row.Has("derivation");

    public MrsStructure Mrs => field ??= row.Parse("mrs", SimpleMrsReader.Read);

    public Derivation Derivation => field ??= row.Parse("derivation", UdfReader.Read);
}
