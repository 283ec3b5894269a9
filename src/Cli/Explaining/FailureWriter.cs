using GrammarGen.Cli.Reporting;
using GrammarGen.Host;
using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>Prints why attempts failed: the path, the two types, and the lines that state them.</summary>
/// <param name="bench">Has the grammar.</param>
/// <param name="output">Gets the text.</param>
/// <param name="limit">The most different failures to show for one question.</param>
internal sealed class FailureWriter(Workbench bench, TextWriter output, int limit)
{
    private const int MaxTags = 6;

    private readonly Tracer _tracer = new(bench);
    private readonly SourceLines _sources = new(bench.Grammar.Sources.Files.GetValueOrDefault);

    /// <summary>Shows equal failures once, and the nearest misses first.</summary>
    public void Write(IEnumerable<Attempt> attempts)
    {
        var groups = attempts.OrderBy(attempt => (attempt.Distance, attempt.Size))
            .GroupBy(attempt => attempt.Failure)
            .ToList();
        foreach (var group in groups.Take(limit))
        {
            var first = group.First();
            WriteParts(first);
            WriteCauses(first);
            if (group.Count() > 1)
            {
                var rules = group.Select(other => other.Rule).Where(rule => rule != first.Rule).OfType<int>();
                string also = Names.List(rules.Select(bench.RuleName)) is { Length: > 0 } names ? $" ({names})" : "";
                output.WriteLine($"  The same stops {Wording.Count(group.Count() - 1, "other attempt")}{also}.");
            }
        }

        if (groups.Count > limit)
        {
            output.WriteLine($"\n  Not shown: {Wording.Count(groups.Count - limit, "other failure")}; raise -n.");
        }
    }

    /// <summary>Where two signs have no common subtype: whether their constraints would allow one.</summary>
    public void WriteOutlook(Attempt attempt)
    {
        if (_tracer.CompareFeatures(attempt) is { } clash)
        {
            output.WriteLine("\n  The two types have no common subtype, and their constraints would not allow one:");
            Write(attempt, 0, clash);
        }
        else
        {
            output.WriteLine("\n  The two types have no common subtype, though no values of their features clash.");
        }
    }

    private void WriteParts(Attempt attempt)
    {
        output.WriteLine(attempt.Rule is { } rule ? $"\n  {bench.RuleName(rule)} on" : "");
        foreach (var (index, part) in attempt.Parts.Index())
        {
            // A root, or a type that was asked for, is in the heading.
            if (attempt.Rule is not null || part.Text is not null || part.Size > 1)
            {
                string label = attempt.Rule is null ? "  " : $"    {index + 1}. ";
                output.WriteLine(label + (part.Text is null ? "" : $"\"{part.Text}\" ") + part.Outline());
            }
        }
    }

    private void WriteCauses(Attempt attempt)
    {
        var (trace, failure) = (_tracer.Repeat(attempt), attempt.Failure!);
        if (trace.Clash is { } clash)
        {
            Write(attempt, trace.Daughter, clash);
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

    private void Write(Attempt attempt, int daughter, TracedClash clash)
    {
        WriteClash(attempt, new Failure(daughter, bench.PathName(clash.Path), clash.First.Type, clash.Second.Type));
        foreach (var (type, statements) in new[] { clash.First, clash.Second })
        {
            if (statements.Count > 1)
            {
                var stated = statements.Select(statement => Name(statement.Type));
                output.WriteLine($"    {Name(type)} is the meet of {string.Join(" and ", stated)}");
            }

            statements.ForEach(statement => Write(Name(statement.Type), statement));
        }
    }

    private void Write(string what, Statement statement)
    {
        var (_, definition, location, owner, feature) = statement;
        string cause = feature == FeatureId.None ? "" : $", which introduces {bench.PathName([feature])},";
        string source = definition is null ? $"the token of {owner.Name}"
            : definition == owner.Name ? definition
            : $"{definition}, by way of {owner.Name}";
        string words = owner.Text is null || owner.Text == owner.Name ? "" : $" (\"{owner.Text}\")";
        output.WriteLine($"    {what}{cause} comes from {source}{words}{(location is null ? "" : $", {location}")}");
        foreach (string line in (location is { } place ? _sources.At(place)?.Render() : null) ?? [])
        {
            output.WriteLine($"    {line}");
        }
    }

    private string Name(TypeId type) => bench.Tables.Signature.Types.IsString(type)
        ? $"\"{bench.Unifier.Name(type)}\""
        : $"'{bench.Unifier.Name(type)}'";
}
