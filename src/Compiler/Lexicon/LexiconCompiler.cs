using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;
using GrammarGen.Compiler.Unification;
using GrammarGen.Lexicon;
using GrammarGen.Tables;
using GrammarGen.Text;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Lexicon;

/// <summary>Checks the lexical entries, and indexes them by their spelling.</summary>
internal sealed class LexiconCompiler(
    GrammarModel model, ListFeatures lists, Settings settings, Unifier unifier, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<string> _words = [];

    public LexiconTable Compile(ConstraintChecker checker)
    {
        var path = settings.Path("orth-path", "STEM", model.Signature.Features);
        var hasPath = Array.IndexOf(path, FeatureId.None) < 0;
        if (!hasPath && model.Instances.Entries.Count > 0)
        {
            settings.Refuse("orth-path", "orth-path must be the path to the list of strings that spells an entry.");
        }

        var orthography = model.Instances.Entries.ConvertAll(int[] (_) => []);

        // Generic entries are not found by their spelling.
        var spelled = hasPath ? orthography.Count - model.Instances.Generics.Count : 0;
        var entries = checker.Check(
            model.Instances.Entries,
            (entry, sign) => orthography[entry] = entry < spelled ? Words(entry, sign, path) : []);
        return new LexiconTable
        {
            Entries = entries,
            Words = StringTable.Of(_words),
            Orthography = Rows.Of(orthography),
            EntriesByWord = Rows.Of(Graphs.Reversed(orthography.ConvertAll(words => words.Take(1)), _words.Count)),
            Dependencies = Dependencies(),

            // As in PET and the LKB. A grammar that was written for ACE's default says so, as the ERG does.
            ChecksDependenciesEarly =
                settings.Flag("process-chart-dependencies-before-lexical-parsing", fallback: true),
        };
    }

    private int[] Words(int entry, Node sign, FeatureId[] path)
    {
        var items = lists.Items(unifier, unifier.Find(sign, path));
        if (items.Count > 0 && items.TrueForAll(item => model.Signature.Types.IsString(item.Type)))
        {
            return [.. items.ConvertAll(item => Number(NormalForm.Lower(model.Signature.Name(item.Type))))];
        }

        var definition = model.Instances.Entries[entry];
        var place = string.Join(".", path.Select(model.Signature.Features.Name));
        diagnostics.Report(
            DiagnosticRules.NoOrthography,
            definition.Location,
            definition.Name,
            $"The entry '{definition.Name}' can match no word, since its {place} is not a list of strings.");
        return [];
    }

    private int Number(string word)
    {
        if (!_numbers.TryGetValue(word, out var number))
        {
            number = _numbers[word] = _words.Count;
            _words.Add(word);
        }

        return number;
    }

    private FeatureId[][] Dependencies()
    {
        const string Key = "chart-dependencies";
        var values = settings.Values(Key);
        return values.Length % 2 == 0
            ? Array.ConvertAll(values, value => settings.Path(Key, value, model.Signature.Features))
            : settings.Refuse<FeatureId[][]>(Key, $"{Key} must list pairs of paths, each path in quotes.", []);
    }
}
