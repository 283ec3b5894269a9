using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Analysis;

/// <summary>
/// GG2003: a value or coreference that a definition inherits anyway. Each is judged by the supertypes alone, never by
/// the definition's other constraints, so all can be removed together.
/// </summary>
internal sealed class RepeatedConstraints(
    GrammarModel model, ModelDefinitions definitions, Unifier unifier, DiagnosticBag diagnostics)
{
    private readonly Signature _signature = model.Signature;
    private readonly Inheritance _inheritance = new(model, definitions, unifier);
    private readonly Stack<(Term[] Terms, PathEnd Place)> _waiting = [];
    private readonly List<(CoreferenceTerm Tag, PathEnd Place)> _tags = [];
    private readonly List<(Term Term, PathEnd[] Places)> _repeated = [];

    public static void Report(
        GrammarModel model, ModelDefinitions definitions, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        using var arena = new Arena();
        var unifier = new Unifier(model.Signature, arena);
        var check = new RepeatedConstraints(model, definitions, unifier, diagnostics);
        foreach (var definition in definitions.All)
        {
            cancellation.ThrowIfCancellationRequested();
            unifier.Heap.Clear();
            try
            {
                check.Check(definition);
            }
            catch (StructureLimitException)
            {
                // The definition is too large; the others can still be judged.
            }
        }
    }

    private void Check(NamedDefinition definition)
    {
        PathEnd? top = null;
        foreach (var part in definition.Parts)
        {
            _waiting.Clear();
            _tags.Clear();
            _repeated.Clear();
            foreach (var term in part.Body)
            {
                if (term is not TypeTerm)
                {
                    top ??= new PathEnd(null, FeatureId.None, _inheritance.Of(definition), part.Environment.IsType);
                    Descend(term, top);
                }
            }

            while (_waiting.Count > 0)
            {
                var (terms, place) = _waiting.Pop();
                Visit(terms, place);
            }

            if (_tags.Count > 0 || _repeated.Count > 0)
            {
                AddRepeatedTags();
                ReportAll(definition, top!);
            }
        }
    }

    private void Visit(Term[] conjunction, PathEnd place)
    {
        // The only term of a list's item holds its position, and cannot be left out.
        var isPlaceholder = conjunction.Length == 1 && place.IsInListNotation;
        foreach (var term in conjunction)
        {
            if (!isPlaceholder && Holds(term, place.Node))
            {
                _repeated.Add((term, [place]));
            }

            Descend(term, place);
        }
    }

    private void Descend(Term term, PathEnd place)
    {
        switch (term)
        {
            case CoreferenceTerm tag:
                _tags.Add((tag, place));
                break;
            case AvmTerm avm:
                foreach (var attribute in avm.Attributes)
                {
                    var end = place;
                    foreach (var feature in attribute.Path)
                    {
                        end = Enter(end, feature);
                    }

                    _waiting.Push((attribute.Value, end));
                }

                break;
            case ListTerm list:
                var tail = DescendItems(list.Items, place);
                _waiting.Push((list.Tail ?? [], tail with { IsInListNotation = true }));
                break;
            case DiffListTerm list:
                DescendItems(list.Items, Enter(place, "LIST"));
                break;
        }
    }

    private PathEnd DescendItems(Term[][] items, PathEnd list)
    {
        foreach (var item in items)
        {
            _waiting.Push((item, Enter(list, "FIRST") with { IsInListNotation = true }));
            list = Enter(list, "REST");
        }

        return list;
    }

    private PathEnd Enter(PathEnd place, string name)
    {
        var feature = definitions.Feature(name);
        var isIntroduced = place.IsTopOfType && _signature.Features.Introducer(feature) == place.Node.Type;
        return new PathEnd(place, feature, isIntroduced ? default : unifier.Find(place.Node, feature), false);
    }

    /// <summary>Whether a node already has all that a value says.</summary>
    private bool Holds(Term value, Node node)
    {
        var special = model.Writer.Special;
        return !node.IsNull && value switch
        {
            TypeTerm type => Is(node, type.Name),
            StringTerm text =>
                _signature.Types.IsString(node.Resolved.Type) && _signature.Name(node.Resolved.Type) == text.Value,
            ListTerm { Items: [], Tail: null } list => Is(node, list.IsOpen ? special.List : special.Null),
            DiffListTerm { Items: [] } => Is(node, special.DiffList) && AreOne(
                [unifier.Find(node, definitions.Feature("LIST")), unifier.Find(node, definitions.Feature("LAST"))]),
            _ => false,
        };
    }

    private bool Is(Node node, string type) => _signature.Types.Subsumes(definitions.Type(type), node.Resolved.Type);

    private static bool AreOne(Node[] nodes) =>
        Array.TrueForAll(nodes, node => !node.IsNull && node.Resolved.Is(nodes[0].Resolved));

    private void AddRepeatedTags()
    {
        foreach (var uses in _tags.GroupBy(use => use.Tag.Name, StringComparer.OrdinalIgnoreCase))
        {
            if (uses.Skip(1).Any() && AreOne([.. uses.Select(use => use.Place.Node)]))
            {
                var ordered = uses.OrderBy(use => Position(use.Tag)).ToList();
                _repeated.Add((ordered[0].Tag, [.. ordered.Select(use => use.Place)]));
            }
        }
    }

    private static long Position(Term term) => ((long)term.Location.Line << 32) + term.Location.Column;

    private void ReportAll(NamedDefinition definition, PathEnd top)
    {
        _repeated.Sort((a, b) => Position(a.Term).CompareTo(Position(b.Term)));
        foreach (var (term, places) in _repeated)
        {
            var paths = Array.ConvertAll(places, place => place.Path());
            var origin = _inheritance.Origin(top.Node.Resolved.Type, top.IsTopOfType, root => term is CoreferenceTerm
                ? AreOne(Array.ConvertAll(paths, path => unifier.Find(root, path)))
                : Holds(term, unifier.Find(root, paths[0])));
            var names = paths.Select(path => string.Join(".", path.Select(_signature.Features.Name)));
            diagnostics.Report(
                DiagnosticRules.RepeatedConstraint,
                term.Location,
                definition.Name,
                $"'{definition.Name}' need not say {Spelling(term)} at {string.Join(" and ", names)}: "
                + $"it inherits that from {origin}.");
        }
    }

    private static string Spelling(Term term) => term switch
    {
        TypeTerm type => $"'{type.Name}'",
        StringTerm text => $"\"{text.Value}\"",
        CoreferenceTerm tag => $"#{tag.Name}",
        ListTerm list => list.IsOpen ? "< ... >" : "< >",
        _ => "<! !>",
    };

    /// <summary>The end of a path, and the inherited node there; that is null if the path is not inherited.</summary>
    private sealed record PathEnd(PathEnd? Parent, FeatureId Feature, Node Node, bool IsTopOfType)
    {
        public bool IsInListNotation { get; init; }

        public FeatureId[] Path()
        {
            Stack<FeatureId> path = [];
            for (var place = this; place.Parent is not null; place = place.Parent)
            {
                path.Push(place.Feature);
            }

            return [.. path];
        }
    }
}
