using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Maps the tags of the morphology, and those that taggers write, to XTAG's categories.</summary>
internal static class XtagTags
{
    private static readonly string[] OpenClasses = ["N", "V", "A", "Ad"];

    /// <summary>
    /// A category; then the tags of XTAG's tagger, of the Penn Treebank and of Universal Dependencies that it may have.
    /// XTAG takes the "to" of an infinitive for a verb, and most subordinating conjunctions for prepositions.
    /// </summary>
    private static readonly (string Category, string Tags)[] Standard =
    [
        ("N", "PropN Pron NN NNS NNP NNPS PRP WP WDT EX CD DT FW SYM LS $ # NOUN PROPN PRON NUM DET X"),
        ("V", "VB VBD VBG VBN VBP VBZ MD TO VERB AUX PART"),
        ("A", "JJ JJR JJS ADJ"),
        ("Ad", "Adv Neg RB RBR RBS WRB ADV PART"),
        ("P", "Prep IN TO WRB ADP SCONJ"),
        ("PL", "Part RP ADP ADV"),
        ("D", "Det DT PDT WDT PRP$ WP$ CD DET PRON NUM"),
        ("Comp", "IN WDT SCONJ"),
        ("Conj", "CC , : CCONJ PUNCT"),
        ("G", "POS PART"),
        ("I", "UH INTJ"),
        ("Punct", ". , : `` '' -LRB- -RRB- HYPH PUNCT"),
    ];

    /// <summary>Lines such as <c>N -> N PropN Pron</c>: a category, and its tags in the morphology.</summary>
    public static void Read(SourceText file, List<PosSyntax> tags, DiagnosticBag diagnostics)
    {
        foreach (var line in file.Lines())
        {
            var words = line.Words();
            if (words is [var category, "->", _, ..])
            {
                tags.AddRange(words.Skip(2).Select(tag => new PosSyntax(line.Location, tag, [category])));
            }
            else if (words.Length > 0)
            {
                var message = "Expected a category, '->' and its tags. The line is ignored.";
                diagnostics.Report(DiagnosticRules.XtagLine, line.Location, line.Location.File, message);
            }
        }
    }

    /// <summary>Adds the standard tags that the grammar does not define, and those of unknown words.</summary>
    public static void Complete(TagGrammar grammar, SourceLocation location)
    {
        HashSet<string> categories =
        [
            .. grammar.Trees.SelectMany(tree => XtagTrees.Nodes(tree.Root))
                .Where(node => node.Kind is NodeKind.Anchor or NodeKind.CoAnchor).Select(node => node.Label),
        ];
        HashSet<string> own = [.. grammar.Tags.Select(tag => tag.Tag), .. categories];
        grammar.Tags.AddRange(
            from row in Standard
            where categories.Contains(row.Category)
            from tag in row.Tags.Split(' ')
            where !own.Contains(tag)
            group row.Category by tag into same
            select new PosSyntax(location, same.Key, [.. same]));
        grammar.UnknownTags.AddRange(
            from category in OpenClasses
            where grammar.Entries.Exists(entry => entry.Anchors is [{ Lemma: null } only] && only.Node == category)
            select new Name(location, category));
    }
}
