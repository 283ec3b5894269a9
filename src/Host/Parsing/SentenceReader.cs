using System.Text;
using GrammarGen.Host.Commands;
using GrammarGen.Text;

namespace GrammarGen.Host.Parsing;

/// <summary>
/// Reads lines from a stream, and never waits for more than the line that it is asked for, so that a program can send
/// a sentence and wait for the answer. Each line is decoded alone: a bad one does not spoil the others.
/// </summary>
internal sealed class SentenceReader(Stream stream, string name, int maxLineBytes = SentenceReader.MaxLineBytes)
    : ISentenceSource
{
    public const int MaxLineBytes = 1 << 20;

    private byte[] _buffer = new byte[1 << 14];
    private byte[] _newLine = [];
    private TextDecoder? _decoder;
    private int _start;
    private int _end;
    private long _line;
    private bool _hasEnded;
    private bool _isInLongLine;
    private bool _isEncodingSettled;

    /// <summary>What to call the input in messages.</summary>
    public string Name => name;

    private Span<byte> Pending => _buffer.AsSpan(_start.._end);

    /// <summary>The next line, or null at the end of the input. A coding line at the start is passed over.</summary>
    public Sentence? Read() => ReadLine() is var line && line is (1, var text, _) && EmacsCoding.IsLine(text)
        ? ReadLine()
        : line;

    private Sentence? ReadLine()
    {
        _decoder ??= DetectEncoding();
        int length;
        for (int searched = 0; (length = FindNewLine(searched)) < 0;)
        {
            if (Pending.Length >= maxLineBytes)
            {
                // The refusal does not wait for the end of the line, which may never come.
                _start += maxLineBytes;
                if (!_isInLongLine)
                {
                    _isInLongLine = true;
                    return new Sentence(++_line, "", $"the line is longer than {maxLineBytes >> 20} MB");
                }
            }

            searched = Math.Max(0, Pending.Length - _newLine.Length);
            if (Fill())
            {
                continue;
            }

            if (_isInLongLine || !SwitchToCarriageReturns())
            {
                return Pending.IsEmpty || _isInLongLine ? null : Take(_decoder, Pending.Length);
            }

            searched = 0;
        }

        if (_isInLongLine)
        {
            (_start, _isInLongLine) = (_start + length + _newLine.Length, false);
            return ReadLine();
        }

        return Take(_decoder, length);
    }

    private Sentence Take(TextDecoder decoder, int length)
    {
        int start = _start;
        _start = Math.Min(_end, start + length + _newLine.Length);
        _line++;
        if (!_isEncodingSettled && !Ascii.IsValid(_buffer.AsSpan(start, length)))
        {
            (_decoder, _isEncodingSettled) = (decoder = decoder.InViewOf(_buffer, start, length), true);
        }

        try
        {
            // Files that were joined have byte order marks at the starts of later lines.
            string text = decoder.Decode(_buffer, start, length, _line);
            return new Sentence(_line, text.TrimStart('\uFEFF').TrimEnd('\r'));
        }
        catch (IOException e)
        {
            return new Sentence(_line, "", e.Message);
        }
    }

    private TextDecoder DetectEncoding()
    {
        int newLine;
        while ((newLine = Pending.IndexOf((byte)'\n')) < 0 && Pending.Length < TextDecoder.HeadLength && Fill())
        {
        }

        try
        {
            // The byte after the line feed may tell UTF-16 from UTF-8. More is not looked at even if it has come,
            // since the result must not depend on how a pipe cuts the input.
            var head = newLine < 0 ? Pending : Pending[..Math.Min(Pending.Length, newLine + 2)];
            var decoder = TextDecoder.Detect(head);
            (_start, _newLine) = (decoder.MarkLength, decoder.NewLine);
            return decoder;
        }
        catch (IOException e)
        {
            throw new CommandException($"{name}: {e.Message}");
        }
    }

    /// <summary>In input that has ended without any LF, a CR ends a line, as in files of the old Mac OS.</summary>
    private bool SwitchToCarriageReturns()
    {
        bool isPossible = _line == 0 && _newLine.Contains((byte)'\n');
        if (isPossible)
        {
            _newLine.AsSpan().Replace((byte)'\n', (byte)'\r');
        }

        return isPossible;
    }

    private int FindNewLine(int from)
    {
        for (; Pending[from..].IndexOf(_newLine) is >= 0 and var found; from += found + 1)
        {
            if ((from + found) % _newLine.Length == 0)
            {
                return from + found;
            }
        }

        return -1;
    }

    private bool Fill()
    {
        Pending.CopyTo(_buffer);
        (_start, _end) = (0, Pending.Length);
        if (_end == _buffer.Length)
        {
            Array.Resize(ref _buffer, _buffer.Length * 2);
        }

        int count = _hasEnded ? 0 : stream.Read(_buffer.AsSpan(_end));
        _end += count;
        _hasEnded = count == 0;
        return !_hasEnded;
    }
}
