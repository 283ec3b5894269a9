using System.Text.RegularExpressions;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;
using GrammarGen.Tokenization;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Tokenization;

public partial class CorpusTokenTests(ITestOutputHelper output)
{
    [CorpusTheory]
    [InlineData("mrs")]
    [InlineData("csli")]
    [InlineData("vm6")]
    [InlineData("vm13")]
    [InlineData("vm31")]
    public void The_tokens_and_spans_of_the_erg_are_those_that_ace_recorded(string gold)
    {
        Repp repp = Loaded.From(Loaded.Disk, Corpora.PathOf("erg-2025/grammar/ace/config.tdl")).Sources.Preprocessor!;
        var profile = new Profile(Corpora.PathOf("erg-2025/gold/" + gold));
        var inputs = profile.Read("item").ToDictionary(row => row.Integer("i-id"), row => row["i-input"]);
        int items = 0, equal = 0;
        foreach (ProfileRow parse in profile.Read("parse").Where(row => row["p-input"].Length > 0))
        {
            string input = inputs[parse.Integer("i-id")];
            string expected = string.Join(" ", YyToken().Matches(parse["p-input"])
                .Select(m => Regex.Replace(m.Groups[2].Value, @"\\(.)", "$1") + m.Groups[1].Value));
            string actual = string.Join(" ", repp.Tokenize(input).Select(t => $"{t.Form}<{t.Start}:{t.End}>"));
            items++;
            equal += expected == actual ? 1 : 0;
            if (expected != actual)
            {
                output.WriteLine($"{input}\n  ACE:  {expected}\n  ours: {actual}");
            }
        }

        output.WriteLine($"{gold}: {equal} of {items} items are equal");
        Assert.True(items > 0 && equal == items, $"{equal} of {items}");
    }

    [GeneratedRegex("""(<-?\d+:-?\d+>), \d+, "((?:[^"\\]|\\.)*)""")]
    private static partial Regex YyToken();
}
