using System.CommandLine;
using GrammarGen.Cli.Commands;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Compiler.Sources;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Ltig;
using GrammarGen.Ltig;
using GrammarGen.Tables;

namespace GrammarGen.Cli.Ltig;

/// <summary>What <c>ltig train</c> and cross-validation learn from, and how.</summary>
internal sealed class TrainingOptions(GrammarOption grammar, Terminal terminal)
{
    private readonly Option<string> _heads =
        Options.OptionalPath("--heads", "FILE", "A rules.hds, whose heads come before those of --rules.");

    private readonly Option<string> _anchors = Options.Choice(
        "--anchors", "What anchors the trees: entries, their types, POS tags or words.", LtigCounts.KindNames);

    private readonly Option<int> _rare = Options.Number(
        "--rare", "N", 0, 1_000_000, $"Anchors seen N times or fewer are UNKNOWN. [default: {LtigCounts.DefaultRare}]");

    private readonly Option<bool> _categories =
        new("--categories") { Description = "Add the categories of --hpsg to the labels." };

    public Argument<string[]> Profiles { get; } =
        Options.Paths("PROFILE", "[incr tsdb()] profiles with chosen derivations.");

    public Option<string> Rules { get; } =
        Options.OptionalPath("--rules", "FILE", "Head and argument rules, or a rules.hds.");

    public Option<string> Hpsg { get; } =
        LtigParsing.HpsgOption("The treebank's grammar, for lexical types and categories.");

    /// <summary>Those that mean nothing for a model that is already trained.</summary>
    public Option[] Own => [Rules, _heads, _anchors, _rare, _categories];

    public AnchorKind KindOf(Arguments arguments) =>
        (AnchorKind)Array.IndexOf(LtigCounts.KindNames, arguments.GetRequiredValue(_anchors));

    public int RareOf(Arguments arguments) =>
        arguments.GetResult(_rare) is null ? LtigCounts.DefaultRare : arguments.GetValue(_rare);

    public TreeExtractor ExtractorOf(Arguments arguments)
    {
        var (rules, diagnostics) = (new HeadRules(), new DiagnosticBag());
        foreach (var option in (Option<string>[])[Rules, _heads])
        {
            if (arguments.GetValue(option) is { } path)
            {
                rules.Read(SourceText.Of(path, TextFile.Read(path)), diagnostics, isHds: option == _heads);
            }
        }

        return new TreeExtractor(
            grammar.Accept(diagnostics.HasErrors ? null : rules, diagnostics.Items, Formalism.Ltig));
    }

    /// <summary>The trees, which have labels of this kind if <paramref name="needsLabels"/>.</summary>
    public List<Derivation> ReadTrees(
        Arguments arguments, AnchorKind kind, bool needsLabels, CancellationToken cancellation)
    {
        var (config, addsCategories) = (arguments.GetValue(Hpsg), arguments.GetValue(_categories));
        if (config is null && (addsCategories || (needsLabels && kind == AnchorKind.Types)))
        {
            throw new UsageException(
                $"{(addsCategories ? "categories" : "lexical types")} come from the grammar; name it with --hpsg");
        }

        var treebank = new Treebank(terminal.Error.WriteLine)
        {
            Grammar = config is null ? null : grammar.LoadHpsg(config),
            AddsCategories = addsCategories,
        };
        var trees = treebank.Read(arguments.GetRequiredValue(Profiles), cancellation);
        return !needsLabels
            || trees.SelectMany(BracketScore.LeavesOf).Any(leaf => LtigCounts.LabelOf(leaf, kind) is not null)
            ? trees
            : throw new CommandException(kind == AnchorKind.Pos
                ? "the treebank's tokens have no POS tags"
                : $"{config} has none of the treebank's entries");
    }
}
