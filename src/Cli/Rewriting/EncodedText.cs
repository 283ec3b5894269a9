using System.Text;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Text;

namespace GrammarGen.Cli.Rewriting;

/// <summary>Edits a file's bytes. Those outside the edits are copied, and never decoded and encoded again.</summary>
internal static class EncodedText
{
    /// <exception cref="IOException">The file's encoding does not allow it.</exception>
    public static byte[] Edit(string path, byte[] bytes, IEnumerable<TdlEdit> edits)
    {
        var decoder = TextDecoder.OfFile(bytes);
        string text = Decode(bytes);
        var (result, expected) = (new MemoryStream(), new StringBuilder());
        var (character, offset) = (0, decoder.MarkLength);
        result.Write(bytes, 0, offset);
        try
        {
            foreach (var (start, end, replacement) in new TdlEditor(text).Apply(edits))
            {
                result.Write(bytes, offset, decoder.Encoding.GetByteCount(text.AsSpan(character..start)));
                result.Write(decoder.Encoding.GetBytes(replacement));
                expected.Append(text.AsSpan(character..start)).Append(replacement);
                (character, offset) = (end, offset + decoder.Encoding.GetByteCount(text.AsSpan(character..end)));
            }

            result.Write(bytes.AsSpan(offset));
            return expected.Append(text.AsSpan(character)).Equals(Decode(result.ToArray()))
                ? result.ToArray()
                : throw Refusal(null);
        }
        catch (ArgumentException e)
        {
            throw Refusal(e);
        }

        // A pushed-down name may have no spelling in the encoding, or the encoding may have shift states.
        IOException Refusal(Exception? cause) => new(
            $"{path} cannot be edited in its encoding, {decoder.Encoding.WebName}; save it as UTF-8", cause);
    }

    private static string Decode(byte[] bytes)
    {
        var decoder = TextDecoder.OfFile(bytes);
        return decoder.Decode(bytes, decoder.MarkLength, bytes.Length - decoder.MarkLength, 1);
    }
}
