using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Publishing;

/// <summary>Runs <c>dotnet</c>. Its output is shown only if it fails.</summary>
internal static class DotnetSdk
{
    private const string Needs = "publish needs the .NET 10 SDK, a C linker (clang or gcc; on Windows, Visual C++) "
        + "and, the first time, a NuGet source that has the SDK's AOT compiler";

    public static void Run(string folder, string[] arguments, CancellationToken cancellation)
    {
        using var process = Start(new ProcessStartInfo(FindDotnet(), arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var output = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        var error = process.StandardError.ReadToEndAsync(CancellationToken.None);
        using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
        {
            process.WaitForExit();
        }

        cancellation.ThrowIfCancellationRequested();
        if (process.ExitCode != 0)
        {
            throw new CommandException($"the native build failed; {Needs}.\n{output.Result}{error.Result}".TrimEnd());
        }
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception e)
        {
            throw new CommandException($"cannot run dotnet; {Needs}.\n{e.Message}");
        }
    }

    /// <summary>The installation that runs the tool, if that has an SDK; else the one on the PATH.</summary>
    private static string FindDotnet()
    {
        string root = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory());
        string dotnet = Path.Combine(root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return File.Exists(dotnet) && Directory.Exists(Path.Combine(root, "sdk")) ? dotnet : "dotnet";
    }
}
