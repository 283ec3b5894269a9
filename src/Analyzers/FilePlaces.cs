using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Finding = GrammarGen.Compiler.Diagnostics.Diagnostic;
using Marks = GrammarGen.Compiler.Sources.Marks;

namespace GrammarGen.Analyzers;

/// <summary>From the compiler's lines and columns to spans of a file as Roslyn has it.</summary>
internal sealed class FilePlaces(string path, SourceText source)
{
    /// <summary>A file may be one long line with thousands of findings.</summary>
    private const int MaxMarked = 1000;

    private readonly List<int> _lineStarts = LineStarts(source);

    /// <summary>The name at a finding's place. It is inside the file even if Roslyn decoded that wrongly.</summary>
    public Location Of(Finding finding)
    {
        int line = Math.Max(0, Math.Min(finding.Location.Line, _lineStarts.Count) - 1);
        int start = Math.Min(_lineStarts[line] + Math.Max(0, finding.Location.Column - 1), source.Length);
        int end = Math.Min(source.Lines.GetLineFromPosition(start).End, start + MaxMarked);
        string rest = source.ToString(TextSpan.FromBounds(start, Math.Max(start, end)));
        var span = new TextSpan(start, Marks.Length(rest.AsSpan(), finding.Subject));
        return Location.Create(path, span, source.Lines.GetLinePositionSpan(span));
    }

    // Roslyn's own lines will not do: they also end at U+0085, U+2028 and a stray CR, and the compiler's do not.
    private static List<int> LineStarts(SourceText source)
    {
        var starts = source.Lines.Skip(1).Select(line => line.Start).ToList();
        char lineEnd = starts.Exists(start => source[start - 1] == '\n') ? '\n' : '\r';
        return [0, .. starts.Where(start => source[start - 1] == lineEnd)];
    }
}
