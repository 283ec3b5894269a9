using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Fuzzing;

/// <summary>Seeded mutants through every reader, on a small stack. docs/limits.md says how to run more.</summary>
public class FuzzTests(ITestOutputHelper output)
{
    private const string Hang = "hang";

    /// <summary>A mutant that is accepted is mutated further, up to the next seed that is a multiple of this.</summary>
    private const int Generation = 100;

    private static readonly int Seed = Setting("GRAMMARGEN_FUZZ_SEED") ?? 0;
    private static readonly int Count = Setting("GRAMMARGEN_FUZZ_COUNT") ?? 20;

    public static TheoryData<string> Readers => [.. FuzzTargets.All.Keys];

    [Theory]
    [MemberData(nameof(Readers))]
    public void A_mutant_gives_a_result_or_a_refusal_with_a_place(string reader)
    {
        var target = FuzzTargets.All[reader]();
        Assert.True(target.Accepts(target.Files));
        List<(string Kind, string Text)> faults = [];
        var accepted = 0;
        var slowest = (Time: TimeSpan.Zero, Seed: 0);
        var parent = target.Files;
        for (var seed = Seed; seed < Seed + Count && !faults.Exists(fault => fault.Kind == Hang); seed++)
        {
            parent = seed % Generation == 0 ? target.Files : parent;
            var (mutant, victim) = Mutant(parent, target.Victims, $"{reader} {seed}");
            var start = Stopwatch.GetTimestamp();
            try
            {
                if (Threads.OnSmallStack(() => target.Accepts(mutant)))
                {
                    accepted++;
                    parent = mutant[victim].Length < target.Files[victim].Length + 1000 ? mutant : parent;
                }
            }
            catch (Exception fault)
            {
                var change = Change(parent[victim], mutant[victim]);
                faults.Add((KindOf(fault), $"Seed {seed} changes {victim} {change}\n{fault}"));
            }

            var time = Stopwatch.GetElapsedTime(start);
            slowest = time > slowest.Time ? (time, seed) : slowest;
        }

        output.WriteLine($"{reader}: {Count} mutants, {accepted} accepted, {faults.Count} faults; "
            + $"the slowest is seed {slowest.Seed}, {slowest.Time.TotalSeconds:F1} s");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults.DistinctBy(one => one.Kind).Select(one => one.Text)));
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : null;

    private static (MemoryFiles Files, string Victim) Mutant(MemoryFiles parent, string victims, string seed)
    {
        var random = new Random((int)(GrammarGen.Types.Bits.Hash(Encoding.UTF8.GetBytes(seed)) >> 33));
        var names = parent.Keys.Order(StringComparer.Ordinal).ToList();
        var victim = random.GetItems(names.Where(name => Regex.IsMatch(name, victims)).ToArray(), 1)[0];
        var files = new MemoryFiles();
        names.ForEach(name => files[name] = parent[name]);
        files[victim] = new Mutator(random).Mutate(files[victim], names.ConvertAll(name => files[name]));
        return (files, victim);
    }

    private static string KindOf(Exception fault) => fault is TimeoutException
        ? Hang
        : $"{fault.GetType()} {fault.StackTrace!.Split('\n').FirstOrDefault(frame => frame.Contains("GrammarGen"))}";

    private static string Change(string before, string after)
    {
        var same = before.AsSpan().CommonPrefixLength(after);
        var (line, start) = (before.AsSpan(0, same).Count('\n') + 1, Math.Max(0, same - 40));
        var shown = Regex.Escape(after[start..Math.Min(after.Length, same + 80)]).Replace("\\ ", " ");
        return $"at line {line} to: {shown}";
    }
}
