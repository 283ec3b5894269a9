using System.Runtime.InteropServices;
using System.Text;
using GrammarGen.Host.Screens;

namespace GrammarGen.Host.Commands;

/// <summary>The three standard streams. All text is written as UTF-8 with LF, whatever the locale.</summary>
internal sealed class Terminal(Stream input, Stream output, Stream error)
{
    private const int SigPipe = 13, SigFileSize = 25;
    private const int GetDescriptorFlags = 1;

    private readonly StatusLine? _status;

    public static Encoding Encoding { get; } = new UTF8Encoding(false);

    public Stream Input => input;

    /// <summary>Whether a person types the input.</summary>
    public bool IsTyped { get; init; }

    /// <summary>Null if standard output is a file or a pipe.</summary>
    public Screen? OutputScreen { get; init; }

    public Screen? ErrorScreen
    {
        get;
        init => (field, _status) = (value, value is null ? null : new(error, () => value.Width, value.Patience));
    }

    public Stream OutputStream =>
        field ??= OutputScreen is null || _status is null ? output : new ScreenStream(output, _status);

    public TextWriter Output => field ??= WriterOf(OutputStream);

    public TextWriter Error => field ??= WriterOf(_status is null ? error : new ScreenStream(error, _status));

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
            Console.OpenStandardError())
        {
            IsTyped = hasInput && !Console.IsInputRedirected,
            OutputScreen = Console.IsOutputRedirected ? null : Screen.OfProcess(),
            ErrorScreen = Console.IsErrorRedirected ? null : Screen.OfProcess(),
        };
    }

    /// <summary>Shows work on standard error once it has taken a while, if that is a screen.</summary>
    /// <param name="work">What is being done.</param>
    /// <param name="total">The number of steps, if that is known.</param>
    /// <param name="isAskedFor">Whether to show it even if standard error is no screen.</param>
    public Progress Begin(string work, long? total = null, bool isAskedFor = false) =>
        (_status ?? (isAskedFor ? new StatusLine(error, () => Screen.UsualWidth, TimeSpan.Zero) : null))
            ?.Begin(work, total)
        ?? new Progress(work, total);

    public void WriteError(string message) =>
        Error.WriteLine($"{ErrorScreen.Palette.Paint(Ink.Bad, "error:")} {message}");

    private static StreamWriter WriterOf(Stream stream) => new(stream, Encoding) { AutoFlush = true, NewLine = "\n" };

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int number, nint handler);

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int FileControl(int descriptor, int command);
}
