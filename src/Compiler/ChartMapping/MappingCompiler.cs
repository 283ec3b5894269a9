using GrammarGen.ChartMapping;
using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Unification;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.ChartMapping;

/// <summary>Compiles the settings for tokens, both sets of mapping rules, and the tests of generic entries.</summary>
internal sealed class MappingCompiler(
    GrammarModel model, GrammarTables tables, Settings settings, Unifier unifier, DiagnosticBag diagnostics)
{
    private readonly FeatureTable _features = model.Signature.Features;

    public MappingTable Compile(ConstraintChecker checker)
    {
        var instances = model.Instances;
        var table = new MappingTable { HasTokens = settings.Flag("token-mapping", fallback: false) };
        if (!table.HasTokens)
        {
            ReportUnused(instances.TokenRules, "Token mapping rules");
            ReportUnused(instances.Generics, "Generic entries");
        }

        if (!table.HasTokens && instances.FilterRules.Count == 0)
        {
            return table;
        }

        var rules = new MappingRuleCompiler(model, tables.Lists, settings, unifier, diagnostics);
        table.FilterRules = rules.Compile(instances.FilterRules, areFilters: true, checker);
        if (table.HasTokens)
        {
            table.Paths = Paths();
            table.TokenRules = rules.Compile(instances.TokenRules, areFilters: false, checker);
            table.Generics = Generics(table.Paths, checker);
        }

        table.Patterns = rules.Patterns;
        return table;
    }

    private void ReportUnused(List<NamedDefinition> instances, string what)
    {
        if (instances is [var first, ..])
        {
            var message = $"{what} take no part in parsing unless the config says 'token-mapping := enabled.'";
            diagnostics.Report(DiagnosticRules.TokenMappingIsOff, first.Location, first.Name, message);
        }
    }

    private TokenPaths Paths()
    {
        var ids = Path("token-id-path");
        FeatureId[] orthography = settings.Flag("generics-overwrite-orth", fallback: false)
            ? Path("orth-path", "STEM")
            : [];
        var paths = new TokenPaths
        {
            TokenType = Type("token-type", settings.Text("token-type", "token")),
            NullType = Type("null-type", model.Writer.Special.Null),
            Form = Path("token-form-path", "+FORM"),
            From = Path("token-from-path"),
            To = Path("token-to-path"),
            Tags = Path("token-postags-path"),
            Probabilities = Path("token-posprobs-path"),
            IdList = Below(ids, "LIST"),
            IdLast = Below(ids, "LAST"),
            Tokens = Path("lexicon-tokens-path"),
            LastToken = Path("lexicon-last-token-path") is [_, ..] last ? last : Path("lexicon-tokens-last-path"),
            Stem = Below(orthography, "FIRST"),
        };
        if (paths.Form.Length == 0)
        {
            settings.Refuse("token-form-path", "token-form-path must be the path to the string that spells a token.");
        }
        else if (!diagnostics.HasErrors)
        {
            CheckToken(paths);
        }

        return paths;
    }

    private void CheckToken(TokenPaths paths)
    {
        var trial = new GrammarTables { Signature = model.Signature, Lists = tables.Lists };
        trial.Mapping.Paths = paths;
        var token = new LatticeToken(1, 0, 1, new("word", 0, 4), [new PosTag("tag", 1)]);
        unifier.Heap.Clear();
        if (new TokenStructures(trial, unifier).Build(token, 0, new SentenceStrings(model.Signature)) is null)
        {
            settings.Refuse(
                "token-type",
                $"A '{model.Signature.Name(paths.TokenType)}' cannot hold a token of the input. "
                + "It needs strings at the paths of the form and the span, lists at those of the tags, "
                + "and a difference list at that of the id.");
        }
    }

    private SlotTests[] Generics(TokenPaths paths, ConstraintChecker checker)
    {
        var tests = model.Instances.Generics.ConvertAll(_ => new SlotTests());
        checker.Check(model.Instances.Generics, (generic, sign) =>
        {
            if (unifier.Find(unifier.Find(sign, paths.Tokens), tables.Lists.First) is { IsNull: false } token)
            {
                tests[generic] = NodeWalk.TypeTests(NodeWalk.Below(token, unifier), unifier);
            }
        });
        return [.. tests];
    }

    /// <summary>Empty if the path is not set, or has a feature that the grammar lacks.</summary>
    private FeatureId[] Path(string key, string fallback = "")
    {
        var path = settings.Path(key, fallback, _features);
        return Array.IndexOf(path, FeatureId.None) < 0 ? path : [];
    }

    private FeatureId[] Below(FeatureId[] path, string feature) =>
        path.Length > 0 ? [.. path, _features.Find(feature)] : [];

    private TypeId Type(string key, string name)
    {
        var type = model.Signature.Types.Find(name.ToLowerInvariant());
        return type != TypeId.None
            ? type
            : settings.Refuse(key, $"Tokens need the type '{name}'. Define it, or name another as {key}.", TypeId.Top);
    }
}
