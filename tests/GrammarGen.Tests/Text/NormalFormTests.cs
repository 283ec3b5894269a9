using System.Text;
using GrammarGen.Tests.Support;
using GrammarGen.Text;

namespace GrammarGen.Tests.Text;

public class NormalFormTests
{
    [Theory]
    [InlineData("cafe\u0301", "caf\u00E9")]
    [InlineData("e\u0302\u0323", "\u1EC7")]
    [InlineData("\u00EA\u0323", "\u1EC7")]
    [InlineData("q\u0307\u0323", "q\u0323\u0307")]
    [InlineData("a\u0305\u0301", "a\u0305\u0301")]
    [InlineData("\u1100\u1161\u11A8", "\uAC01")]
    [InlineData("\u304B\u3099", "\u304C")]
    [InlineData("\u212B \uF900 \U0002F800", "\u00C5 \u8C48 \u4E3D")]
    [InlineData("\u0958", "\u0915\u093C")]
    [InlineData("\u0301a", "\u0301a")]
    [InlineData("\uFB01 \u00B2 \uFF21", "\uFB01 \u00B2 \uFF21")]
    [InlineData("a\u00A0b\u202Fc\u2009d\u3000e\u200Bf", "a b c d\u3000e\u200Bf")]
    public void Text_has_one_normal_form(string text, string normal)
    {
        Assert.Equal(normal, NormalForm.Of(text));
        Assert.Equal(normal, NormalText.Of(text).Text);
    }

    [Fact]
    public void Half_a_surrogate_pair_is_kept() => Assert.Equal("\uD800é\uDC00", NormalForm.Of("\uD800e\u0301\uDC00"));

    [Fact]
    public void Random_text_is_composed_as_the_system_composes_it()
    {
        // The system's data may be newer than ours, so the characters are those that ours has something to say about.
        string[] pool = [.. Enumerable.Range(0, 0x30000).Where(Rune.IsValid).Select(char.ConvertFromUtf32)
            .Where(c => c[0] is < '\uAC00' or > '\uD7A3' && (Nfc.Attaches(char.ConvertToUtf32(c, 0))
                || Nfc.TextOf(Nfc.Decomposed(c)) != c))
            .Where(c => NormalForm.WithPlainSpaces(c) == c)];
        string[] common = ["a", "e", "\u0301", "\u0323", "\u0302", "\u1100", "\u1161", "\u11A8", "\uAC00", " "];
        var random = new Random(1);
        var texts = Enumerable.Range(0, 20_000).Select(_ => string.Concat(
            Enumerable.Range(0, 5).Select(_ => random.GetItems(random.Next(2) == 0 ? pool : common, 1)[0])));

        Assert.InRange(pool.Length, 2900, 3200);
        Assert.DoesNotContain(
            pool.Concat(pool.Select(c => c.Normalize(NormalizationForm.FormD))).Concat(texts),
            text => NormalForm.Of(text) != text.Normalize() || NormalText.Of(text).Text != text.Normalize());
    }

    [Fact]
    public void A_long_run_of_marks_is_sorted() => Assert.Equal(
        "q" + new string('\u0323', 100_000) + new string('\u0307', 100_000),
        NormalText.Of("q" + "\u0307\u0323".Times(100_000)).Text);
}
