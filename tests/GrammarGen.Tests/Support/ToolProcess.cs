using System.Diagnostics;

namespace GrammarGen.Tests.Support;

/// <summary>The tool as a process of its own, which signals and the limits of a shell can reach.</summary>
internal sealed class ToolProcess : IDisposable
{
    private readonly Process _process;
    private readonly Task<string> _error;

    /// <param name="folder">Where it runs. Its cache is there too.</param>
    /// <param name="arguments">The rest of a shell's command line.</param>
    /// <param name="before">What the shell does first.</param>
    public ToolProcess(string folder, string arguments, string before = "true")
    {
        // A job in the background inherits SIGINT as ignored.
        string script = $"{before}; exec env --default-signal=INT dotnet \"$0\" {arguments}";
        _process = Process.Start(new ProcessStartInfo("sh", ["-c", script, typeof(Cli.Program).Assembly.Location])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            Environment =
            {
                ["GRAMMARGEN_CACHE"] = "cache",
                ["DOTNET_TC_QuickJitForLoops"] = "1",

                // W^X makes a large file in memory, which `ulimit -f` would refuse.
                ["DOTNET_EnableWriteXorExecute"] = "0",
            },
        })!;
        _error = _process.StandardError.ReadToEndAsync();
    }

    public StreamReader Output => _process.StandardOutput;

    public static Tool Run(string folder, string arguments, string before = "true")
    {
        using var process = new ToolProcess(folder, arguments, before);
        return process.Finish();
    }

    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{name} {_process.Id}"]);
        kill.WaitForExit();
    }

    public Tool Finish(bool readsOutput = true)
    {
        var output = readsOutput ? Output.ReadToEndAsync() : Task.FromResult("");
        Assert.True(_process.WaitForExit(Threads.Patience));
        return new Tool(_process.ExitCode, output.Result, _error.Result);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }
}
