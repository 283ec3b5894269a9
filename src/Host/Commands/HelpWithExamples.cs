using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace GrammarGen.Host.Commands;

/// <summary>The usual help, and then some command lines to copy.</summary>
internal sealed class HelpWithExamples(HelpAction usual, Func<Command, string[]> examples)
    : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(Arguments parseResult)
    {
        int status = usual.Invoke(parseResult);
        var lines = examples(parseResult.CommandResult.Command);
        parseResult.InvocationConfiguration.Output.WriteLine(string.Join("\n  ", ["Examples:", .. lines]));
        return status;
    }
}
