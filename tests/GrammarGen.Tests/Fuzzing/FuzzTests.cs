using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GrammarGen.Tests.Limits;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Fuzzing;

/// <summary>Seeded mutants through every reader, on a small stack. docs/limits.md says how to run more.</summary>
public class FuzzTests(ITestOutputHelper output)
{
    private const string Hang = "hang";

    private static readonly int Seed = Setting("GRAMMARGEN_FUZZ_SEED") ?? 0;
    private static readonly int Count = Setting("GRAMMARGEN_FUZZ_COUNT") ?? 30;

    public static TheoryData<string> Readers => [.. FuzzTargets.All.Keys];

    [Theory]
    [MemberData(nameof(Readers))]
    public void A_mutant_gives_a_result_or_a_refusal_with_a_place(string reader)
    {
        var target = FuzzTargets.All[reader]();
        Assert.True(target.Accepts(target.Files));
        var (faults, accepted, slowest) = (new List<(string Kind, string Text)>(), 0, (Time: TimeSpan.Zero, Seed: 0));
        for (var seed = Seed; seed < Seed + Count && !faults.Exists(fault => fault.Kind == Hang); seed++)
        {
            var (mutant, victim) = Mutant(target, $"{reader} {seed}");
            var start = Stopwatch.GetTimestamp();
            try
            {
                accepted += Threads.OnSmallStack(() => target.Accepts(mutant)) ? 1 : 0;
            }
            catch (Exception fault)
            {
                var change = Change(target.Files[victim], mutant[victim]);
                faults.Add((KindOf(fault), $"Seed {seed} changes {victim} {change}\n{fault}"));
            }

            slowest = Stopwatch.GetElapsedTime(start) is var time && time > slowest.Time ? (time, seed) : slowest;
        }

        output.WriteLine($"{reader}: {Count} mutants, {accepted} accepted, {faults.Count} faults; "
            + $"the slowest is seed {slowest.Seed}, {slowest.Time.TotalSeconds:F1} s");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults.DistinctBy(one => one.Kind).Select(one => one.Text)));
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : null;

    private static (MemoryFiles Files, string Victim) Mutant(FuzzTarget target, string seed)
    {
        var random = new Random((int)(GrammarGen.Types.Bits.Hash(Encoding.UTF8.GetBytes(seed)) >> 33));
        var names = target.Files.Keys.Order(StringComparer.Ordinal).ToList();
        var victim = random.GetItems(names.Where(name => Regex.IsMatch(name, target.Victims)).ToArray(), 1)[0];
        var files = new MemoryFiles();
        names.ForEach(name => files[name] = target.Files[name]);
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
