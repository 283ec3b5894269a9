using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads XMG's morphs, and after them its lemmas.</summary>
internal sealed class XmgLexicon(TagGrammar grammar)
{
    private const int MaxChoices = 10_000;

    private static readonly Regex Family = new(@"^family\[@name=(.*)\]$");

    private readonly HashSet<string> _lemmas = [];

    public void ReadMorphs(XmgFile file)
    {
        foreach (var morph in file.Load("morph"))
        {
            var form = file.Required(morph, "lex");
            foreach (var analysis in morph.Elements("lemmaref"))
            {
                var features = new XmgFeatures(file);
                features.Add(new(null, Side.Bottom, []), analysis.Element("fs"));
                var (lemma, category) = (file.Required(analysis, "name"), file.Required(analysis, "cat"));
                grammar.Forms.Add(new(file.At(analysis), form, lemma, category, features.Equations));
                _lemmas.Add(lemma);
            }
        }
    }

    public void ReadLemmas(XmgFile file)
    {
        foreach (var lemma in file.Load("lemma"))
        {
            var head = new AnchorSyntax(file.Required(lemma, "name"), file.Required(lemma, "cat"));
            foreach (var anchor in lemma.Elements("anchor"))
            {
                file.IgnoreOthers(anchor, "filter", "equation", "coanchor");
                var id = file.Required(anchor, "tree_id");
                var at = file.At(anchor);
                Name[] selects = [new(at, Family.Match(id) is { Success: true } match ? match.Groups[1].Value : id)];
                var equations = Equations(file, anchor);
                grammar.Entries.AddRange(
                    Choices(file, anchor, head).Select(anchors => new EntrySyntax(at, anchors, selects, equations)));
            }
        }
    }

    private static Constraint[] Equations(XmgFile file, XElement anchor)
    {
        var features = new XmgFeatures(file);
        features.Add(new(FeaturePath.Interface, Side.Top, []), anchor.Element("filter")?.Element("fs"));
        foreach (var equation in anchor.Elements("equation"))
        {
            var (node, type) = (file.Required(equation, "node_id"), (string?)equation.Attribute("type"));
            if (type is not ("top" or "bot"))
            {
                file.Malformed(equation, "The type of an <equation> is 'top' or 'bot'.");
            }

            var side = type == "top" ? Side.Top : Side.Bottom;
            var isAnchor = side == Side.Bottom && node == XmgTree.AnchorName;
            features.Add(new(isAnchor ? null : node, side, []), equation.Element("fs"));
        }

        return features.Equations;
    }

    /// <summary>The anchors of an entry, once for each choice of words for its co-anchors.</summary>
    private List<AnchorSyntax[]> Choices(XmgFile file, XElement anchor, AnchorSyntax head)
    {
        List<AnchorSyntax[]> choices = [[head]];
        foreach (var coAnchor in anchor.Elements("coanchor"))
        {
            var node = file.Required(coAnchor, "node_id");
            var words = coAnchor.Elements("lex").Select(word => LemmaFor(file, word)).ToList();
            if (words.Count == 0 || (long)words.Count * choices.Count > MaxChoices)
            {
                file.Malformed(coAnchor, $"Co-anchors need a <lex> each, and may give up to {MaxChoices} choices.");
                return [];
            }

            choices = [.. from rest in choices from word in words select (AnchorSyntax[])[.. rest, new(word, node)]];
        }

        return choices;
    }

    /// <summary>XMG's co-anchor is a form. It must not get the other forms of a lemma that is spelt like it.</summary>
    private string LemmaFor(XmgFile file, XElement word)
    {
        var form = word.Value.Trim();
        if (!_lemmas.Contains(form) || grammar.Forms.TrueForAll(other => other.Lemma != form || other.Form == form))
        {
            return form;
        }

        grammar.Forms.Add(new(file.At(word), form, $"'{form}'", file.Required(word.Parent!, "cat"), []));
        return $"'{form}'";
    }
}
