using System.Diagnostics;
using System.Text;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ace;

/// <summary>Talks to the tool as ACE's clients do: it sends a line, and reads up to two empty lines.</summary>
internal sealed class AceClient : IDisposable
{
    private readonly Process _process;

    public AceClient(params string[] arguments)
    {
        _process = Process.Start(new ProcessStartInfo("dotnet", [typeof(Cli.Program).Assembly.Location, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
        })!;
        _process.BeginErrorReadLine();
    }

    public async Task<List<string>> Ask(string sentence)
    {
        await _process.StandardInput.WriteAsync(sentence + "\n");
        await _process.StandardInput.FlushAsync();
        List<string> lines = [];
        while (await ReadLine() is not "" and var line)
        {
            lines.Add(line);
        }

        Assert.Equal("", await ReadLine());
        return lines;
    }

    public async Task<string> ReadLine() =>
        await _process.StandardOutput.ReadLineAsync().WaitAsync(Threads.Patience) ?? throw new EndOfStreamException();

    /// <summary>Ends the input, and returns the exit status and what was still printed.</summary>
    public async Task<(int Status, string Output)> Close()
    {
        _process.StandardInput.Close();
        string rest = await _process.StandardOutput.ReadToEndAsync().WaitAsync(Threads.Patience);
        await _process.WaitForExitAsync().WaitAsync(Threads.Patience);
        return (_process.ExitCode, rest);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }
}
