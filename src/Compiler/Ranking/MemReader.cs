using System.Globalization;
using System.Text;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Ranking;

namespace GrammarGen.Compiler.Ranking;

/// <summary>A feature of a ranking model. Names are in lower case, and a word has a quote before it.</summary>
/// <param name="Ancestors">From the furthest down; ^ is the top.</param>
/// <param name="Tree">The mother, and then her daughters.</param>
/// <param name="Weight">In the model's units.</param>
internal sealed record RankingFeature(string[] Ancestors, string[] Tree, int Weight);

/// <summary>
/// Reads a .mem file. Its features are lines such as <c>(7) [1 (1) ancestor mother daughter] -0.25 ...</c>, in which 1
/// is the kind for local trees and (1) the number of ancestors. Other lines tell how the model was trained.
/// </summary>
internal static class MemReader
{
    private const double MaxWeight = int.MaxValue * RankingModel.Unit;

    public static List<RankingFeature> Read(SourceText source, DiagnosticBag diagnostics)
    {
        List<RankingFeature> features = [];
        List<SourceLocation> unused = [];
        foreach (var line in source.Lines())
        {
            if (line.Normal().TrimStart() is not ['(', ..] text)
            {
                continue;
            }

            if (Split(text) is not var (words, weight))
            {
                Refuse(line, "Expected a feature such as: (0) [1 (0) mother daughter] 0.5");
            }
            else if (words[0] != "1")
            {
                unused.Add(line.Location);
            }
            else if (Feature(words, weight) is { } feature)
            {
                features.Add(feature);
            }
            else
            {
                Refuse(
                    line,
                    $"A feature needs its ancestors, a mother and a daughter, and a weight within ±{MaxWeight:0}.");
            }
        }

        if (unused.Count > 0)
        {
            Warn(unused[0], $"{unused.Count} features are of other kinds than 1, local trees, and are left out.");
        }
        else if (features.Count == 0 && !diagnostics.HasErrors)
        {
            Warn(source.Location, "The ranking model has no features, so readings are not ranked.");
        }

        return features;

        void Warn(SourceLocation at, string message) =>
            diagnostics.Report(DiagnosticRules.UnusedFeatures, at, source.Location.File, message);

        void Refuse(SourceText line, string message) =>
            diagnostics.Report(DiagnosticRules.BadModel, line.Location, source.Location.File, message);
    }

    private static RankingFeature? Feature(List<string> words, double weight)
    {
        // Models from before grandparenting have no count.
        var (start, ancestors) = (1, 0);
        if (words is [_, ['(', .., ')'] count, ..]
            && int.TryParse(count.Trim('(', ')'), NumberStyles.None, CultureInfo.InvariantCulture, out ancestors))
        {
            start = 2;
        }

        return words.Count - start - 2 >= ancestors && Math.Abs(weight) <= MaxWeight
            ? new(
                [.. words.GetRange(start, ancestors)],
                [.. words.Skip(start + ancestors)],
                (int)Math.Round(weight / RankingModel.Unit))
            : null;
    }

    /// <summary>The words between the first brackets, and the number after them.</summary>
    private static (List<string> Words, double Weight)? Split(string line)
    {
        List<string> words = [];
        var at = line.IndexOf('[') + 1;
        while (at > 0 && at < line.Length && line[at] != ']')
        {
            if (char.IsWhiteSpace(line[at]))
            {
                at++;
            }
            else
            {
                words.Add(line[at] == '"' ? Quoted(line, ref at) : Name(line, ref at));
            }
        }

        if (words.Count == 0 || at >= line.Length)
        {
            return null;
        }

        var rest = line.Substring(at + 1).Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries);
        return double.TryParse(rest.FirstOrDefault(), NumberStyles.Float, CultureInfo.InvariantCulture, out var weight)
            ? (words, weight)
            : null;
    }

    private static string Name(string line, ref int at)
    {
        var start = at;
        while (at < line.Length && line[at] != ']' && !char.IsWhiteSpace(line[at]))
        {
            at++;
        }

        return line.Substring(start, at - start).ToLowerInvariant();
    }

    private static string Quoted(string line, ref int at)
    {
        var word = new StringBuilder("\"");
        for (at++; at < line.Length && line[at] != '"'; at++)
        {
            if (line[at] == '\\' && at + 1 < line.Length)
            {
                at++;
            }

            word.Append(line[at]);
        }

        at++;
        return word.ToString();
    }
}
