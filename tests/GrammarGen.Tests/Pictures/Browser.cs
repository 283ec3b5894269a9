using PuppeteerSharp;

namespace GrammarGen.Tests.Pictures;

/// <summary>The Chromium on the PATH, which starts when a test first needs it, with a new profile.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string[] Offline =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync",
    ];

    private readonly Lazy<Task<IBrowser>> _browser = new(() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Executable ?? throw new InvalidOperationException("There is no Chromium on the PATH."),
        Headless = true,
        Timeout = 120_000,

        // Chromium does not start as root with its sandbox.
        Args = Environment.IsPrivilegedProcess ? [.. Offline, "--no-sandbox"] : Offline,
    }));

    public static string? Executable { get; } = (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in (string[])["chromium", "chromium-browser", "google-chrome"]
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public async Task<IPage> NewPage() => await (await _browser.Value).NewPageAsync();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (_browser is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            await (await _browser.Value).DisposeAsync();
        }
    }
}

/// <summary>In CI it always runs, so that a missing browser fails there.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip =
        Browser.Executable is null && Environment.GetEnvironmentVariable("CI") != "true" ? "No Chromium." : null;
}
