using System.CommandLine;
using GrammarGen.Host.Commands;
using GrammarGen.Tag;
using GrammarGen.Text;

namespace GrammarGen.Host.Tag;

/// <summary>The <c>--start</c> of the commands that parse with a TAG.</summary>
internal sealed class StartOption
{
    public Option<string> Option { get; } = new("--start")
    {
        Description = "The categories that a sentence may have, as in S,NP. [default: those of the TAG]",
        HelpName = "CATEGORIES",
    };

    public TagParser Apply(Arguments arguments, TagParser parser) =>
        arguments.GetValue(Option) is { } list ? WithStart(parser, list) : parser;

    private static TagParser WithStart(TagParser parser, string list)
    {
        if (parser.Tables.Typed is not null)
        {
            throw new UsageException("--start is not for a TAG that was compiled from HPSG, whose roots decide");
        }

        string[] names = NormalForm.Of(list).Split(',', StringSplitOptions.TrimEntries);
        var categories = parser.Tables.Categories;
        if (Array.Find(names, name => name == "" || categories.IndexOf(name) < 0) is not { } unknown)
        {
            return parser.WithStart(names);
        }

        var known = categories.All.Where(name => name != "").Order(StringComparer.Ordinal);
        throw new UsageException(
            $"--start: the grammar has no category '{unknown}'; it has {string.Join(", ", known)}");
    }
}
