namespace GrammarGen.Host.Screens;

/// <summary>The terminal that a standard stream is connected to.</summary>
/// <param name="measure">Gives its width now, or 0 if it has none.</param>
/// <param name="variable">Gives an environment variable.</param>
internal sealed class Screen(Func<int> measure, Func<string, string?> variable)
{
    public const int UsualWidth = 80;

    public int Width => measure() is > 0 and var width ? width : UsualWidth;

    /// <summary>Whether it obeys escape sequences. Windows's old console, which names no TERM, does not.</summary>
    public bool IsSmart { get; } =
        variable("TERM") is { } kind ? kind != "dumb" : !OperatingSystem.IsWindows() || variable("WT_SESSION") != null;

    public bool HasColour => IsSmart && string.IsNullOrEmpty(variable("NO_COLOR"));

    /// <summary>How long work may take before its progress is shown.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(1);

    public static Screen OfProcess() => new(() => Console.WindowWidth, Environment.GetEnvironmentVariable);
}

internal static class ScreenColours
{
    extension(Screen? screen)
    {
        /// <summary>What is not a screen has no colour.</summary>
        public Palette Palette => new(screen?.HasColour == true);
    }
}
