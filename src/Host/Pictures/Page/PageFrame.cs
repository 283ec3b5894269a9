namespace GrammarGen.Host.Pictures.Page;

/// <summary>What stands around the sentences of a page.</summary>
internal static class PageFrame
{
    public const string Footer = "</main>\n</body>\n</html>\n";

    public static string Header() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="generator" content="{Wording.Product}">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <title>Readings</title>
        <style>
        {Resource("page.css")}</style>
        <script>
        {Resource("matrix.js")}
        {Resource("page.js")}</script>
        </head>
        <body>
        <aside id="panel" class="links" aria-label="Feature structure" hidden>
        <header><h2></h2><button data-unfold>Unfold all</button><button data-close>Close</button></header>
        <div id="matrix"></div>
        </aside>
        <main>

        """;

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(PageFrame).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
