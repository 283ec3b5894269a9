using GrammarGen.Compiler;
using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Tests.Analysis;

/// <summary>Takes the terms at some places out of a grammar, with the paths that are left without a value.</summary>
internal sealed class ConstraintRemoval(HashSet<SourceLocation> places)
{
    public GrammarModel Apply(GrammarSources sources)
    {
        var diagnostics = new DiagnosticBag();
        var tdl = sources.Tdl with { Definitions = [.. sources.Tdl.Definitions.Select(Apply)] };
        var edited = sources with { Tdl = tdl, Labels = [.. sources.Labels.Select(Apply)] };
        var model = GrammarModel.Resolve(edited, new Settings(sources.Config, diagnostics), diagnostics, default);
        return Assert.IsType<GrammarModel>(model);
    }

    /// <summary>The types and shortened instances that expand differently in two models of one hierarchy.</summary>
    public static List<string> Differences(GrammarModel first, GrammarModel second)
    {
        using var arena = new Arena();
        Unifier a = new(first.Signature, arena), b = new(second.Signature, arena);
        var instances = first.Table([.. first.Instances.Others, .. first.Instances.Entries]);
        var others = second.Table([.. second.Instances.Others, .. second.Instances.Entries]);
        var types = Enumerable.Range(0, first.Types.Length).Select(type => (TypeId)type)
            .Where(type => !AreEqual(a, a.Instantiate(type), b, b.Instantiate(type)))
            .Select(first.Signature.Name);
        return
        [
            .. types,
            .. Enumerable.Range(0, instances.Count)
                .Where(i => instances.Descriptions[i].Length != others.Descriptions[i].Length)
                .Where(i => !AreEqual(a, a.Build(instances.Descriptions[i]), b, b.Build(others.Descriptions[i])))
                .Select(i => instances.Names[i]),
        ];
    }

    /// <summary>A leaf equals the open node that it stands for. Strings are compared by their text.</summary>
    private static bool AreEqual(Unifier a, Node first, Unifier b, Node second)
    {
        Dictionary<nint, nint> forth = [], back = [];
        Stack<(Node First, Node Second)> waiting = new([(first, second)]);
        var areEqual = true;
        while (areEqual && waiting.TryPop(out var pair))
        {
            Node x = pair.First.Resolved, y = pair.Second.Resolved;
            if (!x.IsLeaf || !y.IsLeaf)
            {
                (x, y) = (a.Open(x), b.Open(y));
            }

            var isNew = forth.TryAdd(x.Address, y.Address) | back.TryAdd(y.Address, x.Address);
            areEqual = forth[x.Address] == y.Address && back[y.Address] == x.Address
                && a.Name(x.Type) == b.Name(y.Type);
            if (isNew && areEqual && !x.IsLeaf)
            {
                foreach (var feature in a.Signature.FeaturesOf(x.Type))
                {
                    waiting.Push((a.Find(x, feature), b.Find(y, feature)));
                }
            }
        }

        a.Heap.Clear();
        b.Heap.Clear();
        return areEqual;
    }

    private Definition Apply(Definition definition) => definition with { Body = Apply(definition.Body, []) };

    private Term[] Apply(Term[] terms, HashSet<string> tags) =>
        [.. terms.Where(term => !IsRemoved(term, tags)).Select(term => term switch
        {
            AvmTerm avm => avm with
            {
                Attributes = [.. avm.Attributes.Select(pair => pair with { Value = Apply(pair.Value, tags) })
                    .Where(pair => pair.Value.Length > 0)],
            },
            ListTerm list => list with
            {
                Items = [.. list.Items.Select(item => Apply(item, tags))],
                Tail = list.Tail is null ? null : Apply(list.Tail, tags),
            },
            DiffListTerm list => list with { Items = [.. list.Items.Select(item => Apply(item, tags))] },
            _ => term,
        })];

    // A coreference is reported at its first use, and goes everywhere.
    private bool IsRemoved(Term term, HashSet<string> tags) => term is CoreferenceTerm tag
        ? (places.Contains(tag.Location) && tags.Add(tag.Name.ToUpperInvariant()))
            || tags.Contains(tag.Name.ToUpperInvariant())
        : places.Contains(term.Location);
}
