using GrammarGen.Compiler;
using GrammarGen.Compiler.Cleaning;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Generator.Inputs;
using GrammarGen.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SourceText = Microsoft.CodeAnalysis.Text.SourceText;
using TextChange = Microsoft.CodeAnalysis.Text.TextChange;

namespace GrammarGen.Analyzers.CodeFixes;

internal enum Extent
{
    /// <summary>The types that the diagnostics name.</summary>
    MarkedTypes,

    /// <summary>All unused types of the grammars that the diagnostics are in.</summary>
    WholeGrammar,
}

/// <summary>
/// Deletes unused types from a project's documents. A diagnostic may be older than they are, so it only says which type
/// is meant. A removal is made whole or not at all, since half of one would break the grammar.
/// </summary>
internal static class TypeRemoval
{
    public static async Task<Solution> ApplyAsync(
        Project project, IReadOnlyList<Diagnostic> marks, Extent extent, CancellationToken cancellation)
    {
        var marked = marks.ToLookup(
            mark => SourcePath.Normalize(mark.Location.GetLineSpan().Path),
            mark => mark.Properties[AnalyzerRules.Subject]);
        var inputs = GrammarInput.AllOf(project.AnalyzerOptions.AdditionalFiles, cancellation).ToList();
        var files = extent == Extent.WholeGrammar
            ? new HashSet<string>(inputs.Select(FilesOf).Where(own => own.Any(marked.Contains)).SelectMany(own => own))
            : [.. marked.Select(file => file.Key)];
        var editable = await EditableAsync(project, cancellation).ConfigureAwait(false);
        var doomed = LargeStack.Run(() => Plan(Readers(), IsWanted, cancellation), cancellation);
        return doomed.TrueForAll(definition => editable.Contains(definition.Location.File))
            ? Delete(doomed, editable, project.Solution)
            : project.Solution;

        List<Reader> Readers() => Sharing(files, inputs).ConvertAll(input => new Reader(input, cancellation));

        bool IsWanted(Definition type)
        {
            var file = type.Location.File;
            var isMarked = marked[file].Contains(type.Name, StringComparer.OrdinalIgnoreCase);
            return files.Contains(file) && editable.Contains(file) && (isMarked || extent == Extent.WholeGrammar);
        }
    }

    /// <summary>The definitions to delete; none if grammars that share a file differ on what must go.</summary>
    private static List<Definition> Plan(
        List<Reader> readers, Func<Definition, bool> isWanted, CancellationToken cancellation)
    {
        var plans = readers.ToDictionary(reader => reader, reader => reader.Grammar is { } grammar
            ? SpringCleaner.Removing(grammar, reader.Unused.Where(IsChosen).Select(type => type.Name), cancellation)
            : []);
        var places = plans.SelectMany(plan => plan.Value.Select(definition => (plan.Key, Definition: definition)))
            .GroupBy(pair => pair.Definition.Location).ToList();
        return places.TrueForAll(place => ReadersOf(place.Key).All(reader => place.Any(pair => pair.Key == reader)))
            ? [.. places.Select(place => place.First().Definition)]
            : [];

        bool IsChosen(Definition type) => !type.IsAddendum && isWanted(type)
            && ReadersOf(type.Location).All(reader => reader.Unused.Any(other => other.Location == type.Location));

        IEnumerable<Reader> ReadersOf(SourceLocation place) =>
            readers.Where(reader => reader.Files.Contains(place.File));
    }

    /// <summary>The grammars that have one of the files, or that share a file with such a grammar, and so on.</summary>
    private static List<GrammarInput> Sharing(HashSet<string> files, List<GrammarInput> inputs)
    {
        var found = inputs.FindAll(input => files.Overlaps(FilesOf(input)));
        HashSet<string> more = [.. files, .. found.SelectMany(FilesOf)];
        return more.Count == files.Count ? found : Sharing(more, inputs);
    }

    private static IEnumerable<string> FilesOf(GrammarInput input) =>
        input.Texts.Items.Select(text => SourcePath.Normalize(text.Path));

    /// <summary>The documents by path, but for those whose other bytes would change if Roslyn saved them.</summary>
    private static async Task<ILookup<string, (DocumentId Id, SourceText Text)>> EditableAsync(
        Project project, CancellationToken cancellation)
    {
        List<(TextDocument Document, SourceText Text)> all = [];
        foreach (var document in project.AdditionalDocuments)
        {
            all.Add((document, await document.GetTextAsync(cancellation).ConfigureAwait(false)));
        }

        return all.Where(file => AdditionalFiles.IsDecodedRight(file.Text)).ToLookup(
            file => SourcePath.Normalize(file.Document.FilePath ?? file.Document.Name),
            file => (file.Document.Id, file.Text));
    }

    private static Solution Delete(
        List<Definition> doomed, ILookup<string, (DocumentId Id, SourceText Text)> documents, Solution solution)
    {
        foreach (var file in doomed.GroupBy(definition => definition.Location.File))
        {
            foreach (var (id, text) in documents[file.Key])
            {
                var changes = SpringCleaner.Spans(text.ToString(), file)
                    .Select(span => new TextChange(TextSpan.FromBounds(span.Start, span.End), ""));
                solution = solution.WithAdditionalDocumentText(id, text.WithChanges(changes));
            }
        }

        return solution;
    }

    /// <summary>A grammar, as one of those that read some files. One that has errors finds nothing unused.</summary>
    private sealed class Reader
    {
        public Reader(GrammarInput input, CancellationToken cancellation)
        {
            var files = new AdditionalFiles(input.Texts.Items, cancellation);
            Grammar = FrontEnds.Compile(input.Grammar.Item.Config, files, cancellation).Grammar;
            Unused = Grammar is null ? [] : SpringCleaner.Unused(Grammar, cancellation);
            Files = [.. FilesOf(input)];
        }

        public CheckedGrammar? Grammar { get; }

        public IReadOnlyList<Definition> Unused { get; }

        public HashSet<string> Files { get; }
    }
}
