using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Mrs;

namespace GrammarGen.Compiler.Mrs;

/// <summary>Reads a variable property mapping. Rules that only map backwards are checked and then left out.</summary>
internal sealed class VpmReader(DiagnosticBag diagnostics)
{
    private readonly List<VpmRule> _sorts = [];
    private readonly List<(string[] From, string[] To, List<VpmRule> Rules)> _sections = [];

    public static Vpm Read(SourceText source, DiagnosticBag diagnostics)
    {
        var reader = new VpmReader(diagnostics);
        foreach (SourceText line in source.Lines())
        {
            if (line.Words() is { Length: > 0 } words)
            {
                reader.ReadLine(line.Location, words);
            }
        }

        var sections = reader._sections.Select(section => new VpmSection(section.From, section.To, [.. section.Rules]));
        return new Vpm([.. reader._sorts], [.. sections]);
    }

    private static string[] Upper(string[] words) => Array.ConvertAll(words, w => w.ToUpperInvariant());

    private static string[] Lower(string[] words) => Array.ConvertAll(words, w => w.ToLowerInvariant());

    private void ReadLine(SourceLocation location, string[] words)
    {
        int at = Array.FindIndex(words, w => w is ":" or "<>" or ">>" or "<<" or "==" or "=>" or "<=");
        if (at <= 0 || at == words.Length - 1)
        {
            Report(location, words, "Expected 'PATH : PROPERTY', or values on both sides of <>, >>, <<, ==, => or <=.");
            return;
        }

        string[] left = [.. words.Take(at)];
        string[] right = [.. words.Skip(at + 1)];
        if (words[at] == ":")
        {
            _sections.Add((Upper(left), Upper(right), []));
            return;
        }

        (string[] from, string[] to, List<VpmRule> rules) =
            _sections.Count > 0 ? _sections[_sections.Count - 1] : ([""], [""], _sorts);
        if (left.Length != from.Length || right.Length != to.Length)
        {
            Report(location, words, $"This rule maps {left.Length} to {right.Length} values, but " + (rules == _sorts
                ? "a rule before the first 'PATH : PROPERTY' line maps one variable type to one sort."
                : $"the section for '{string.Join(" ", from)}' needs {from.Length} to {to.Length}."));
        }
        else if (words[at] is not ("<<" or "<="))
        {
            if (Array.LastIndexOf(right, "*") >= left.Length)
            {
                Report(location, words, "A '*' on the right has no value in its place on the left to copy.");
                return;
            }

            rules.Add(new VpmRule(Lower(left), Lower(right), ByEquality: words[at][0] == '='));
        }
    }

    private void Report(SourceLocation location, string[] words, string message) =>
        diagnostics.Report(DiagnosticRules.VpmSyntax, location, words[0], message);
}
