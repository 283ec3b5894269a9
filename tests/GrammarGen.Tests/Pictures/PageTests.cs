using System.Collections.Concurrent;
using GrammarGen.Tests.Support;
using PuppeteerSharp;

namespace GrammarGen.Tests.Pictures;

/// <summary>The page of <c>--format html</c>, in Chromium. No script may fail, and nothing may be loaded.</summary>
public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly ConcurrentQueue<string> _faults = new();
    private IPage _page = null!;

    public void Dispose()
    {
        _folder.Dispose();
        Assert.Empty(_faults);
    }

    [BrowserFact]
    public async Task A_click_on_a_node_shows_its_sign_as_the_whole_tree_constrains_it()
    {
        await Open(EnglishGrammar.Config, "the dogs bark");
        Assert.Empty(await Texts("#panel:not([hidden])"));

        await Click(".node", "Det");

        // The determiner has its number from the noun.
        Assert.Equal(["Det · the"], await Texts("#panel:not([hidden]) h2"));
        Assert.Contains("\"_the_q\"", await Texts("#matrix .type"));
        Assert.Contains("3pl", await Texts("#matrix .type"));
        await _page.Keyboard.PressAsync("Escape");
        Assert.Empty(await Texts("#panel:not([hidden])"));
    }

    [BrowserFact]
    public async Task A_click_on_a_tag_marks_and_unfolds_all_paths_to_its_value()
    {
        await Open(EnglishGrammar.Config, "the dog barks");
        await Click(".node", "S");
        Assert.NotEmpty(await Texts("#matrix details:not([open]) [data-link='2']"));

        await Click("#matrix .tag", "2");

        Assert.Equal(["INDEX", "ARG0"], await Each(".held", "(e.closest('.rows > *')).previousSibling.textContent"));
        Assert.Equal(["event"], await Texts(".held.home + .matrix > .type"));
        Assert.Empty(await Texts("#matrix details:not([open]) .held"));
    }

    [BrowserFact]
    public async Task Pointing_at_a_variable_marks_its_uses_in_that_reading_alone()
    {
        await Open(EnglishGrammar.Config, EnglishGrammar.WithPhrases(1));
        Assert.Equal(["Reading 1", "Reading 2"], await Texts("h3"));

        await (await Find("var", "x8")).HoverAsync();

        Assert.Equal(
            ["_see_v", "_the_q", "_dog_n", "_in_p", "properties"],
            await Each(".lit", "e.parentElement.querySelector('b')?.textContent ?? 'properties'"));
        Assert.Equal(["rgb(255, 226, 122)"], (await Each(".lit", "getComputedStyle(e).backgroundColor")).Distinct());
    }

    [BrowserFact]
    public async Task A_TAG_has_its_derivation_beside_its_derived_tree()
    {
        await Open(Drawn.Tag, "Kim often sleeps");

        Assert.Equal(
            ["intransitive[sleeps]", "1", "noun[Kim]", "2", "adverb[often]"], await Texts("figure + figure text"));
        Assert.Single((await Each("svg", "String(e.getBoundingClientRect().top)")).Distinct());
        await Click(".node", "NP");
        Assert.Equal(["agr", "num", "per", "case", "det", "wh"], await Texts("#matrix .feature"));
    }

    [BrowserFact]
    public async Task An_S_graph_links_the_arcs_that_share_a_node()
    {
        await Open(Drawn.Sfg, "John seemed ill");

        await (await Find("g.tag", "1")).HoverAsync();

        Assert.Equal(
            ["[0,1]", "[2,1,0]"], await Each(".lit", "e.parentElement.previousElementSibling.textContent"));
        Assert.Equal(["Surface tree", "Predicate-argument graph"], await Texts(".reading summary"));
    }

    [BrowserFact]
    public async Task No_labels_overlap_or_leave_their_picture()
    {
        await Open(AtisGrammar.Config, "show me the cheapest flights from Washington to Minneapolis on Wednesday");

        var clashes = await _page.EvaluateExpressionAsync<string[]>("""
            document.querySelectorAll('details').forEach(fold => fold.open = true);
            [...document.querySelectorAll('svg')].flatMap(svg => {
              const texts = [...svg.querySelectorAll('text')].map(text => [text, text.getBBox()]);
              return texts.filter(([, a]) => a.x < 0 || a.x + a.width > svg.width.baseVal.value
                || texts.some(([, b]) => b !== a && b.y === a.y && b.x >= a.x && b.x < a.x + a.width));
            }).map(([text]) => text.textContent)
            """);

        Assert.Contains("Minneapolis", await Texts("svg text"), StringComparer.OrdinalIgnoreCase);
        Assert.Empty(clashes);
    }

    [BrowserFact]
    public async Task Text_that_looks_like_markup_stays_text()
    {
        await Open(Drawn.OddTag(_folder), $"{Drawn.Odd}\n<i>unknown</i>");
        await Click(".node", "S");

        Assert.Equal([Drawn.Odd, "<i>unknown</i>"], await Texts("h2 bdi"));
        Assert.Equal(["S", Drawn.Odd, "W", Drawn.Odd, $"{Drawn.Odd}[{Drawn.Odd}]"], await Texts("svg text"));
        Assert.Equal([Drawn.Odd], await Texts("#matrix .type"));
        Assert.Contains("<i>unknown</i>", Assert.Single(await Texts(".error")), StringComparison.Ordinal);
        Assert.Empty(await Texts("b, i"));
    }

    [BrowserFact]
    public async Task A_button_saves_a_tree_as_the_tool_writes_it()
    {
        await Open(Drawn.Tag, "Kim sleeps");
        await _page.EvaluateExpressionAsync(
            "void (HTMLAnchorElement.prototype.click = function () { window.saved = this.href; })");

        await Click("button", "LaTeX");

        string saved = Uri.UnescapeDataString(await _page.EvaluateExpressionAsync<string>("saved")).Split(',', 2)[1];
        Assert.StartsWith("\\begin{forest}", saved, StringComparison.Ordinal);
        Assert.Contains(saved, Drawn.Parse(Drawn.Tag, "Kim sleeps", "latex"), StringComparison.Ordinal);
    }

    private async Task Open(string grammar, string input)
    {
        string address = new Uri(_folder.Write("page.html", Drawn.Parse(grammar, input, "html"))).AbsoluteUri;
        _page = await browser.NewPage();
        _page.PageError += (_, fault) => _faults.Enqueue(fault.Message);
        _page.Console += (_, entry) => _faults.Enqueue(entry.Message.Text);
        await _page.SetViewportAsync(new ViewPortOptions { Width = 1400, Height = 900 });
        await _page.GoToAsync(address);
        Assert.Empty(await Texts("[src], [href]"));
    }

    private Task<string[]> Texts(string selector) => Each(selector, "e.textContent");

    private Task<string[]> Each(string selector, string expression) => _page.EvaluateFunctionAsync<string[]>(
        $"selector => [...document.querySelectorAll(selector)].map(e => {expression})", selector);

    /// <summary>The first element whose last text is this.</summary>
    private async Task<IElementHandle> Find(string selector, string text) =>
        (IElementHandle)await _page.EvaluateFunctionHandleAsync(
            "(selector, text) => [...document.querySelectorAll(selector)].find(e => e.lastChild.textContent === text)",
            selector,
            text);

    private async Task Click(string selector, string text) => await (await Find(selector, text)).ClickAsync();
}
