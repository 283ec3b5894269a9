namespace GrammarGen.Tokenization;

/// <summary>A regular expression pre-processor. It applies no rules yet.</summary>
internal sealed class Repp(string separators = " \t")
{
    public static Repp Read(BinaryReader reader) => new(reader.ReadString());

    public void Write(BinaryWriter writer) => writer.Write(separators);

    public List<Token> Tokenize(string input) => separators.Length == 0 ? [] : WhitespaceTokenizer.Tokenize(input);
}
