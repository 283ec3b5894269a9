using System.Runtime.InteropServices;
using System.Text;

namespace GrammarGen.Host.Commands;

/// <summary>The three standard streams. All text is written as UTF-8 with LF, whatever the locale.</summary>
internal sealed class Terminal(Stream input, Stream output, Stream error)
{
    private const int SigPipe = 13, SigFileSize = 25;
    private const int GetDescriptorFlags = 1;

    public static Encoding Encoding { get; } = new UTF8Encoding(false);

    public Stream Input => input;

    public Stream OutputStream => output;

    public TextWriter Output => field ??= WriterOf(output);

    public TextWriter Error => field ??= WriterOf(error);

    public static Terminal OfProcess()
    {
        bool hasInput = true;
        if (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
        {
            // .NET ignores a closed pipe, and `parse | head` would then work through all of its input.
            Signal(SigPipe, handler: 0);

            // A write past `ulimit -f` then fails like any other, and what was half written is cleared away.
            Signal(SigFileSize, handler: 1);

            // If standard input was closed, the runtime has given its number to a file of its own, such as
            // /dev/urandom. Those have the close-on-exec flag, which an inherited descriptor cannot have.
            hasInput = FileControl(0, GetDescriptorFlags) == 0;
        }

        return new(
            hasInput ? Console.OpenStandardInput() : Stream.Null,
            Console.OpenStandardOutput(),
            Console.OpenStandardError());
    }

    private static StreamWriter WriterOf(Stream stream) => new(stream, Encoding) { AutoFlush = true, NewLine = "\n" };

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int number, nint handler);

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int FileControl(int descriptor, int command);
}
