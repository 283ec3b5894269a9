using System.Runtime.InteropServices;
using System.Text;
using GrammarGen.Types;

namespace GrammarGen.Tables;

/// <summary>
/// Writes or reads an image: a mark, the format's version, the formalism, a checksum, and then the tables' arrays as
/// they lie in memory, so that loading is a few block copies. The one pointer is to an image that <see cref="Read"/>
/// keeps pinned; it is used through spans that end where the image does, and no table keeps it.
/// </summary>
internal sealed unsafe class TableStream
{
    private const uint Mark = 0x4E454747;
    private const short Version = 1;

    // The header has the mark at byte 0, and these after it.
    private const int VersionAt = 4, FormalismAt = 6, ChecksumAt = 8, HeaderSize = 16;

    private readonly Stream _stream;

    private TableStream(Stream stream) => _stream = stream;

    public static byte[] Write(ITable table)
    {
        using var buffer = new MemoryStream { Position = HeaderSize };
        table.Transfer(new TableStream(buffer));
        var image = buffer.ToArray();
        var header = MemoryMarshal.Cast<byte, ulong>(image.AsSpan(0, HeaderSize));
        var formalism = (table as IGrammarTables)?.Formalism ?? default;
        header[0] = ((ulong)formalism << (8 * FormalismAt)) | ((ulong)Version << (8 * VersionAt)) | Mark;
        header[1] = Bits.Hash(image.AsSpan(HeaderSize));
        return image;
    }

    public static Formalism FormalismOf(ReadOnlySpan<byte> image) =>
        MemoryMarshal.Read<Formalism>(image.Slice(FormalismAt));

    /// <exception cref="InvalidDataException">The image is damaged, or has another version.</exception>
    public static T Read<T>(ReadOnlySpan<byte> image)
        where T : ITable, new()
    {
        if (image.Length < HeaderSize || MemoryMarshal.Read<uint>(image) != Mark)
        {
            throw new InvalidDataException("These are not the tables of a grammar.");
        }

        var version = MemoryMarshal.Read<short>(image.Slice(VersionAt));
        if (version != Version)
        {
            throw new InvalidDataException(
                $"The grammar's tables have version {version}, and this runtime reads {Version}. Compile it again.");
        }

        if (MemoryMarshal.Read<ulong>(image.Slice(ChecksumAt)) != Bits.Hash(image.Slice(HeaderSize)))
        {
            throw new InvalidDataException("The grammar's tables are damaged. Compile it again.");
        }

        var table = new T();
        if (table is IGrammarTables grammar && grammar.Formalism != FormalismOf(image))
        {
            throw new InvalidDataException($"These are not the tables of {grammar.Formalism.Noun()}.");
        }

        fixed (byte* start = image)
        {
            using var stream = new UnmanagedMemoryStream(start, image.Length) { Position = HeaderSize };
            table.Transfer(new TableStream(stream));
            return table;
        }
    }

    public void Value<T>(ref T value)
        where T : unmanaged
    {
        T[] box = [value];
        Bytes(MemoryMarshal.AsBytes(box.AsSpan()));
        value = box[0];
    }

    public void Array<T>(ref T[] values)
        where T : unmanaged
    {
        Resize(ref values);
        Bytes(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    public void Arrays<T>(ref T[][] values)
        where T : unmanaged
    {
        Resize(ref values);
        foreach (ref var row in values.AsSpan())
        {
            row ??= [];
            Array(ref row);
        }
    }

    public void Text(ref string value)
    {
        var bytes = Encoding.UTF8.GetBytes(value);
        Array(ref bytes);
        value = Encoding.UTF8.GetString(bytes);
    }

    public void Table<T>(ref T table)
        where T : ITable => table.Transfer(this);

    public void Tables<T>(ref T[] tables)
        where T : ITable, new()
    {
        Resize(ref tables);
        foreach (ref var table in tables.AsSpan())
        {
            (table ??= new T()).Transfer(this);
        }
    }

    /// <summary>A table that a grammar may lack.</summary>
    public void Optional<T>(ref T? table)
        where T : class, ITable, new()
    {
        T[] tables = table is null ? [] : [table];
        Tables(ref tables);
        table = tables.FirstOrDefault();
    }

    /// <summary>A part that a grammar may lack, and that has a format of its own.</summary>
    public void Optional<T>(ref T? part, Func<BinaryReader, T> read, Action<T, BinaryWriter> write)
        where T : class
    {
        var isPresent = part is not null;
        Value(ref isPresent);
        if (part is not null)
        {
            using var writer = new BinaryWriter(_stream, Encoding.UTF8, leaveOpen: true);
            write(part, writer);
        }
        else if (isPresent)
        {
            using var reader = new BinaryReader(_stream, Encoding.UTF8, leaveOpen: true);
            part = read(reader);
        }
    }

    private void Resize<T>(ref T[] values)
    {
        var length = values.Length;
        Value(ref length);
        if (!_stream.CanWrite)
        {
            values = new T[length];
        }
    }

    private void Bytes(Span<byte> bytes)
    {
        if (_stream is not UnmanagedMemoryStream image)
        {
            _stream.Write(bytes.ToArray(), 0, bytes.Length);
            return;
        }

        new ReadOnlySpan<byte>(image.PositionPointer, (int)(image.Length - image.Position)).Slice(0, bytes.Length)
            .CopyTo(bytes);
        image.Position += bytes.Length;
    }
}
