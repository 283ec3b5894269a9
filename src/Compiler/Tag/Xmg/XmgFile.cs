using System.Xml;
using System.Xml.Linq;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Tag;

/// <summary>One of XMG's XML files, and the reporting of what is wrong in it.</summary>
internal sealed class XmgFile(SourceText source, DiagnosticBag diagnostics)
{
    /// <summary>It bounds the recursion on trees and on feature structures.</summary>
    private const int MaxDepth = TreeShape.MaxNodes;

    private readonly HashSet<string> _said = [];

    public SourceLocation At(IXmlLineInfo place) =>
        new(source.Location.File, place.LineNumber, Math.Max(1, place.LinePosition - 1));

    /// <summary>The elements of one name, at any depth. It is an error if there are none.</summary>
    public List<XElement> Load(string name)
    {
        try
        {
            using XmlReader probe = Open(), reader = Open();
            while (probe.Read())
            {
                if (probe.Depth > MaxDepth)
                {
                    Report(DiagnosticRules.XmgSyntax, At((IXmlLineInfo)probe), $"Elements nest over {MaxDepth} deep.");
                    return [];
                }
            }

            var root = XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
            Normalize(root);
            List<XElement> found = [.. root.Descendants(name)];
            if (found.Count == 0)
            {
                Malformed(root, $"The file has no <{name}>, so it is not the XMG file that was expected.");
            }

            return found;
        }
        catch (XmlException error)
        {
            var at = new SourceLocation(
                source.Location.File, Math.Max(1, error.LineNumber), Math.Max(1, error.LinePosition));
            Report(DiagnosticRules.XmgSyntax, at, $"This is not well-formed XML: {error.Message}");
            return [];
        }
    }

    public string Required(XElement element, string attribute)
    {
        if (element.Attribute(attribute) is null)
        {
            Malformed(element, $"<{element.Name}> needs the attribute '{attribute}'.");
        }

        return (string?)element.Attribute(attribute) ?? "";
    }

    public void Malformed(XElement element, string message) => Report(DiagnosticRules.XmgSyntax, At(element), message);

    /// <summary>Each message is given once in a file.</summary>
    public void Unsupported(XElement? element, string message)
    {
        if (element is not null && _said.Add(message))
        {
            Report(DiagnosticRules.XmgUnsupported, At(element), message);
        }
    }

    /// <summary>Says that the children with content and with other names than the known ones are ignored.</summary>
    public void IgnoreOthers(XElement parent, params string[] known)
    {
        foreach (var other in parent.Elements().Where(child => !known.Contains(child.Name.LocalName)))
        {
            var what = other.Name.LocalName switch
            {
                "frame" or "ctype" => "Frames and their types are",
                "sem" or "semantics" => "Semantics is",
                var name => $"<{name}> is",
            };
            var hasContent = other.Nodes().Any() || other.HasAttributes;
            Unsupported(hasContent ? other : null, $"{what} ignored, and so can rule out no reading.");
        }
    }

    private static void Normalize(XElement root)
    {
        foreach (var attribute in root.DescendantsAndSelf().Attributes().Where(one => !one.IsNamespaceDeclaration))
        {
            attribute.Value = NormalForm.Of(attribute.Value);
        }

        foreach (var text in root.DescendantNodes().OfType<XText>())
        {
            text.Value = NormalForm.Of(text.Value);
        }
    }

    private XmlReader Open() => XmlReader.Create(
        new StringReader(NormalForm.WithPlainSpaces(source.ToString())),
        new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreWhitespace = true });

    private void Report(DiagnosticRule rule, SourceLocation at, string message) =>
        diagnostics.Report(rule, at, source.Location.File, message);
}
