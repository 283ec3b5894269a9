using GrammarGen.ChartMapping;
using GrammarGen.Host.Profiles;
using GrammarGen.Tagging;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Tagging;

public class CorpusTaggerTests(ITestOutputHelper output)
{
    [CorpusFact]
    public void The_tags_of_the_erg_are_those_that_ace_recorded()
    {
        var model = Loaded.From(Loaded.Disk, Corpora.PathOf("erg-2025/grammar/ace/config.tdl")).Sources.Tagger!;
        Assert.All((string[])["mrs", "csli", "vm6", "vm13", "vm31"], gold =>
        {
            var parses = new Profile(Corpora.PathOf("erg-2025/gold/" + gold)).Read("parse");
            int items = 0, tokens = 0, equal = 0;
            foreach (var input in parses.Select(row => row["p-input"]).Where(input => input.Length > 0))
            {
                var expected = YyReader.Read(input);
                var actual = Tagger.Tag(model, [.. expected.Select(token => token.Token)])!;
                var same = expected.Where((token, i) => token.Tags.SequenceEqual(actual[i])).Count();
                items = items + 1;
                tokens = tokens + actual.Length;
                equal = equal + same;
                if (same < actual.Length)
                {
                    output.WriteLine($"ACE:  {input}\nours: {string.Join(" ", actual.Select(tags => tags[0].Name))}");
                }
            }

            output.WriteLine($"{gold}: {equal} of {tokens} tags are equal, in {items} items");
            Assert.True(tokens > 0 && equal == tokens, $"{gold}: {equal} of {tokens}");
        });
    }
}
