using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GrammarGen.Benchmarks;

/// <summary>What one run of a program took.</summary>
/// <param name="Cpu">User and system time in seconds, of the program and of all that it waited for.</param>
/// <param name="Wall">Seconds from its start to its end.</param>
/// <param name="PeakMegabytes">Its own highest resident memory, read every few milliseconds.</param>
/// <param name="Output">Its standard output, and then its standard error.</param>
internal sealed partial record Usage(double Cpu, double Wall, double PeakMegabytes, string Output)
{
    private const int Rounds = 3;
    private const string Redirect = """in=$1 out=$2; shift 2; exec "$@" < "$in" > "$out" 2> "$out.err" """;

    /// <summary>The highest resident memory of any program that was run so far, or of one that it ran.</summary>
    public static double LargestChildMegabytes => Children()[4] / 1024.0;

    /// <summary>Runs some measurements in turn, three times over, and gives the medians of each.</summary>
    public static Usage[] Alternate(params Func<Usage>[] runs)
    {
        var rounds = Enumerable.Range(0, Rounds).Select(_ => Array.ConvertAll(runs, run => run())).ToList();
        return [.. runs.Select((_, i) => new Usage(
            Median(u => u[i].Cpu), Median(u => u[i].Wall), Median(u => u[i].PeakMegabytes), rounds[0][i].Output))];

        double Median(Func<Usage[], double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);
    }

    /// <summary>Runs a program on a file. Its output goes to files, so that nothing here competes with it.</summary>
    /// <exception cref="InvalidOperationException">The program failed.</exception>
    public static Usage Of(
        string[] command,
        string input = "/dev/null",
        string? folder = null,
        Action<Process>? watch = null,
        bool readsMemory = true)
    {
        var output = Path.GetTempFileName();
        string[] shell = ["-c", Redirect, "sh", input, output, .. command];
        var (before, clock, peak) = (CpuOfChildren(), Stopwatch.StartNew(), 0L);
        using var process = Process.Start(new ProcessStartInfo("sh", shell) { WorkingDirectory = folder })!;
        while (!process.WaitForExit(readsMemory ? 10 : Timeout.Infinite))
        {
            peak = Math.Max(peak, Kilobytes(process, "VmHWM"));
            watch?.Invoke(process);
        }

        var wall = clock.Elapsed.TotalSeconds;
        var text = File.ReadAllText(output) + File.ReadAllText(output + ".err");
        File.Delete(output);
        File.Delete(output + ".err");
        return process.ExitCode == 0
            ? new Usage(CpuOfChildren() - before, wall, peak / 1024.0, text)
            : throw new InvalidOperationException($"{command[0]} failed:\n{text[^Math.Min(2000, text.Length)..]}");
    }

    /// <summary>A figure of a running process, such as VmRSS; zero once it has ended.</summary>
    public static long Kilobytes(Process process, string field)
    {
        try
        {
            return File.ReadLines($"/proc/{process.Id}/status")
                .Where(line => line.StartsWith(field, StringComparison.Ordinal))
                .Sum(line => long.Parse(line.AsSpan()[(field.Length + 1)..^3], provider: null));
        }
        catch (IOException)
        {
            return 0;
        }
    }

    private static double CpuOfChildren()
    {
        var usage = Children();
        return usage[0] + usage[2] + ((usage[1] + usage[3]) / 1e6);
    }

    // A struct rusage: two times as seconds and microseconds, and then the peak memory.
    private static long[] Children()
    {
        var usage = new long[18];
        return getrusage(-1, usage) == 0 ? usage : throw new InvalidOperationException("getrusage failed.");
    }

    [LibraryImport("libc")]
    private static partial int getrusage(int who, [Out] long[] usage);
}
