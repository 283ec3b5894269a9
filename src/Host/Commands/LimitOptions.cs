using System.CommandLine;

namespace GrammarGen.Host.Commands;

/// <summary>The limits on one sentence, for every command that parses.</summary>
internal sealed class LimitOptions
{
    private const long Megabyte = 1 << 20;

    private static readonly ParseOptions Defaults = new();

    private readonly Option<double> _timeout = Options.Number(
        "--timeout", "SECONDS", 0.001, 1_000_000, "Give up on a sentence after this time. [default: none]");

    private readonly Option<int> _memory = Options.Number(
        "--max-memory", "MB", 1, 1_000_000,
        $"Give up on a sentence that needs more memory. [default: {Defaults.MemoryLimit / Megabyte}]");

    public LimitOptions(Command command)
    {
        command.Add(_timeout);
        command.Add(_memory);
    }

    public ParseOptions Read(Arguments arguments) => new()
    {
        TimeLimit = arguments.GetValue(_timeout) is > 0 and var seconds ? TimeSpan.FromSeconds(seconds) : null,
        MemoryLimit = arguments.GetValue(_memory) is > 0 and var size ? size * Megabyte : Defaults.MemoryLimit,
    };
}
