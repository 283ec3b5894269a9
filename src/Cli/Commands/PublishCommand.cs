using System.CommandLine;
using GrammarGen.Cli.Publishing;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Staging;
using GrammarGen.Host.Tag;
using GrammarGen.Tables;

namespace GrammarGen.Cli.Commands;

/// <summary>Makes a native binary of a grammar, and prints its path.</summary>
internal static class PublishCommand
{
    public static Command Create(GrammarOption grammar, Terminal terminal)
    {
        var output = Options.RequiredPath("--output", "-o", "DIR", "The folder to put the binary in.");
        var portable = new Option<bool>("--portable")
        {
            Description = "Do without AVX2, so that the binary also runs on older x64 processors.",
        };
        var ebl = new EblOptions().Transducer;
        var symbols = new Option<bool>("--symbols") { Description = "Keep the symbols, for a profiler." };
        var command = new Command("publish", "Build a native binary, DIR/parser, that parses with one grammar.")
        {
            grammar.Option, output, ebl, portable, symbols,
        };
        command.SetAction(arguments =>
        {
            byte[] tables = arguments.GetValue(ebl) is { } path && grammar.LoadTag(arguments).Tables is var tag
                ? TableStream.Write(tag.With(EblOptions.Read(path, tag)))
                : grammar.LoadTables(arguments);
            var publisher = new NativePublisher(arguments.GetValue(portable), arguments.GetValue(symbols));
#if DEBUG
            terminal.Error.WriteLine("warning: this is a debug build of the tool, so the binary will be slow");
#endif
            terminal.Error.WriteLine("Compiling to native code...");
            using var progress = terminal.Begin("Waiting for the .NET SDK");
            string folder = arguments.GetRequiredValue(output);
            terminal.Output.WriteLine(
                Interruption.Guard("nothing was published", token => publisher.Publish(tables, folder, token)));
        });
        return command;
    }
}
