namespace GrammarGen.Host.Commands;

internal static class ExitStatus
{
    /// <summary>The work was done. That a sentence has no parse is a result like any other.</summary>
    public const int Done = 0;

    /// <summary>A bad grammar, bad data or a failed comparison.</summary>
    public const int Failed = 1;

    public const int BadUsage = 2;

    /// <summary>What a shell reports for a process that a signal has ended.</summary>
    public static int OfSignal(int number) => 128 + number;
}
