using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Host.Commands;
using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>Finds the signs that a name or a text stands for.</summary>
internal sealed class SignFinder(Workbench bench, FragmentParser parser)
{
    private readonly Instances _instances = bench.Grammar.Model.Instances;
    private readonly TypeHierarchy _types = bench.Tables.Signature.Types;

    public IEnumerable<string> TypeNames => _types.Names.All;

    private IEnumerable<string> AllNames =>
        _instances.Entries.Concat(_instances.Others).Select(instance => instance.Name).Concat(TypeNames);

    public int? FindRule(string name) => _instances.Rules.FindIndex(Named(name)) is >= 0 and var rule ? rule : null;

    public int RequireRule(string name) =>
        FindRule(name) ?? throw Names.NoSuch("rule", name, _instances.Rules.Select(rule => rule.Name));

    public TypeId? FindType(string name) =>
        TypeNames.FirstOrDefault(type => Names.AreAlike(type, name)) is { } found
            ? _types.Find(found)
            : null;

    public bool IsEntry(string name) => _instances.Entries.Exists(Named(name));

    public bool IsRoot(string name) => _instances.PossibleRoots.Exists(Named(name));

    /// <summary>An entry, a rule, another instance or a type, in this order.</summary>
    public Constituent? Find(string name) =>
        _instances.Entries.Find(Named(name)) is { } entry ? bench.OfInstance(entry)
        : FindRule(name) is { } rule ? bench.OfRule(rule)
        : _instances.Others.ToList().Find(Named(name)) is { } instance ? bench.OfInstance(instance)
        : FindType(name) is { } type ? bench.OfType(type)
        : null;

    public Constituent Require(string name) =>
        Find(name) ?? throw Names.NoSuch("entry, rule, instance or type", name, AllNames);

    /// <summary>Entries are often named as they are spelled, so such a name stands for the words as well.</summary>
    public List<Constituent> FindBare(string text)
    {
        var named = Find(text);
        if (named is not null && !parser.IsWord(text))
        {
            return [named];
        }

        var found = Parse(text);
        bool addsName = named is not null
            && (found.Count == 0 || (IsEntry(text) && !found.Exists(word => word.Instance == named.Instance)));
        return addsName ? [.. found, named!]
            : found.Count > 0 ? found
            : throw NoConstituent(text, $", and no name of the grammar.{NearNames.Hint(text, AllNames)}");
    }

    public List<Constituent> FindText(string text) =>
        Parse(text) is { Count: > 0 } found ? found : throw NoConstituent(text, ".");

    private static Predicate<NamedDefinition> Named(string name) =>
        definition => Names.AreAlike(definition.Name, name);

    private static CommandException NoConstituent(string text, string rest) =>
        new($"\"{text}\" is no constituent{rest} To see why, explain it as a sentence.");

    private List<Constituent> Parse(string text)
    {
        var fragments = parser.Parse(text);
        return fragments.Of(fragments.Whole);
    }
}
