using GrammarGen.Ebl;
using GrammarGen.Tag;

namespace GrammarGen.Generator.Emit;

/// <summary>An EBL transducer as a state machine: a switch on the state, and in it one on the tag.</summary>
internal static class TransducerEmitter
{
    /// <summary>A larger machine would cost the C# compiler minutes, and is left to the tables.</summary>
    private const int MaxBranches = 40_000;

    private const int StatesPerMethod = 64, TreesShown = 4;

    /// <summary>Whether it has written a method <c>Step</c>.</summary>
    public static bool Emit(TagTables tables, CodeWriter code)
    {
        if (tables.Transducer is not { } machine
            || Enumerable.Range(0, machine.StateCount).Sum(state => 1 + Branches(machine, state).Count()) > MaxBranches)
        {
            return false;
        }

        var groups = Enumerable.Range(0, machine.StateCount).GroupBy(state => state / StatesPerMethod).ToList();
        code.Line();
        code.Line("// The transducer: the arcs that leave a state on a tag. The tables have their tuples and targets.");
        code.Open($"private static (int, int) Step(int state, int tag) => (state / {StatesPerMethod}) switch");
        groups.ForEach(group => code.Line($"{group.Key} => Step_{group.Key}(state, tag),"));
        code.Line("_ => default,");
        code.Close(";");
        foreach (var group in groups)
        {
            code.Line();
            code.Open($"private static (int, int) Step_{group.Key}(int state, int tag) => state switch");
            group.ToList().ForEach(state => EmitState(tables, machine, state, code));
            code.Line("_ => default,");
            code.Close(";");
        }

        return true;
    }

    private static IEnumerable<IGrouping<int, int>> Branches(Transducer machine, int state) =>
        Enumerable.Range(machine.FirstArc[state], machine.FirstArc[state + 1] - machine.FirstArc[state])
            .GroupBy(arc => machine.Tuples[machine.Arcs[arc].Tuple].Input);

    private static void EmitState(TagTables tables, Transducer machine, int state, CodeWriter code)
    {
        code.Open($"{state} => tag switch{(machine.IsFinal[state] ? " // final" : "")}");
        foreach (var arcs in Branches(machine, state))
        {
            var tuples = arcs.Select(arc => machine.Tuples[machine.Arcs[arc].Tuple]).ToList();
            var trees = tuples.Select(tuple => tables.Trees.Names[tuple.Tree]).Distinct().ToList();
            var tag = Transducer.TagsOf(tables, tuples[0].Role)[tuples[0].Tag];
            var note = $"{tag}: {string.Join(" ", trees.Take(TreesShown))}{(trees.Count > TreesShown ? " ..." : "")}";
            code.Line($"{arcs.Key} => ({arcs.First()}, {arcs.Last() + 1}), // {CodeWriter.Escape(note.AsSpan())}");
        }

        code.Line("_ => default,");
        code.Close(",");
    }
}
