using GrammarGen.Compiler.Sources;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Configuration;

/// <summary>A "key := values." statement. The location is that of its key.</summary>
internal sealed record Setting(SourceLocation Location, string Key, SettingValue[] Values);

/// <summary>A word, or a string without its quotes. As a path it counts as it is written.</summary>
internal sealed record SettingValue(SourceLocation Location, string Written, bool IsQuoted)
{
    public string Text => NormalForm.Of(Written);
}

/// <summary>An ACE config.tdl, with the configs that it includes.</summary>
internal sealed class GrammarConfig(string path, IReadOnlyList<Setting> settings, IReadOnlyList<SourceText> tdlSections)
{
    public string Path => path;

    /// <summary>In the order of the text; a key may occur more than once.</summary>
    public IReadOnlyList<Setting> Settings => settings;

    /// <summary>The type and instance environments, each from its :begin to its :end.</summary>
    public IReadOnlyList<SourceText> TdlSections => tdlSections;

    /// <summary>The keys that <see cref="Find"/> was given, set or not. These are the keys that are honoured.</summary>
    public HashSet<string> KeysAskedFor { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The last setting of a key, whatever its case.</summary>
    public Setting? Find(string key)
    {
        KeysAskedFor.Add(key);
        return Peek(key);
    }

    /// <summary>The same, for a key that changes no reading.</summary>
    public Setting? Peek(string key) =>
        settings.LastOrDefault(s => string.Equals(s.Key, key, StringComparison.OrdinalIgnoreCase));

    /// <summary>The file that a value names, relative to the config in which the value stands.</summary>
    public string ResolvePath(SettingValue value) => SourcePath.Resolve(value.Location.File ?? path, value.Written);
}
