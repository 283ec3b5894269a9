using GrammarGen.Compiler.Cleaning;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Compression;

/// <param name="Edits">They turn the grammar's files into the compressed grammar's.</param>
/// <param name="Removed">The definitions and addenda of the authored types that go.</param>
/// <param name="Defined">The number of types in the whole hierarchy, the generated ones included.</param>
/// <param name="Reachable">How many of them a node can have.</param>
/// <param name="Written">Those, and the ones that TDL or the config needs besides.</param>
internal sealed record CompressedGrammar(
    IReadOnlyList<TdlEdit> Edits, IReadOnlyList<Definition> Removed, int Defined, int Reachable, int Written);

/// <summary>
/// Compression (Fokkens, Zhang and Bender 2011, section 4), as TDL. Each reachable type is defined anew with the
/// constraints of its lost supertypes, a generated one under the name that it had. A few other types stay as bare
/// names: those that settings name, and those that introduce a feature for several reachable types.
/// </summary>
internal sealed class TdlCompressor
{
    private readonly CheckedGrammar _grammar;
    private readonly GrammarModel _model;
    private readonly Unifier _unifier;
    private readonly CancellationToken _cancellation;
    private readonly Reachability _reachable;
    private readonly HashSet<TypeId> _bare;

    private TdlCompressor(CheckedGrammar grammar, Unifier unifier, CancellationToken cancellation)
    {
        _grammar = grammar;
        _model = grammar.Model;
        _unifier = unifier;
        _cancellation = cancellation;
        _reachable = Reachability.Of(grammar, unifier, cancellation);
        var consulted = new OutsideNames(grammar.Sources, _model).Consulted().Select(use => use.Type);
        _bare = [.. consulted, .. RankedTypes()];
    }

    private TypeHierarchy Whole => _model.Signature.Types;

    public static CompressedGrammar Compress(CheckedGrammar grammar, CancellationToken cancellation)
    {
        using var arena = new Arena();
        return new TdlCompressor(grammar, new Unifier(grammar.Model.Signature, arena), cancellation).Compress();
    }

    private bool IsKept(TypeId type) => _reachable.Contains(type) || _bare.Contains(type);

    /// <summary>A ranking model knows an entry by the first type that it names.</summary>
    private IEnumerable<TypeId> RankedTypes()
    {
        if (_grammar.Sources.RankingFeatures.Count == 0)
        {
            return [];
        }

        return _model.Instances.Entries
            .SelectMany(entry => entry.Parts[0].Body.OfType<TypeTerm>().Take(1))
            .Select(term => Whole.Find(term.Name.ToLowerInvariant()));
    }

    private CompressedGrammar Compress()
    {
        var reachable = new SubHierarchy(Whole, _reachable.Contains, _cancellation);
        var introduced = PlaceFeatures(reachable);
        var kept = new SubHierarchy(Whole, IsKept, _cancellation);
        var printer = new TdlPrinter(_model);
        Dictionary<TypeId, string> texts = [];
        foreach (var type in kept.Types.Where(type => _model.Types[(int)type] is not null || _model.IsGenerated(type)))
        {
            _cancellation.ThrowIfCancellationRequested();
            var own = _reachable.Contains(type) ? Difference.Of(type, reachable.Parents(type), _unifier) : new();
            foreach (var feature in introduced[type])
            {
                own.Introduce(feature);
            }

            texts[type] = printer.Print(type, kept.Parents(type), own);
        }

        var definitions = _grammar.Sources.Tdl.TypeDefinitions.ToList();
        return new CompressedGrammar(
            [.. Redefine(definitions, texts), .. _model.Instances.All.SelectMany(Rename)],
            definitions.FindAll(definition => !IsKept(TypeOf(definition))),
            Whole.Count,
            reachable.Types.Count,
            kept.Types.Count);
    }

    /// <summary>The features that each type is to introduce. A type that gets any is kept.</summary>
    private ILookup<TypeId, FeatureId> PlaceFeatures(SubHierarchy reachable)
    {
        var features = _model.Signature.Features;
        var places = features.Introducers.Distinct().ToDictionary(type => type, type => HeirOf(type, reachable));
        _bare.UnionWith(places.Values.Where(place => place != TypeId.None));
        return Enumerable.Range(0, features.Count)
            .Select(feature => (FeatureId)feature)
            .ToLookup(feature => places[features.Introducer(feature)]);
    }

    /// <summary>
    /// Features stay with their introducer, unless that goes and one reachable type is above all bearers. None if
    /// nothing bears them any more.
    /// </summary>
    private TypeId HeirOf(TypeId introducer, SubHierarchy reachable)
    {
        if (IsKept(introducer))
        {
            return introducer;
        }

        var bearers = reachable.Types.FindAll(type => Whole.Subsumes(introducer, type));
        if (bearers.Count == 0)
        {
            return TypeId.None;
        }

        return bearers.TrueForAll(type => Whole.Subsumes(bearers[0], type)) ? bearers[0] : introducer;
    }

    /// <summary>A type's new text takes the place of its definition. The generated types go before the first.</summary>
    private IEnumerable<TdlEdit> Redefine(List<Definition> definitions, Dictionary<TypeId, string> texts)
    {
        var generated =
            string.Concat(texts.Where(text => _model.IsGenerated(text.Key)).Select(text => text.Value + "\n\n"));
        foreach (var definition in definitions)
        {
            var type = TypeOf(definition);
            if (texts.TryGetValue(type, out var text) && _model.Types[(int)type]?.Location == definition.Location)
            {
                yield return new TdlEdit(definition.Location, IsDefinition: true, generated + text);
                generated = "";
            }
            else
            {
                yield return TdlEdit.Delete(definition);
            }
        }
    }

    /// <summary>Where an instance names a type that goes, it gets the one that the node has in the end.</summary>
    private List<TdlEdit> Rename(NamedDefinition instance)
    {
        _cancellation.ThrowIfCancellationRequested();
        List<TdlEdit> edits = [];
        if (!Array.Exists(_model.StepsOf(instance), IsLost))
        {
            return edits;
        }

        _unifier.Heap.Clear();
        List<Node> path = [_unifier.Build(_model.Table([instance]).Descriptions[0])];
        foreach (var (step, location) in _model.Writer.Trace(instance))
        {
            var node = path[path.Count - 1].Resolved;
            if (step.Kind == StepKind.Enter)
            {
                path.Add(_unifier.Find(node, (FeatureId)step.Operand));
            }
            else if (step.Kind == StepKind.Leave)
            {
                path.RemoveRange(path.Count - step.Operand, step.Operand);
            }
            else if (IsLost(step))
            {
                var type = Whole.IsString(node.Type) ? Whole.StringType : node.Type;
                edits.Add(new TdlEdit(location, IsDefinition: false, _model.Signature.Name(type)));
            }
        }

        return edits;
    }

    private bool IsLost(Step step) =>
        step.Kind == StepKind.Type && !Whole.IsString((TypeId)step.Operand) && !IsKept((TypeId)step.Operand);

    private TypeId TypeOf(Definition definition) => Whole.Find(definition.Name.ToLowerInvariant());
}
