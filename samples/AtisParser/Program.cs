using System.Runtime.InteropServices;
using AtisParser;

if (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
{
    // .NET ignores a closed pipe, and `AtisParser | head` would then work through all of its input.
    const int SigPipe = 13;
    Signal(SigPipe, handler: 0);
}

// Plain streams: Console.In and Console.Out would first set up the terminal.
using var input = new StreamReader(Console.OpenStandardInput());
using var output = new StreamWriter(Console.OpenStandardOutput());
using var error = new StreamWriter(Console.OpenStandardError());

// The class Atis is generated from the Grammar item in AtisParser.csproj.
return CommandLine.Run(args, Atis.Parser, input, output, error);

[DllImport("libc", EntryPoint = "signal")]
static extern nint Signal(int number, nint handler);
