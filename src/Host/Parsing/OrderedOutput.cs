using System.Text;
using GrammarGen.Host.Commands;

namespace GrammarGen.Host.Parsing;

/// <summary>
/// Writes what several threads answer in the order of the input. Text for the earliest unanswered line goes out at
/// once; the rest waits here. When too much is waiting, so do the threads that are ahead, which bounds the memory.
/// </summary>
internal sealed class OrderedOutput(Terminal terminal, int capacity = 16 << 20)
{
    private const int CostOfPart = 128;

    private readonly Dictionary<long, List<Part>> _waiting = [];
    private long _turn = 1;
    private long _waitingBytes;
    private bool _isAborted;

    /// <summary>Writes a part of a long answer, and empties <paramref name="text"/>.</summary>
    public void Write(long line, StringBuilder text) => Add(line, new Part(Drain(text), null, IsLast: false));

    /// <summary>Writes the end of an answer, and a message for standard error if there is one.</summary>
    public void Complete(long line, StringBuilder text, string? message) =>
        Add(line, new Part(Drain(text), message, IsLast: true));

    /// <summary>Lets go of all waiting threads, as the turn that they wait for will not come.</summary>
    public void Abort()
    {
        lock (_waiting)
        {
            _isAborted = true;
            Monitor.PulseAll(_waiting);
        }
    }

    private static byte[] Drain(StringBuilder text)
    {
        byte[] bytes = Terminal.Encoding.GetBytes(text.ToString());
        text.Clear();
        return bytes;
    }

    private void Add(long line, Part part)
    {
        lock (_waiting)
        {
            while (line != _turn && _waitingBytes > capacity && !_isAborted)
            {
                Monitor.Wait(_waiting);
            }

            if (_isAborted)
            {
                throw new OperationCanceledException();
            }

            _waiting.TryAdd(line, []);
            _waiting[line].Add(part);
            _waitingBytes += part.Bytes.Length + CostOfPart;
            while (_waiting.Remove(_turn, out var parts))
            {
                parts.ForEach(Emit);
                Monitor.PulseAll(_waiting);
            }
        }
    }

    private void Emit(Part part)
    {
        terminal.OutputStream.Write(part.Bytes);
        terminal.OutputStream.Flush();
        if (part.Message is not null)
        {
            terminal.Error.WriteLine(part.Message);
        }

        _waitingBytes -= part.Bytes.Length + CostOfPart;
        _turn += part.IsLast ? 1 : 0;
    }

    private sealed record Part(byte[] Bytes, string? Message, bool IsLast);
}
