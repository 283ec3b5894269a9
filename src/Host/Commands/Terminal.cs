using System.Runtime.InteropServices;
using System.Text;

namespace GrammarGen.Host.Commands;

/// <summary>The three standard streams. All text is written as UTF-8 with LF, whatever the locale.</summary>
internal sealed class Terminal(Stream input, Stream output, Stream error)
{
    private const int SigPipe = 13;

    public static Encoding Encoding { get; } = new UTF8Encoding(false);

    public Stream Input => input;

    public Stream OutputStream => output;

    public TextWriter Output => field ??= WriterOf(output);

    public TextWriter Error => field ??= WriterOf(error);

    public static Terminal OfProcess()
    {
        // .NET ignores a closed pipe, and `parse | head` would then work through all of its input.
        if (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
        {
            Signal(SigPipe, handler: 0);
        }

        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError());
    }

    private static StreamWriter WriterOf(Stream stream) => new(stream, Encoding) { AutoFlush = true, NewLine = "\n" };

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int number, nint handler);
}
