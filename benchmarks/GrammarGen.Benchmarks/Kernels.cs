using BenchmarkDotNet.Attributes;
using GrammarGen.Generated;
using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tests.Support;
using GrammarGen.Types;
using GrammarGen.Unification;
using Microsoft.CodeAnalysis;

namespace GrammarGen.Benchmarks;

/// <summary>The inner loops, on rule applications recorded from the <c>mrs</c> suite. Times are for one.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class Kernels
{
    private const int Count = 8192;

    private static readonly Lazy<Recording> Recorded = new(() => new Recording());

    private readonly Recording _recording = Recorded.Value;

    [Benchmark(OperationsPerInvoke = Count)]
    public int RuleByGeneratedRoutine() => ApplyAll(_recording.Generated);

    [Benchmark(OperationsPerInvoke = Count)]
    public int RuleByTables() => ApplyAll(_recording.Tables);

    [Benchmark(OperationsPerInvoke = Count)]
    public int QuickCheck()
    {
        var passed = 0;
        foreach (var (first, second) in _recording.Vectors)
        {
            passed += first.MayUnify(second) ? 1 : 0;
        }

        return passed;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int MeetByBitVectors()
    {
        var (types, sum) = (_recording.Tables.Tables.Signature.Types, 0);
        foreach (var (first, second) in _recording.Types)
        {
            sum += (int)types.Meet(first, second);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int MeetByCache()
    {
        var (unifier, sum) = (_recording.Tables.Unifier, 0);
        foreach (var (first, second) in _recording.Types)
        {
            sum += (int)unifier.Meet(first, second);
        }

        return sum;
    }

    // A successful application includes hashing the mother and finding her among the signs.
    private int ApplyAll(Workspace workspace)
    {
        var successes = 0;
        foreach (var (rule, first, second) in _recording.Tasks)
        {
            successes += workspace.Applier.ApplyOnce(rule, Precision.Restricted, first, second) >= 0 ? 1 : 0;
        }

        return successes;
    }

    private sealed class Recording
    {
        private static readonly SignMemory Memory = new();

        public Recording()
        {
            var parser = GeneratedParser.Load(Erg.Image, OptimizationLevel.Release);
            Generated = new Workspace(parser.Tables, parser.Routines, Memory);
            Tables = new Workspace(parser.Tables, null, Memory);
            Generated.Begin();
            Tables.Begin();
            List<(int Rule, SignId First, SignId Second)> tasks = [];
            var recording = parser.Routines!.Select((code, i) => i % 2 == 0 ? code : Record(code, i / 2, tasks));
            var recorder = new HpsgParser(parser.Tables, [.. recording]);
            Array.ForEach(File.ReadAllLines(Erg.Suite("mrs")), sentence => recorder.Parse(sentence));
            Tasks = [.. tasks.GetRange(0, Count)];

            var random = new Random(1);
            var positions = parser.Tables.Filters.Feeds[parser.Tables.Filters.Feeds.Count - 1].Length;
            Vectors = Array.ConvertAll(Tasks, task => (
                Tables.ChartSigns.Of(task.First, Forest.Word, Precision.Restricted).Vector,
                Tables.Applier.DaughterVector(random.Next(positions))));
            Types = Array.ConvertAll(Tasks, task => (AnyType(task.First), AnyType(task.First)));

            TypeId AnyType(SignId sign)
            {
                var nodes = Array.FindAll(Tables.Store[sign].Cells.ToArray(), cell => !Cell.IsReference(cell));
                return Cell.Type(nodes[random.Next(nodes.Length)]);
            }
        }

        public Workspace Generated { get; }

        public Workspace Tables { get; }

        public (int Rule, SignId First, SignId Second)[] Tasks { get; }

        public (QuickVector First, QuickVector Second)[] Vectors { get; }

        public (TypeId First, TypeId Second)[] Types { get; }

        private RuleRoutine? Record(RuleRoutine? routine, int rule, List<(int, SignId, SignId)> tasks)
        {
            return routine is null ? null : RecordAndApply;

            bool RecordAndApply(RuleMachine machine)
            {
                if (!machine.IsProbing)
                {
                    var second = Tables.Tables.Rules[rule].Arity == 2 ? Tables.Store.Intern(machine.Daughters[1]) : 0;
                    tasks.Add((rule, Tables.Store.Intern(machine.Daughters[0]), second));
                }

                return routine(machine);
            }
        }
    }
}
