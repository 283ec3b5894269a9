using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Mrs;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Idioms;
using GrammarGen.Mrs;
using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Idioms;

/// <summary>Checks the idiom rules, and finds the predicates that each of their relations matches.</summary>
internal sealed class IdiomCompiler(GrammarModel model, Semi? semi, Settings settings, DiagnosticBag diagnostics)
{
    private readonly TypeHierarchy _types = model.Signature.Types;

    /// <summary>Fills the idiom table of a workspace whose other tables are complete.</summary>
    public void Compile(Workspace workspace)
    {
        if (model.Instances.NonIdiomRoot is not { } root)
        {
            return;
        }

        var table = workspace.Tables.Idioms;
        var definitions = model.Instances.IdiomRules;
        table.NonIdiomRoot = model.Table([root]);
        table.Rules = model.Table(definitions);
        table.BridgesQeqs = settings.Flag("transfer-qeq-bridge", fallback: true);
        var rules = definitions.Select((definition, i) => Check(IdiomRule.Read(i, workspace), definition)).ToList();
        var any = MostGeneralPredicate(workspace);
        var predicates = rules.SelectMany(rule => rule.Relations).Where(relation => relation.Predicate != any)
            .GroupBy(relation => relation.Predicate).ToList();
        var matches = predicates.ConvertAll(uses => Compatible(uses.Key, uses.All(use => use.IsQuoted), any));
        table.Predicates = StringTable.Of(predicates.ConvertAll(uses => uses.Key));
        table.MatchNames = StringTable.Of([.. matches.SelectMany(names => names).Distinct()]);
        table.Matches = Rows.Of(matches.Select(names => names.Select(table.MatchNames.IndexOf)));
    }

    private IdiomRule Check(IdiomRule rule, NamedDefinition definition)
    {
        if (rule.Input.Relations.Count == 0)
        {
            Warn("has no relations in its INPUT, and so licenses no idiom");
        }

        if (rule.Output.Relations.Count + rule.Output.HandleConstraints.Count > 0)
        {
            Warn("has an OUTPUT, which is ignored: an idiom rule only removes its INPUT");
        }

        if (Array.Find(rule.Relations, relation => relation.Predicate is ['~', ..]) is { } pattern)
        {
            Warn($"gives the predicate '{pattern.Predicate}' as a regular expression, which is taken for a plain name");
        }

        return rule;

        void Warn(string fault) => diagnostics.Report(
            DiagnosticRules.BadIdiomRule, definition.Location, definition.Name, $"'{definition.Name}' {fault}.");
    }

    /// <summary>The predicate of a relation that names none.</summary>
    private string MostGeneralPredicate(Workspace workspace)
    {
        var (feature, unifier) = (workspace.Tables.Semantics.Predicate, workspace.Unifier);
        workspace.Shapes.Begin(isRestricted: false);
        var name = model.Signature.Name(feature == FeatureId.None
            ? TypeId.Top
            : unifier.Find(unifier.Instantiate(model.Signature.Features.Introducer(feature)), feature).Type);
        return semi is null ? name : PredicateNames.Normalize(name);
    }

    /// <summary>The predicates that have a common subtype with one, in the SEM-I if there is one.</summary>
    private List<string> Compatible(string predicate, bool isString, string any)
    {
        var type = isString ? TypeId.None : _types.Find(predicate);
        var related = semi?.Compatible(predicate) ?? CompatibleTypes(type);
        return [.. related.Union([predicate, any])];
    }

    private IEnumerable<string> CompatibleTypes(TypeId type)
    {
        if (type == TypeId.None)
        {
            return [];
        }

        return Enumerable.Range(0, _types.Count)
            .Where(other => _types.Meet(type, (TypeId)other) != TypeId.None)
            .Select(other => _types.Names[other]);
    }
}
