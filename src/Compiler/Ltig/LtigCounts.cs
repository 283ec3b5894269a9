using GrammarGen.Compiler.Collections;
using GrammarGen.Ltig;

namespace GrammarGen.Compiler.Ltig;

/// <summary>A word with its entry, and with the label that anchors its trees unless that is rare.</summary>
internal readonly record struct Lexeme(string Word, string Entry, string Label);

/// <summary>A lexeme with a template.</summary>
internal readonly record struct Anchored(int Lexeme, int Template);

/// <summary>A tree between two lexemes; -1 is the end of the sentence.</summary>
internal readonly record struct Occurrence(Anchored Tree, int Before, int After);

/// <summary>One step of a derivation.</summary>
/// <param name="Host">The tree that has the site; null at the start.</param>
/// <param name="Site">The site in its template.</param>
/// <param name="Previous">The link of the last modifier there, or 0.</param>
/// <param name="Ending">What the node's words end in so far.</param>
/// <param name="Link">How the tree attaches.</param>
/// <param name="Tree">The tree; null for NONE and STOP.</param>
internal readonly record struct Choice(Anchored? Host, int Site, int Previous, Ending Ending, int Link, Anchored? Tree);

/// <summary>What training has seen, and a <c>.ltig</c> file holds. The probabilities follow from it.</summary>
/// <param name="kind">What the lexemes' labels are.</param>
/// <param name="rare">A label that is seen this often, or less, is UNKNOWN.</param>
internal sealed class LtigCounts(AnchorKind kind, int rare = LtigCounts.DefaultRare)
{
    public const int DefaultRare = 1;

    /// <summary>In the order of <see cref="AnchorKind"/>.</summary>
    public static readonly string[] KindNames = ["lexical", "types", "pos", "words"];

    public AnchorKind Kind => kind;

    public int Rare => rare;

    public Interner<Lexeme> Lexemes { get; } = new();

    public Interner<Template> Templates { get; } = new(new SameTemplate());

    public Interner<Link> Links { get; } = StartLinks();

    public Tally<Occurrence> Occurrences { get; } = new();

    public Tally<Choice> Choices { get; } = new();

    /// <summary>The label of a treebank's leaf; null if the treebank lacks it.</summary>
    public static string? LabelOf(Derivation leaf, AnchorKind kind) => kind switch
    {
        AnchorKind.Lexical => TreebankLabel.NameOf(leaf.Name),
        AnchorKind.Types => TreebankLabel.AdditionOf(leaf.Name),
        AnchorKind.Pos => leaf.Tag,
        _ => WordSplitter.KeyOf(leaf.Form!),
    };

    public void Add(LtigDerivation derivation)
    {
        var (words, _) = Count(derivation, out var root);
        Choices.Add(new Choice(null, 0, 0, Ending.Word, 0, root), 1);
        for (var i = 0; i < words.Count; i++)
        {
            var (before, after) = (i > 0 ? words[i - 1].Lexeme : -1, i + 1 < words.Count ? words[i + 1].Lexeme : -1);
            Occurrences.Add(new Occurrence(words[i], before, after), 1);
        }
    }

    private static Interner<Link> StartLinks()
    {
        var links = new Interner<Link>();
        links.Add(Link.Start);
        return links;
    }

    /// <summary>
    /// Counts the choices at a tree's sites. Returns the trees of its words in order, and what they end in.
    /// </summary>
    private (List<Anchored> Words, Ending Ending) Count(LtigDerivation use, out Anchored host)
    {
        var key = WordSplitter.KeyOf(use.Word.Form!);
        var label = LabelOf(use.Word, kind) ?? LtigLexicon.Unknown;
        var lexeme = new Lexeme(key, TreebankLabel.NameOf(use.Word.Name), label);
        host = new Anchored(Lexemes.Add(lexeme), Templates.Add(use.Template));
        List<Anchored> words = [host];
        var ending = WordSplitter.EndingOf(key);
        var next = 0;
        for (var site = 0; site < use.Template.Sites.Count; site++)
        {
            var first = next;
            var previous = 0;
            for (; next < use.Attached.Count && use.Attached[next].Site == site; next++)
            {
                var (_, link, tree) = use.Attached[next];
                var (more, end) = Count(tree, out var attached);
                Choices.Add(new Choice(host, site, previous, ending, Links.Add(link), attached), 1);
                previous = Links.Add(link);
                if (link.Side == Side.Left)
                {
                    words.InsertRange(0, more);
                }
                else
                {
                    words.AddRange(more);
                    ending = end;
                }
            }

            // NONE where nothing has attached, and STOP after the last modifier.
            if (next == first || use.Template.Sites[site].Operation == Operation.SisterAdjunction)
            {
                Choices.Add(new Choice(host, site, previous, ending, 0, null), 1);
            }
        }

        return (words, ending);
    }

    private sealed class SameTemplate : IEqualityComparer<Template>
    {
        public bool Equals(Template? x, Template? y) => x?.Text == y?.Text;

        public int GetHashCode(Template template) => template.Text.GetHashCode();
    }
}
