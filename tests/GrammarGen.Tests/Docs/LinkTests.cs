using System.Text.RegularExpressions;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Docs;

public class LinkTests
{
    private const string Link = @"(?m)(?:\]\(|^\[[^\]]+\]: +|(?:src|href)="")([^\s)""]+)";

    private static readonly string[] Pages =
    [
        Path.Combine(Corpora.Checkout, "README.md"),
        .. ((string[])["benchmarks", "docs", "grammars", "samples", "src", "tests"]).SelectMany(folder =>
            Directory.GetFiles(Path.Combine(Corpora.Checkout, folder), "*.md", SearchOption.AllDirectories)),
    ];

    [Fact]
    public void Every_relative_link_leads_to_a_file_and_its_anchor_to_a_heading()
    {
        var links = Pages.SelectMany(page => LinksOf(page).Select(link => (Page: page, Link: link))).ToList();

        Assert.Contains(links, link => link.Link.Contains('#'));
        Assert.Equal("", string.Join('\n', links.Where(link => !Resolves(link.Page, link.Link))));
    }

    [Fact]
    public void The_README_links_to_every_page_of_the_manual() => Assert.Empty(
        Directory.GetFiles(Path.Combine(Corpora.Checkout, "docs"), "*.md")
            .Select(page => $"docs/{Path.GetFileName(page)}")
            .Except(LinksOf(Pages[0])));

    [Theory]
    [InlineData("docs/ebl.md#the-ebl-format", true)]
    [InlineData("#install", true)]
    [InlineData("grammars/english", true)]
    [InlineData("docs/ebl.md#the-format", false)]
    [InlineData("docs/nothing.md", false)]
    [InlineData("LICENSE#top", false)]
    public void A_link_is_followed_as_GitHub_does(string link, bool resolves) =>
        Assert.Equal(resolves, Resolves(Pages[0], link));

    private static string Prose(string page) => Regex.Replace(File.ReadAllText(page), @"(?ms)^ *```.*?^ *```", "");

    private static IEnumerable<string> LinksOf(string page) =>
        Regex.Matches(Regex.Replace(Prose(page), "(`+).+?\\1", ""), Link)
            .Select(match => match.Groups[1].Value)
            .Where(link => !Regex.IsMatch(link, "^[a-z]+:"));

    private static bool Resolves(string page, string link)
    {
        string[] parts = Uri.UnescapeDataString(link).Split('#', 2);
        string target = parts[0] == "" ? page : Path.GetFullPath(parts[0], Path.GetDirectoryName(page)!);
        return Path.Exists(target) && target.StartsWith(Corpora.Checkout, StringComparison.Ordinal)
            && (parts.Length == 1 || (Path.GetExtension(target) == ".md" && AnchorsOf(target).Contains(parts[1])));
    }

    /// <summary>In lower case, without punctuation and with hyphens for spaces; a repeat is numbered.</summary>
    private static IEnumerable<string> AnchorsOf(string page) => Regex.Matches(Prose(page), "(?m)^#+ (.*)")
        .Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"\]\(.*?\)|[^\w\- ]", ""))
        .GroupBy(heading => heading.Replace(' ', '-'))
        .SelectMany(same => same.Select((_, i) => i == 0 ? same.Key : $"{same.Key}-{i}"));
}
