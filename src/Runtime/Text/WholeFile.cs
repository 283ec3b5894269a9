namespace GrammarGen.Text;

internal static class WholeFile
{
    private const int MaxMegabytes = 256;
    private const int MaxBytes = MaxMegabytes << 20;

    /// <summary>All bytes of a file, a pipe or a device. The last two tell no length, and may have no end.</summary>
    /// <exception cref="IOException">There are too many.</exception>
    public static byte[] Read(Stream file)
    {
        var known = file.CanSeek ? file.Length : 0;
        using var bytes = new MemoryStream(known <= MaxBytes ? (int)known : 0);
        var block = new byte[1 << 14];
        int count;
        while ((count = file.Read(block, 0, block.Length)) > 0)
        {
            if (Math.Max(known, bytes.Length + count) > MaxBytes)
            {
                throw new IOException($"it is larger than {MaxMegabytes} MB");
            }

            bytes.Write(block, 0, count);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }
}
