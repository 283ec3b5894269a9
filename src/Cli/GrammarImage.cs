using System.Text;
using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Staging;
using GrammarGen.Types;

namespace GrammarGen.Cli;

/// <summary>
/// A compiled grammar in a file: a line that names the build of the runtime, a checksum, and the tables. Tables are
/// laid out for one build, so no other opens them.
/// </summary>
internal static class GrammarImage
{
    private const string Advice = "compile it again with 'grammargen -g config.tdl -G IMAGE'";

    private enum Kind
    {
        Nothing,
        Text,
        Image,
        OtherBinary,
    }

    private static ReadOnlySpan<byte> Mark => "\0GrammarGen image\0"u8;

    private static byte[] Header =>
        [.. Mark, .. Encoding.UTF8.GetBytes($"{Wording.Product} {typeof(HpsgParser).Module.ModuleVersionId:N}\n")];

    /// <summary>The tables in a file, or null if it may be a config.</summary>
    public static byte[]? Read(string path) => KindOf(path) switch
    {
        Kind.Image => TablesOf(path, File.ReadAllBytes(path)),
        Kind.OtherBinary => throw new CommandException(
            $"{path} is neither a config nor an image of GrammarGen's; if ACE wrote it, {Advice}"),
        _ => null,
    };

    /// <summary>An earlier image stays as it is until the new one is complete. No text file is written over.</summary>
    public static void Write(string path, Func<byte[]> compile)
    {
        var file = new StagedFile(path);
        if (KindOf(file.Target) == Kind.Text || Path.GetExtension(path) == ".tdl")
        {
            throw new CommandException($"cannot write {path}: it is a text file; are -g and -G swapped?");
        }

        byte[] tables = compile();
        file.Write(Header, BitConverter.GetBytes(Bits.Hash(tables)), tables);
    }

    private static byte[] TablesOf(string path, ReadOnlySpan<byte> image)
    {
        if (!image.StartsWith(Header))
        {
            throw new CommandException($"{path} was written by another version of GrammarGen; {Advice}");
        }

        var rest = image[Header.Length..];
        return rest.Length > sizeof(ulong) && BitConverter.ToUInt64(rest) == Bits.Hash(rest[sizeof(ulong)..])
            ? rest[sizeof(ulong)..].ToArray()
            : throw new CommandException($"{path} is damaged; {Advice}");
    }

    private static Kind KindOf(string path)
    {
        // A pipe has no length, and must not lose its first bytes here.
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return Kind.Nothing;
        }

        using var stream = File.OpenRead(path);
        Span<byte> head = stackalloc byte[256];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];

        // Not even UTF-32 has so many zeros in a row.
        ReadOnlySpan<byte> zeros = [0, 0, 0, 0, 0];
        return head.StartsWith(Mark) ? Kind.Image : head.IndexOf(zeros) >= 0 ? Kind.OtherBinary : Kind.Text;
    }
}
