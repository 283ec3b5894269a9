using GrammarGen.Mrs;

namespace GrammarGen.Host.Profiles;

/// <summary>A sentence of a profile, with what was recorded for it.</summary>
/// <param name="Id">Its <c>i-id</c>.</param>
/// <param name="Input">The sentence.</param>
/// <param name="IsIgnored">Whether its <c>i-wf</c> is 2, which takes it out of a test.</param>
/// <param name="Readings">The recorded number of readings; null if it was not parsed, or the parser gave up.</param>
/// <param name="Results">The stored readings. A treebank keeps fewer than there were.</param>
internal sealed record GoldItem(
    long Id, string Input, bool IsIgnored, long? Readings, IReadOnlyList<GoldResult> Results)
{
    /// <summary>Joins the tables <c>item</c>, <c>parse</c> and <c>result</c>. An item's last parse counts.</summary>
    /// <exception cref="ProfileException">The profile is missing or malformed.</exception>
    public static IReadOnlyList<GoldItem> ReadAll(string folder)
    {
        var profile = new Profile(folder);
        if (!profile.HasFile("item"))
        {
            throw new ProfileException(folder, null, "the profile has no 'item' file");
        }

        var results = profile.Read("result").ToLookup(row => row.Integer("parse-id"), row => new GoldResult(row));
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
                parse is null ? [] : [.. results[parse.Integer("parse-id")]]);
        })];
    }
}

/// <summary>A stored reading. Its fields are read on first use, which may throw a ProfileException.</summary>
internal sealed class GoldResult(ProfileRow row)
{
    public MrsStructure Mrs => field ??= row.Parse("mrs", SimpleMrsReader.Read);

    public Derivation Derivation => field ??= row.Parse("derivation", UdfReader.Read);
}
