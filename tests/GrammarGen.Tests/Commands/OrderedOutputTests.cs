using System.Text;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Parsing;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Commands;

public class OrderedOutputTests
{
    [Fact]
    public void A_thread_that_is_too_far_ahead_waits_for_its_turn()
    {
        var written = new MemoryStream();
        var output = new OrderedOutput(new Terminal(Stream.Null, written, Stream.Null), capacity: 1);
        output.Write(2, new StringBuilder("c"));
        var ahead = new Thread(() => output.Complete(2, new StringBuilder("d"), null));

        ahead.Start();
        Assert.False(ahead.Join(100));
        output.Write(1, new StringBuilder("a"));
        Assert.Equal("a"u8, written.ToArray());
        output.Complete(1, new StringBuilder("b"), null);

        Assert.True(ahead.Join(Threads.Patience));
        Assert.Equal("abcd"u8, written.ToArray());
    }
}
