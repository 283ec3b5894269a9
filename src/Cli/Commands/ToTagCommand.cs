using System.CommandLine;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tag;
using GrammarGen.Generator.Caching;
using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Staging;
using GrammarGen.Tables;

namespace GrammarGen.Cli.Commands;

/// <summary>Writes a grammar as one .tag file, and prints that file's path.</summary>
internal static class ToTagCommand
{
    public static Command Create(GrammarOption grammar, Terminal terminal)
    {
        var output = Options.RequiredPath("--output", "-o", "FILE", "The .tag file to write.");
        var command = new Command("to-tag", "Write a grammar as a .tag file.") { grammar.Option, output };
        command.SetAction(arguments =>
        {
            string path = arguments.GetRequiredValue(output);
            using var progress = terminal.Begin("Compiling to a TAG");
            Convert(grammar, grammar.RequireSource(arguments.GetRequiredValue(grammar.Option)), path);
            terminal.Output.WriteLine(path);
        });
        return command;
    }

    private static void Convert(GrammarOption grammar, string source, string path)
    {
        if (FrontEnds.ExtensionOf(path) != ".tag")
        {
            throw new UsageException($"-o takes a name that ends in .tag, by which the file is known; not '{path}'");
        }

        var file = new StagedFile(path);
        var (files, diagnostics) = (new RecordingFiles(new DiskFiles()), new DiagnosticBag());
        var read = Read(source, files, diagnostics);
        var tag =
            grammar.Accept(diagnostics.HasErrors ? null : read, diagnostics.Items, FrontEnds.For(source).Formalism);
        if (files.Paths.Any(file.Replaces))
        {
            throw new CommandException($"cannot write {path}: it is one of the grammar's own files");
        }

        file.Write(Terminal.Encoding.GetBytes(TagWriter.Write(tag)));
    }

    /// <summary>The TAG that a grammar is, or is compiled to.</summary>
    private static TagGrammar? Read(string path, ISourceFiles files, DiagnosticBag diagnostics) =>
        FrontEnds.For(path).Formalism switch
        {
            Formalism.Tag => TagFrontEnd.Read(path, new(files, diagnostics, default), diagnostics, default),
            Formalism.Hpsg => HpsgTagFrontEnd.Project(path, files, diagnostics, default).Tag,
            var other => throw new UsageException(
                $"'to-tag' converts a config.tdl, a .gram, an .xml or a .tag, and {path} is {other.Noun()}"),
        };
}
