using System.IO.Compression;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Profiles;

public sealed class ProfileTests : IDisposable
{
    private readonly TemporaryFolder _profile = new();

    public ProfileTests() => _profile.Write("relations", SmallProfile.Relations);

    public void Dispose() => _profile.Dispose();

    [Fact]
    public void Items_are_joined_with_their_parses_and_results()
    {
        _profile.Write("item", "1@1@a\r\n2@2@b\r\n3@@c\r\n");
        _profile.Write("parse", "10@1@2\n20@2@-1\n");
        _profile.Write("result", "10@[ LTOP: h0 ]\n10@[ LTOP: h1 ]\n");

        Assert.Equal(
            [("a", false, 2, 2), ("b", true, null, 0), ("c", false, null, 0)],
            GoldItem.ReadAll(_profile.Root).Select(i => (i.Input, i.IsIgnored, i.Readings, i.Results.Count)));
    }

    [Fact]
    public void Escapes_are_undone()
    {
        _profile.Write("item", @"1@1@é\sb\nc\\s");

        Assert.Equal("é@b\nc\\s", GoldItem.ReadAll(_profile.Root).Single().Input);
    }

    [Fact]
    public void A_table_may_be_gzipped()
    {
        _profile.Write("item", "");
        using (var zip = new GZipStream(File.Create(_profile.PathOf("item.gz")), CompressionMode.Compress))
        {
            zip.Write("1@1@zipped\n"u8);
        }

        Assert.Equal("zipped", GoldItem.ReadAll(_profile.Root).Single().Input);
    }

    [Theory]
    [InlineData("item", "1@1@a\n2@1\n", "item:2: 2 fields, but 'relations' declares 3")]
    [InlineData("item", "one@1@a\n", "item:1: i-id is 'one', which is not an integer")]
    [InlineData("item", "1@1@a\n2@1@é\n", "item:2: invalid UTF-8 (hex E9) at line 2, column 5")]
    [InlineData("result.gz", "this is plain text", "result.gz:1: the gzip data is damaged")]
    [InlineData("result", "1@[ LTOP h0 ]", "result:1: in the field 'mrs': expected ':', found 'h' at character 8")]
    [InlineData("relations", "i-id :integer", "relations:1: expected a table's name and a colon")]
    public void An_error_names_the_file_and_the_line(string file, string latin1, string message)
    {
        _profile.Write("item", "1@1@a");
        _profile.Write("parse", "1@1@1");
        _profile.Write(file, System.Text.Encoding.Latin1.GetBytes(latin1));

        var error = Assert.Throws<ProfileException>(() => GoldItem.ReadAll(_profile.Root)[0].Results[0].Mrs);

        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [CorpusFact]
    public void Every_MRS_and_derivation_that_ACE_wrote_for_the_Matrix_is_written_back_the_same()
    {
        var rows = Directory.EnumerateDirectories(Corpora.PathOf("matrix"))
            .SelectMany(grammar => new Profile(Path.Combine(grammar, "gold")).Read("result")).ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            Assert.Equal(row["mrs"].Trim(), new GoldResult(row).Mrs.ToString());
            Assert.Equal(row["derivation"].Trim(), new GoldResult(row).Derivation.ToString());
        });
    }
}
