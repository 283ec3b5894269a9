using System.Diagnostics;
using GrammarGen.Tests.Support;

namespace GrammarGen.PackageTests;

/// <summary>The commands of docs/corpora.md, as they stand there.</summary>
[Collection(nameof(LocalFeed))]
public class CorpusRecipeTests(LocalFeed feed)
{
    private const string SecondPart = "parts/000001";

    private static readonly List<Block> Recipe = Page.Read("docs/corpora.md");

    private static string ParseParts => Recipe.Under("2. Parse the parts").Single().Text;

    private static string Join => Recipe.Under("3. Join the answers").Single().Text;

    [Fact]
    public async Task A_run_that_lost_a_worker_is_resumed_and_gives_the_output_of_a_single_run()
    {
        var shell = feed.NewWorkplace("corpus");
        File.Copy(feed.Parser, feed.Folder.Write("corpus/out/parser", ""), overwrite: true);
        feed.Folder.Write("corpus/corpus.txt", string.Join('\n', Sentences(3500)));
        Recipe.Under("1. Cut the corpus").Follow(shell);

        var failed = await RunAndKillAWorker(shell);

        Assert.Equal(1, failed.Status);
        Assert.NotEqual(0, shell.Bash(Join).Status);
        Assert.False(File.Exists(feed.Folder.PathOf("corpus/corpus.jsonl")));

        shell.Bash(ParseParts + Join).Clean();

        var jobs = File.ReadLines(feed.Folder.PathOf("corpus/jobs.log")).Skip(1).Select(job => job.Split('\t')[0]);
        Assert.Equal(["1", "2", "2", "3", "4"], jobs.Order(StringComparer.Ordinal));
        string single = shell.Bash(Recipe.Under("One process").Single().Text.Replace("> corpus.jsonl", "")).Output;
        Assert.Equal(3500, single.Count(c => c == '\n'));
        Assert.Equal(single, File.ReadAllText(feed.Folder.PathOf("corpus/corpus.jsonl")));
    }

    [Fact]
    public void CoNLL_U_is_cut_between_sentences()
    {
        // The tool stands in for a TAG's binary, which has the same options and is slow to make.
        var shell = feed.NewWorkplace("conllu");
        feed.Folder.Write("conllu/g.tag", SmallTag.Text);
        feed.Folder.Write("conllu/out/parser", "#!/bin/sh\nexec grammargen parse -g g.tag \"$@\"\n");
        feed.Folder.Write("conllu/corpus.conllu", string.Concat(Enumerable.Range(1, 1500).Select(Conllu)));
        const string Options = "--input conllu --format conllu";

        shell.Bash("chmod +x out/parser\n" + Recipe.Under("CoNLL-U").Single().Text).Clean();
        shell.Bash(ParseParts.Replace("--format json", Options) + Join).Clean();

        string single = shell.Bash($"out/parser {Options} corpus.conllu").Clean();
        Assert.Equal(2, Directory.GetFiles(feed.Folder.PathOf("conllu/parts")).Length);
        Assert.Contains("# sent_id = s1500-2\n", single, StringComparison.Ordinal);
        Assert.Equal(single, File.ReadAllText(feed.Folder.PathOf("conllu/corpus.jsonl")));

        static string Conllu(int number) => $"# sent_id = s{number}\n" + string.Concat(
            (number % 3 == 0 ? SmallTag.Ambiguous : "dogs bark").Split(' ')
                .Select((word, i) => $"{i + 1}\t{word}\t_\t_\t_\t_\t_\t_\t_\t_\n")) + "\n";
    }

    /// <summary>Some are ambiguous, ungrammatical or empty, or have an unknown word.</summary>
    private static IEnumerable<string> Sentences(int count)
    {
        var random = new Random(1);
        return Enumerable.Range(0, count).Select(line => line % 100 == 7 ? "" : string.Join(
            ' ',
            Any("Kim", "the dogs", "every old fox", "they", "a wug"),
            Any("saw", "chases", "liked"),
            Any("her", "the cat", "mice"),
            Any("today", "in the park", "with a telescope on the hill")));

        string Any(params string[] choices) => choices[random.Next(choices.Length)];
    }

    /// <summary>
    /// For this run the second part is a pipe that stays open, so its worker is sure to be caught in the middle. That
    /// it has answered by then shows that input streams.
    /// </summary>
    private async Task<Outcome> RunAndKillAWorker(Shell shell)
    {
        shell.Bash($"mv {SecondPart} whole; mkfifo {SecondPart}").Clean();
        var run = Task.Run(() => shell.Bash($"exec 3<> {SecondPart}; head -n 10 whole >&3\n{ParseParts}"));
        string answers = feed.Folder.PathOf("corpus/answers/000001.partial");
        while (!run.IsCompleted && !(File.Exists(answers) && File.ReadAllText(answers).Count(c => c == '\n') == 10))
        {
            await Task.Delay(50);
        }

        Assert.Single(Process.GetProcessesByName("parser"), IsTheWorker).Kill();
        var outcome = await run;
        shell.Bash($"mv whole {SecondPart}").Clean();
        return outcome;

        bool IsTheWorker(Process process)
        {
            try
            {
                return new FileInfo($"/proc/{process.Id}/cwd").LinkTarget == shell.Folder
                    && File.ReadAllText($"/proc/{process.Id}/cmdline").Contains(SecondPart, StringComparison.Ordinal);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // It has ended, or is someone else's.
                return false;
            }
        }
    }
}
