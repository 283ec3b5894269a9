using Microsoft.CodeAnalysis;

namespace GrammarGen.Generator.Inputs;

/// <summary>A project's grammar with its files. Two are equal if no file has been edited in between.</summary>
internal sealed record GrammarInput(NamedGrammar Grammar, EquatableArray<AdditionalText> Texts)
{
    /// <summary>Null if there is no such file.</summary>
    public AdditionalText? Config =>
        Texts.Items.FirstOrDefault(text => text.Path.Equals(Grammar.Item.Config, StringComparison.OrdinalIgnoreCase));

    public static bool IsList(AdditionalText text) => Path.GetFileName(text.Path) == GrammarItem.ListName;

    public static IEnumerable<NamedGrammar> ReadList(AdditionalText list, CancellationToken cancellation) =>
        ClassNames.Assign(GrammarItem.ReadList(list.GetText(cancellation)?.ToString() ?? ""));

    public static GrammarInput Of(NamedGrammar grammar, IEnumerable<AdditionalText> all)
    {
        var paths = new HashSet<string>(grammar.Item.Files.Items, StringComparer.OrdinalIgnoreCase);
        return new(grammar, new([.. all.Where(text => paths.Contains(text.Path))]));
    }

    /// <summary>The grammars of a project that has these additional files, but for wrongly named items.</summary>
    public static IEnumerable<GrammarInput> AllOf(IReadOnlyList<AdditionalText> all, CancellationToken cancellation) =>
        all.Where(IsList).SelectMany(list => ReadList(list, cancellation))
            .Where(grammar => grammar.Error is null).Select(grammar => Of(grammar, all));
}
