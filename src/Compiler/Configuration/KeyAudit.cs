using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Configuration;

/// <summary>Reports each key of a config that the compiler never asked for, once, at the setting that counts.</summary>
internal static class KeyAudit
{
    /// <param name="config">The config, after a compilation.</param>
    /// <param name="isComplete">
    /// False if errors ended the compilation early. Then an unread key says little, unless it looks like a misspelling
    /// of one that was missed, which may be the cause of the errors.
    /// </param>
    /// <param name="diagnostics">Gets the findings.</param>
    public static void Report(GrammarConfig config, bool isComplete, DiagnosticBag diagnostics)
    {
        var settings = config.Settings.GroupBy(setting => setting.Key, StringComparer.OrdinalIgnoreCase)
            .Select(same => same.Last())
            .ToList();
        var meant = isComplete
            ? config.KeysAskedFor.Concat(IgnoredKeys.Harmless.Keys).Concat(IgnoredKeys.Unsupported.Keys)
            : config.KeysAskedFor.Except(settings.Select(setting => setting.Key), StringComparer.OrdinalIgnoreCase);
        var candidates = meant.OrderBy(key => key, StringComparer.Ordinal).ToList();
        foreach (var setting in settings.Where(setting => !config.KeysAskedFor.Contains(setting.Key)))
        {
            var hint = diagnostics.Hint(setting.Key, candidates);
            var (rule, message) = Judge(setting, hint);
            if (isComplete || (rule == DiagnosticRules.UnknownKey && hint.Length > 0))
            {
                diagnostics.Report(rule, setting.Location, setting.Key, $"'{setting.Key}' is ignored: {message}");
            }
        }
    }

    private static (DiagnosticRule Rule, string Message) Judge(Setting setting, string hint)
    {
        if (IgnoredKeys.Unsupported.TryGetValue(setting.Key, out var reason))
        {
            var isOff = setting.Values.All(value => Settings.Truth(value.Text) == false);
            return (isOff ? DiagnosticRules.IgnoredKey : DiagnosticRules.UnsupportedKey, reason + ".");
        }

        return IgnoredKeys.Harmless.TryGetValue(setting.Key, out reason)
            ? (DiagnosticRules.IgnoredKey, reason + ".")
            : (DiagnosticRules.UnknownKey, "there is no such key." + hint);
    }
}
