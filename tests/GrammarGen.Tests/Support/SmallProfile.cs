namespace GrammarGen.Tests.Support;

/// <summary>A profile that a test spells out, with only the fields that the command test needs.</summary>
internal static class SmallProfile
{
    public const string Relations = """
        item:
          i-id :integer :key   # a comment
          i-wf :integer
          i-input :string

        parse:
          parse-id :integer :key
          i-id :integer :key
          readings :integer

        result:
          parse-id :integer :key
          mrs :string
        """;

    /// <summary>Writes its tables into the subfolder gold, and returns the path of that.</summary>
    public static string Write(TemporaryFolder folder, string item, string parse, string result = "")
    {
        folder.Write("gold/relations", Relations);
        folder.Write("gold/item", item);
        folder.Write("gold/parse", parse);
        folder.Write("gold/result", result);
        return folder.PathOf("gold");
    }
}
