using GrammarGen.Compiler.Routines;
using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Rules;

/// <summary>
/// Finds what the syntactic rules and the roots ask of the top of a sign, so that the chart can drop the rest.
/// </summary>
internal static class PackingCompiler
{
    public static void Complete(GrammarTables tables, Unifier unifier, Arena arena, CancellationToken cancellation)
    {
        var (packing, signature, semantics) = (tables.Packing, tables.Signature, tables.Semantics);

        // These lists differ in nearly all derivations. Many configs forget one, which leaves nothing to pack.
        FeatureId[][] lists = [semantics.Relations, semantics.HandleConstraints, semantics.IndividualConstraints];
        var semantic = lists.SelectMany(path => path.Take(1)).Where(feature => feature != FeatureId.None);
        packing.Restrictor = [.. packing.Restrictor.Union(semantic)];

        var rules = Enumerable.Range(0, tables.Rules.Count).Where(rule => !tables.Rules[rule].IsLexical).ToList();
        var shapes = new Shapes(tables, unifier, arena);
        var roots = Enumerable.Range(0, tables.Roots.Count).Select(root => shapes.Root(root, isRestricted: true).Root)
            .ToList();
        var tests = rules
            .SelectMany(rule => Enumerable.Range(1, tables.Rules[rule].Arity)
                .Select(slot => shapes.Rule(rule, isRestricted: false).Root[slot].Resolved))
            .Concat(roots)
            .Select(sign => sign.Type)
            .ToList();

        // A feature that a mother needs may come from another feature of a daughter, which is then needed too.
        var live = new SortedSet<FeatureId>(
            roots.SelectMany(root => new RoutinePlanner(tables, unifier, shapes).FeaturesTested(root)));
        for (var known = -1; known < live.Count;)
        {
            known = live.Count;
            packing.LiveFeatures = [.. live];
            packing.SignTests = [.. tests.Concat(live.Select(signature.Features.Introducer)).Distinct()];
            shapes = new Shapes(tables, unifier, arena);
            foreach (var rule in rules)
            {
                cancellation.ThrowIfCancellationRequested();
                live.UnionWith(new RoutinePlanner(tables, unifier, shapes).Plan(rule, isRestricted: true).FeaturesUsed);
            }
        }
    }
}
