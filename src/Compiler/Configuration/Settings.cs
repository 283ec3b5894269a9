using System.Globalization;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Configuration;

/// <summary>The values of a config, checked for their kinds.</summary>
internal sealed class Settings(GrammarConfig config, DiagnosticBag diagnostics)
{
    public SettingValue[] Values(string key) => config.Find(key)?.Values ?? [];

    public string Hint(string name, IEnumerable<string> candidates) => diagnostics.Hint(name, candidates);

    public string Text(string key, string fallback) => Values(key) is [var value, ..] ? value.Text : fallback;

    public bool Flag(string key, bool fallback)
    {
        var text = Text(key, "");
        return text.Length == 0
            ? fallback
            : Truth(text) ?? Refuse(key, $"'{text}' is no value for {key}; write yes or no.", fallback);
    }

    public static bool? Truth(string text) => text.ToLowerInvariant() switch
    {
        "yes" or "true" or "enabled" or "on" or "t" or "1" => true,
        "no" or "false" or "disabled" or "off" or "nil" or "0" => false,
        _ => null,
    };

    public int Number(string key, int fallback)
    {
        if (Values(key) is not [var value, ..])
        {
            return fallback;
        }

        return int.TryParse(value.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : Refuse(key, $"'{value.Text}' is no value for {key}; write a whole number.", fallback);
    }

    /// <summary>
    /// The features that a setting lists. Configs are copied between grammars, so unknown ones are passed over.
    /// </summary>
    public FeatureId[] Features(string key, FeatureTable features) =>
        [.. Values(key).SelectMany(value => Resolve(value.Text, features)).Where(feature => feature != FeatureId.None)];

    /// <summary>
    /// A path. If the config gives one that the grammar lacks, that is reported and the path leads nowhere.
    /// </summary>
    public FeatureId[] Path(string key, string fallback, FeatureTable features) =>
        Values(key) is { Length: > 0 } values
            ? [.. values.SelectMany(value => Path(key, value, features))]
            : Resolve(fallback, features);

    public FeatureId[] Path(string key, SettingValue value, FeatureTable features)
    {
        foreach (var name in Names(value.Text).Where(name => features.Find(name) == FeatureId.None))
        {
            var known = features.Names.All;
            Warn(value, $"{key} names the feature {name}, which no type introduces.{diagnostics.Hint(name, known)}");
        }

        return Resolve(value.Text, features);
    }

    public void Warn(SettingValue value, string message) =>
        diagnostics.Report(DiagnosticRules.UnknownSettingName, value.Location, value.Text, message);

    public SourceLocation Location(string key) => config.Find(key)?.Location ?? new SourceLocation(config.Path, 1, 1);

    /// <summary>Reports an error at a setting, or at the top of the config if the key is not set.</summary>
    public void Refuse(string key, string message) =>
        diagnostics.Report(DiagnosticRules.BadSetting, Location(key), key, message);

    /// <summary>The same, with a value to go on with.</summary>
    public T Refuse<T>(string key, string message, T fallback)
    {
        Refuse(key, message);
        return fallback;
    }

    private static string[] Names(string path) =>
        path.ToUpperInvariant().Split([' ', '\t', '\n', '.'], StringSplitOptions.RemoveEmptyEntries);

    private static FeatureId[] Resolve(string path, FeatureTable features) =>
        Array.ConvertAll(Names(path), features.Find);
}
