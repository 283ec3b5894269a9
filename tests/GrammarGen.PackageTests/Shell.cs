using System.Diagnostics;

namespace GrammarGen.PackageTests;

internal sealed record Outcome(int Status, string Output, string Error)
{
    /// <summary>The standard output of a program that must have succeeded without a warning.</summary>
    public string Clean()
    {
        Assert.True(Status == 0, Output + Error);
        Assert.False((Output + Error).Contains("warning ", StringComparison.OrdinalIgnoreCase), Output + Error);
        return Output.ReplaceLineEndings("\n");
    }
}

/// <summary>Runs programs in a folder, with some variables added to the environment.</summary>
internal sealed record Shell(string Folder, Dictionary<string, string> Variables)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public Outcome Dotnet(params string[] arguments) => Run("dotnet", arguments);

    /// <summary>Runs commands until one fails.</summary>
    public Outcome Bash(string script) => Run("bash", ["-e", "-c", script]);

    public Outcome Run(string program, string[] arguments, string input = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // What MSBuild set for the test run is not a user's environment. Servers would hold on to the pipes.
        foreach (string name in start.Environment.Keys.Where(IsFromMSBuild).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["UseSharedCompilation"] = "false";
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    private static bool IsFromMSBuild(string name) => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase);
}
