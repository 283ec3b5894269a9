using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Limits;

/// <summary>What holds for the parsers of all formalisms, on both engines.</summary>
public class SharedParserTests
{
    private const int Long = 45;

    public static TheoryData<string> Names => Subject.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void Many_threads_give_the_results_of_one(string name)
    {
        var subject = Subject.Named(name);

        var all = Threads.AtOnce(8, thread =>
            Enumerable.Range(0, 4).Select(i => (i + thread) % 4).ToDictionary(size => size, subject.Summary));

        Assert.True(subject.Summary(3).Count > 1);
        Assert.All(Enumerable.Range(0, 4), size =>
        {
            var expected = subject.Summary(size);
            Assert.All(all, summaries => Assert.Equal(expected, summaries[size]));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Many_threads_read_one_result(string name)
    {
        var subject = Subject.Named(name);
        var (expected, shared) = (subject.Summary(3), subject.Parse(subject.Sentence(3), null, default));

        // Some count first, and some list first.
        var all = Threads.AtOnce(8, thread => (shared.Readings.Take(thread % 3).ToList(), shared.Summary()).Item2);

        Assert.All(all, summary => Assert.Equal(expected, summary));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_parse_that_is_cancelled_halfway_leaves_the_parser_sound(string name)
    {
        var subject = Subject.Named(name);
        var expected = subject.Summary(3);

        // The token may also fire between two parses, which shows nothing.
        var wasHalfway = Enumerable.Range(1, 200).Any(attempt =>
        {
            using var source = new CancellationTokenSource(attempt % 20);
            var stop = Assert.Throws<OperationCanceledException>(() =>
                Enumerable.Range(0, int.MaxValue).Count(_ => Parse(subject, null, source.Token).Error is null));
            Assert.Equal(source.Token, stop.CancellationToken);
            Assert.Equal(expected, subject.Summary(3));
            return stop.StackTrace!.Contains("Budget.Check", StringComparison.Ordinal);
        });

        Assert.True(wasHalfway);
    }

    [Fact]
    public void The_token_stops_a_tokeniser_whose_groups_double_at_each_level()
    {
        var groups = string.Concat(Enumerable.Range(1, 50).Select(i => $"#{i + 1}\n>{i}\n>{i}\n#\n"));
        var parser = new TinyGrammar
        {
            Settings = "preprocessor := t.rpp.",
            Files = { ["t.rpp"] = $"#1\n!x\ty\n#\n{groups}>51" },
        }.Compile().Tables;
        var source = new CancellationTokenSource();

        // Not a timer, which a busy thread pool could hold up past the tokeniser's own limit.
        new Thread(() =>
        {
            Thread.Sleep(50);
            source.Cancel();
        }).Start();

        Assert.Throws<OperationCanceledException>(() => parser.Parse("a", null, source.Token));
    }

    [Theory]
    [InlineData("hpsg")]
    [InlineData("tag")]
    [InlineData("ebl")]
    [InlineData("to-tag")]
    [InlineData("sfg")]
    public void The_token_also_stops_the_listing_of_readings(string name)
    {
        var subject = Subject.Named(name);
        using var source = new CancellationTokenSource();
        using var readings = subject.Parse(subject.Sentence(4), null, source.Token).Readings.GetEnumerator();
        Assert.True(readings.MoveNext());

        source.Cancel();

        Assert.Throws<OperationCanceledException>(() => readings.MoveNext());
    }

    [Theory]
    [InlineData("hpsg")]
    [InlineData("tag")]
    [InlineData("ebl")]
    [InlineData("to-tag")]
    [InlineData("sfg")]
    [InlineData("ltig")]
    public void Too_many_edges_are_a_result(string name)
    {
        var subject = Subject.Named(name);
        var expected = subject.Summary(2);

        Assert.Equal("passed the limit of 100 edges", Parse(subject, new() { MaxEdges = 100 }, default).Error?.Message);
        Assert.Equal(expected, subject.Summary(2));
    }

    private static Answer Parse(Subject subject, ParseOptions? options, CancellationToken token) =>
        subject.Parse(subject.Sentence(Long), options, token);
}
