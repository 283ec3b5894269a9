using GrammarGen.ChartMapping;
using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Tokenization;
using GrammarGen.Compiler.Unification;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.ChartMapping;

/// <summary>Takes mapping rules apart: into their items, regular expressions, positions and templates.</summary>
internal sealed class MappingRuleCompiler(
    GrammarModel model, ListFeatures lists, Settings settings, Unifier unifier, DiagnosticBag diagnostics)
{
    private readonly Signature _signature = model.Signature;
    private readonly FeatureId[] _input = RulePath("input", settings, model);
    private readonly FeatureId[] _context = RulePath("context", settings, model);
    private readonly FeatureId[] _output = RulePath("output", settings, model);
    private readonly FeatureId[] _position = RulePath("position", settings, model);
    private readonly List<Pattern> _patterns = [];
    private readonly Dictionary<TypeId, int> _patternNumbers = [];
    private readonly Dictionary<TypeId, bool> _hasSpecialString = [];

    /// <summary>The regular expressions of the rules that have been compiled.</summary>
    public Pattern[] Patterns => [.. _patterns];

    public MappingRule[] Compile(List<NamedDefinition> definitions, bool areFilters, ConstraintChecker checker)
    {
        List<(MappingRule Rule, string? Jump, NamedDefinition Definition)> rules = [];
        checker.Check(definitions, (number, root) =>
        {
            var definition = definitions[number];
            try
            {
                var jump = Text(unifier.Find(root, _signature.Features.Find("+JUMP")));
                rules.Add((Compile(definition.Name, root, areFilters), jump, definition));
            }
            catch (MappingRuleException fault)
            {
                Report(fault.Rule, definition, fault.Message);
            }
        });
        for (var i = 0; i < rules.Count && !diagnostics.HasErrors; i++)
        {
            if (rules[i] is (var rule, { } jump, var definition))
            {
                var target = rules.FindIndex(other => other.Rule.Name.Equals(jump, StringComparison.OrdinalIgnoreCase));
                if (target < 0)
                {
                    var fault = $"+JUMP names '{jump}', which is no rule of the same status";
                    Report(DiagnosticRules.BadMappingRule, definition, fault);
                }
                else
                {
                    rule.Jump = target == i ? MappingRule.NoJump : target;
                }
            }
        }

        return [.. rules.Select(rule => rule.Rule)];
    }

    private static FeatureId[] RulePath(string part, Settings settings, GrammarModel model) =>
        settings.Path($"lattice-mapping-{part}-path", "+" + part, model.Signature.Features);

    private void Report(DiagnosticRule rule, NamedDefinition definition, string fault) =>
        diagnostics.Report(rule, definition.Location, definition.Name, $"In '{definition.Name}', {fault}.");

    private MappingRule Compile(string name, Node root, bool isFilter)
    {
        var (inputs, contexts, outputs) = (Items(root, _input), Items(root, _context), Items(root, _output));
        var names = new ItemNames(inputs.Count, contexts.Count, outputs.Count);
        List<Node> items = [.. inputs, .. contexts, .. outputs];
        CheckCounts(names, isFilter);
        var positions = PositionReader.Read(Text(unifier.Find(root, _position)) ?? "", names)
            .ToLookup(position => Math.Max(position.Left, position.Right) < names.Arity);
        var places = items.ConvertAll(item => NodeWalk.Below(item, unifier, HasSpecialString));
        var matched = places.GetRange(0, names.Arity);
        Dictionary<nint, PatternSite> sites = [];
        var patterns = matched.Select((nodes, item) => TakePatterns(nodes, item, name, sites)).ToArray();
        var nodes = matched.SelectMany(below => below.Select(place => place.Node.Address)).ToList();
        var templates = Enumerable.Range(names.Arity, names.Outputs)
            .SelectMany(item => Templates(places[item], item, Site));
        return new MappingRule
        {
            Name = name,
            InputCount = names.Inputs,
            OutputCount = names.Outputs,
            Patterns = patterns,
            Types = [.. matched.Select(below => NodeWalk.TypeTests(below, unifier))],
            Conditions = [.. positions[true]],
            Placements = [.. positions[false]],
            Templates = [.. templates],
            SharesNodes = nodes.Distinct().Count() < nodes.Count,
            Shape = Shape(items),
        };

        PatternSite? Site(string item, string path)
        {
            if (names.Find(item) is not { } number || number >= names.Arity)
            {
                return null;
            }

            var node = unifier.Find(items[number], Features(path));
            return !node.IsNull && sites.TryGetValue(node.Address, out var site) ? site : null;
        }
    }

    private static void CheckCounts(ItemNames names, bool isFilter)
    {
        if (names.Arity == 0 || names.Arity + names.Outputs > Cell.MaxWidth)
        {
            throw new MappingRuleException(
                DiagnosticRules.BadMappingRule,
                names.Arity == 0 ? "there is no input and no context" : $"there are more than {Cell.MaxWidth} items");
        }

        if (isFilter && names.Outputs > 0)
        {
            throw new MappingRuleException(
                DiagnosticRules.FilterHasOutput, "an output would be a word with no derivation; the rule is ignored");
        }
    }

    private List<Node> Items(Node root, FeatureId[] path) => lists.Items(unifier, unifier.Find(root, path));

    private FeatureId[] Features(string path) =>
        Array.ConvertAll(path.ToUpperInvariant().Split('.'), _signature.Features.Find);

    private string? Text(Node node) =>
        !node.IsNull && _signature.Types.IsString(node.Type) ? _signature.Name(node.Type) : null;

    /// <summary>Whether a type's constraint has a regular expression or a template, which a leaf would hide.</summary>
    private bool HasSpecialString(TypeId type)
    {
        if (_signature.Types.IsString(type))
        {
            return model.Regexes.ContainsKey(type) || TemplateReader.IsTemplate(_signature.Name(type));
        }

        if (!_hasSpecialString.TryGetValue(type, out var has))
        {
            _hasSpecialString[type] = false;
            has = _hasSpecialString[type] = unifier.FullConstraints[type].Cells.Slice(1).ToArray()
                .Any(cell => !Cell.IsReference(cell) && HasSpecialString(Cell.Type(cell)));
        }

        return has;
    }

    /// <summary>Turns the regular expressions of an item into tests, and leaves plain strings in their place.</summary>
    private SlotTests TakePatterns(List<ReachedNode> places, int item, string rule, Dictionary<nint, PatternSite> sites)
    {
        List<(ReachedNode, int)> tests = [];
        foreach (var place in places.Where(place => model.Regexes.ContainsKey(place.Node.Type)))
        {
            var number = PatternNumber(place.Node.Type, rule);
            var groups = _patterns[number].Regex?.Regex.GetGroupNumbers().Max() ?? int.MaxValue;
            sites[place.Node.Address] = new PatternSite(item, tests.Count, groups);
            tests.Add((place, number));
            place.Node.Value = Cell.Leaf(_signature.Types.StringType);
        }

        return NodeWalk.Tests(tests);
    }

    private int PatternNumber(TypeId regex, string rule)
    {
        if (_patternNumbers.TryGetValue(regex, out var number))
        {
            return number;
        }

        var text = _signature.Name(regex);
        var pattern = new Pattern();
        try
        {
            var description = $"regular expression {text} of mapping rule {rule}";
            pattern.Regex = RegexTranslator.Translate(text.Substring(1, text.Length - 2), description, isWhole: true);
        }
        catch (RegexSyntaxException exception)
        {
            var at = model.Regexes[regex];
            var fault = at with { Column = at.Column + 1 + exception.Offset };
            diagnostics.Report(DiagnosticRules.BadRegex, fault, rule, exception.Message);
        }

        _patterns.Add(pattern);
        return _patternNumbers[regex] = _patterns.Count - 1;
    }

    private IEnumerable<Template> Templates(
        List<ReachedNode> places, int item, Func<string, string, PatternSite?> find) => places
        .Where(place => Text(place.Node) is { } text && TemplateReader.IsTemplate(text))
        .Select(place => TemplateReader.Read(Text(place.Node)!, [item, .. place.Slots], find));

    /// <summary>The items are spent afterwards.</summary>
    private int[] Shape(List<Node> items)
    {
        var shape = unifier.Heap.New(Cell.Header(TypeId.Top, items.Count));
        for (var item = 0; item < items.Count; item++)
        {
            shape[item].ReferTo(items[item].Resolved);
        }

        return new Copier(unifier.Heap).Copy(shape).Cells.ToArray();
    }
}
