using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using AtisParser.Requests;
using GrammarGen.Tag;

namespace AtisParser;

/// <summary>An answer as one line of JSON. Every key is always there; what is unknown is null.</summary>
internal static class JsonFormat
{
    private static readonly JsonWriterOptions Readable =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(Answer answer)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Readable))
        {
            json.WriteStartObject();
            json.WriteString("input", answer.Query);
            json.WriteString("path", answer.PathName);
            json.WriteNumber("readings", answer.Readings);
            json.WriteString("tree", answer.Tree?.ToString());
            WriteDependencies(json, answer.Dependencies);
            WriteRequest(json, answer.Request);
            json.WriteString("error", answer.Error);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void WriteDependencies(Utf8JsonWriter json, IReadOnlyList<Dependency> words)
    {
        json.WriteStartArray("dependencies");
        foreach (var word in words)
        {
            json.WriteStartObject();
            json.WriteString("form", word.Form);

            // As in CoNLL-U, words count from 1 and the root's head is 0.
            json.WriteNumber("head", word.Head is { } head ? head + 1 : 0);
            json.WriteString("relation", word.Relation);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteRequest(Utf8JsonWriter json, FlightRequest? request)
    {
        if (request is null)
        {
            json.WriteNull("request");
            return;
        }

        json.WriteStartObject("request");
        foreach (var slot in Enum.GetValues<Slot>())
        {
            json.WriteString(FlightRequest.NameOf(slot), request[slot]);
        }

        json.WriteEndObject();
    }
}
