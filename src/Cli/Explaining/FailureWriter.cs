using GrammarGen.Cli.Reporting;
using GrammarGen.Host;
using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>Prints why attempts failed: the path, the two types, and the lines that state them.</summary>
/// <param name="bench">Has the grammar.</param>
/// <param name="output">Gets the text.</param>
/// <param name="limit">The most different failures to show for one question.</param>
internal sealed class FailureWriter(Bench bench, TextWriter output, int limit)
{
    private const int MaxTags = 6;

    private readonly Tracer _tracer = new(bench);
    private readonly SourceLines _sources = new(bench.Grammar.Sources.Files.GetValueOrDefault);

    /// <summary>Shows equal failures once, and the nearest misses first.</summary>
    public void Write(IEnumerable<Attempt> attempts)
    {
        var groups = attempts.OrderBy(attempt => (attempt.Distance, attempt.Size))
            .GroupBy(attempt => (attempt.Rule, attempt.Failure))
            .ToList();
        foreach (var group in groups.Take(limit))
        {
            var attempt = group.First();
            output.WriteLine();
            if (attempt.Rule is { } rule)
            {
                output.WriteLine($"  {bench.RuleName(rule)} on");
            }

            foreach (var (index, part) in attempt.Parts.Index())
            {
                string label = attempt.Rule is null ? (index == 0 ? "  " : "  and ") : $"    {index + 1}. ";
                output.WriteLine(label + (part.Text is null ? "" : $"\"{part.Text}\" ") + part.Outline());
            }

            WriteCauses(attempt);
            if (group.Count() > 1)
            {
                output.WriteLine($"  The same stops {Wording.Count(group.Count() - 1, "other attempt")}.");
            }
        }

        if (groups.Count > limit)
        {
            output.WriteLine($"\n  Not shown: {Wording.Count(groups.Count - limit, "other failure")}; raise -n.");
        }
    }

    private void WriteCauses(Attempt attempt)
    {
        var (trace, failure) = (_tracer.Repeat(attempt), attempt.Failure!);
        if (trace.Clash is var (path, first, second))
        {
            WriteClash(attempt, new Failure(trace.Daughter, bench.PathName(path), first.Type, second.Type));
            Write(first);
            Write(second);
        }
        else if (trace.Cycle is var (start, end, tags))
        {
            output.WriteLine($"  the result is cyclic: {bench.PathName(end)} is {Place(bench.PathName(start))} again");
            foreach (var tag in tags.DistinctBy(tag => tag.Location).Take(MaxTags))
            {
                Write("a coreference", tag);
            }
        }
        else if (failure == Failure.Cycle)
        {
            output.WriteLine("  the result is cyclic");
        }
        else
        {
            // The spelling that a generic entry takes from its token stands in no definition.
            WriteClash(attempt, failure);
        }
    }

    private static string Place(string path) => path.Length == 0 ? "the top" : path;

    private void WriteClash(Attempt attempt, Failure failure) => output.WriteLine(
        $"  at {Place(failure.Path)}{(attempt.Rule is null ? "" : $" of daughter {failure.Daughter + 1}")}: "
        + $"{Name(failure.First)} does not unify with {Name(failure.Second)}");

    private void Write(Side side)
    {
        if (side.Statements.Count > 1)
        {
            output.WriteLine(
                $"    {Name(side.Type)} is the meet of {string.Join(" and ", side.Statements.Select(s => Name(s.Type)))}");
        }

        side.Statements.ForEach(statement => Write(Name(statement.Type), statement));
    }

    private void Write(string what, Statement statement)
    {
        var (_, definition, location, owner, feature) = statement;
        string cause = feature == FeatureId.None ? "" : $", which introduces {bench.PathName([feature])},";
        string source = definition is null ? $"the token of {owner.Name}"
            : definition == owner.Name ? definition
            : $"{definition}, by way of {owner.Name}";
        output.WriteLine(
            $"    {what}{cause} comes from {source}{(owner.Text is null ? "" : $" (\"{owner.Text}\")")}"
            + (location is null ? "" : $", {location}"));
        foreach (string line in (location is { } place ? _sources.At(place)?.Render() : null) ?? [])
        {
            output.WriteLine($"    {line}");
        }
    }

    private string Name(TypeId type) =>
        bench.Tables.Signature.Types.IsString(type) ? $"\"{bench.Unifier.Name(type)}\"" : $"'{bench.Unifier.Name(type)}'";
}
