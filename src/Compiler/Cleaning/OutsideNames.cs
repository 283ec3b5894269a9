using System.Text.RegularExpressions;
using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Types;
using GrammarGen.Mrs;
using GrammarGen.Text;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Cleaning;

/// <summary>The types that are named outside the definitions that parsing uses.</summary>
internal sealed class OutsideNames(GrammarSources sources, GrammarModel model)
{
    private static readonly Regex Word = new(@"[^\s.,:&<>=\[\]{}""]+", RegexOptions.CultureInvariant);

    private readonly Signature _signature = model.Signature;

    /// <summary>
    /// The types that the parser unifies though no instance need have them: it builds tokens of them.
    /// </summary>
    public IEnumerable<Use> Unified()
    {
        var special = model.Writer.Special;
        var builtIn = Types([special.Top, SpecialTypes.String], new Reason(Role.BuiltIn));
        if (!HasTokens)
        {
            return builtIn;
        }

        return builtIn
            .Concat(Types([special.Null, special.Cons], ByDefault("token mapping")))
            .Concat(Default("token-type", "token"))
            .Concat(Features(["+FORM"], ByDefault("tokens")))
            .Concat(InSettings(key => key.Contains("token")));
    }

    /// <summary>
    /// The types that results are compared with by name, and those that the config needs to be valid.
    /// </summary>
    public IEnumerable<Use> Consulted()
    {
        var special = model.Writer.Special;
        return InSettings(_ => true)
            .Concat(Types([special.List, special.Cons, special.Null, special.DiffList], ByDefault("lists")))
            .Concat(Default("semarg-type", "semarg"))
            .Concat(InVariableMappings());
    }

    /// <summary>The sorts and the values of variables, as the VPM names them or else as custom does.</summary>
    public IEnumerable<Use> InVariableMappings() =>
        InFiles(sources.MappingFiles, "the VPM", word => Types([word.Text], word.Reason))
            .Concat(sources.Vpm is { MapsSorts: true } ? [] : Types(MrsReader.CustomaryTypes, ByDefault("variables")));

    /// <summary>A SEM-I spells predicates without their <c>_rel</c>.</summary>
    public IEnumerable<Use> InSemi() => InFiles(
        sources.Semi?.Files ?? [], "the SEM-I", word => Types([word.Text, word.Text + "_rel"], word.Reason));

    /// <summary>We do not run trigger rules and their like, but ACE unifies them when it loads the grammar.</summary>
    public IEnumerable<Use> InGenerationRules() => sources.GenerationRules.SelectMany(rule =>
        InTerms(rule.Body, new Reason(Role.Named, $"the rule '{rule.Name}'", rule.Location)));

    private bool HasTokens => sources.Config.Peek("token-mapping")?.Values is [var value, ..]
        && Settings.Truth(value.Text) == true;

    private static bool NamesPaths(string key) =>
        key.EndsWith("-path", StringComparison.Ordinal) || key.EndsWith("-list", StringComparison.Ordinal)
        || key is "icons-left" or "icons-right" or "skolem-feature" or "chart-dependencies";

    private static Reason ByDefault(string purpose) => new(Role.Named, $"the default settings for {purpose}");

    private IEnumerable<Use> Default(string key, string type) =>
        sources.Config.Peek(key) is null ? Types([type], ByDefault(key)) : [];

    private IEnumerable<Use> InSettings(Func<string, bool> isWanted) =>
        from setting in sources.Config.Settings
        let key = setting.Key.ToLowerInvariant()
        where isWanted(key)
        from value in setting.Values
        let reason = new Reason(Role.Named, $"the setting {key}", value.Location)
        from use in InValue(key, value.Text, reason)
        select use;

    private IEnumerable<Use> InValue(string key, string value, Reason reason)
    {
        if (NamesPaths(key))
        {
            return Features(value.Split(' ', '\t', '\n', '.'), reason);
        }

        // A key that we do not know may be one that ACE reads a type from.
        return key.EndsWith("-type", StringComparison.Ordinal) || IsUnknown(key) ? Types([value], reason) : [];
    }

    private bool IsUnknown(string key) =>
        !sources.Config.KeysAskedFor.Contains(key) && !IgnoredKeys.Harmless.ContainsKey(key);

    private IEnumerable<Use> InFiles(
        IEnumerable<string> paths, string name, Func<(string Text, Reason Reason), IEnumerable<Use>> find) =>
        from path in paths.Distinct()
        from line in SourceText.Of(path, sources.Files[path]).Lines()
        from Match word in Word.Matches(line.ToString().Split(';')[0])
        let reason = new Reason(Role.Named, name, line.Location with { Column = word.Index + 1 })
        from use in find((NormalForm.Of(word.Value), reason))
        select use;

    private IEnumerable<Use> InTerms(IEnumerable<Term> terms, Reason reason) => terms.SelectMany(term => term switch
    {
        TypeTerm type => Types([type.Name], reason),
        AvmTerm avm =>
            avm.Attributes.SelectMany(pair => Features(pair.Path, reason).Concat(InTerms(pair.Value, reason))),
        ListTerm list => InTerms(list.Items.SelectMany(item => item).Concat(list.Tail ?? []), reason),
        DiffListTerm list => InTerms(list.Items.SelectMany(item => item), reason),
        _ => [],
    });

    private IEnumerable<Use> Types(IEnumerable<string> names, Reason reason) => names
        .Select(name => new Use(_signature.Types.Find(name.ToLowerInvariant()), reason))
        .Where(use => use.Type != TypeId.None);

    private IEnumerable<Use> Features(IEnumerable<string> names, Reason reason) => names
        .Select(name => _signature.Features.Find(name.ToUpperInvariant()))
        .Where(feature => feature != FeatureId.None)
        .Select(feature => new Use(_signature.Features.Introducer(feature), reason with { Role = Role.NamedFeature }));
}
