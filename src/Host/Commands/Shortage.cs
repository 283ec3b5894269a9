namespace GrammarGen.Host.Commands;

/// <summary>Tells the exceptions that mean that the machine has run short of something from faults.</summary>
internal static class Shortage
{
    private const int NoSpace = 28, LinuxQuota = 122, MacQuota = 69;
    private const int WindowsDiskFull = unchecked((int)0x80070070), WindowsHandleDiskFull = unchecked((int)0x80070027);

    /// <summary>What is short, in words; null if the exception is about something else.</summary>
    public static string? Of(Exception exception) => exception switch
    {
        OutOfMemoryException => "out of memory",
        AggregateException { InnerException: { } first } => Of(first),
        IOException { HResult: NoSpace or WindowsDiskFull or WindowsHandleDiskFull } => "the disk is full",
        IOException when exception.HResult == (OperatingSystem.IsLinux() ? LinuxQuota : MacQuota) =>
            "the disk quota is used up",

        // This is what .NET makes of EFBIG.
        ArgumentOutOfRangeException { ParamName: "value", StackTrace: { } trace }
            when trace.Contains("System.IO.RandomAccess", StringComparison.Ordinal)
                || trace.Contains("System.IO.FileSystem", StringComparison.Ordinal)
                || trace.Contains("System.ConsolePal", StringComparison.Ordinal) =>
            "a file would pass the limit on its size",
        _ => null,
    };
}
