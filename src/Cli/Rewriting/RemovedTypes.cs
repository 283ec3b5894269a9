using GrammarGen.Compiler.Tdl;
using GrammarGen.Host;

namespace GrammarGen.Cli.Rewriting;

/// <summary>What went from each file of a grammar.</summary>
internal sealed class RemovedTypes(string config, IReadOnlyList<Definition> definitions)
{
    public const string FileName = "removed-types.tsv";

    public int Count => CountOf(definitions);

    /// <summary>A row for each definition and addendum. Paths start from the config's folder.</summary>
    public string Table => "file\tline\ttype\tkind\n" + string.Concat(definitions.Select(definition =>
        $"{PathOf(definition)}\t{definition.Location.Line}\t{definition.Name}\t"
        + (definition.IsAddendum ? "addendum\n" : "definition\n")));

    public IEnumerable<string> Summary => definitions.GroupBy(PathOf).Select(file =>
        $"{file.Key}: removed {Wording.Count(CountOf(file), "type")}"
        + (file.Count(d => d.IsAddendum) is > 0 and var n ? $" and {n} {(n == 1 ? "addendum" : "addenda")}" : ""));

    private static int CountOf(IEnumerable<Definition> some) =>
        some.Where(d => !d.IsAddendum).DistinctBy(d => d.Name, StringComparer.OrdinalIgnoreCase).Count();

    private string PathOf(Definition definition) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(config))!, definition.Location.File)
            .Replace('\\', '/');
}
