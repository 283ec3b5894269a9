using System.CommandLine;
using GrammarGen.Cli.Scaffolding;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Staging;

namespace GrammarGen.Cli.Commands;

/// <summary>Makes a C# project around a new or an existing grammar, and prints the path of its project file.</summary>
internal static class InitCommand
{
    /// <summary>It takes a <paramref name="grammar"/> of its own, since only here may -g be left out.</summary>
    public static Command Create(GrammarOption grammar, Terminal terminal)
    {
        grammar.Option.Required = false;
        grammar.Option.Description = "An existing grammar of any formalism. It stays where it is.";
        var folder = new Argument<string>("DIR")
        {
            Description = "The project's folder. It may be new, or hold other files.",
            DefaultValueFactory = _ => ".",
            CustomParser = Options.OnePath,
        };
        var formalism = Options.Choice(
            "--formalism", "Without -g, the kind of grammar to start with.", [.. Starter.All.Select(s => s.Name)]);
        var command = new Command("init", "Make a C# project around a small new grammar, or around yours.")
        {
            folder, grammar.Option, formalism,
        };
        command.SetAction(arguments =>
        {
            string target = arguments.GetRequiredValue(folder);
            if (arguments.GetValue(grammar.Option) is not { } path)
            {
                var starter = Starter.All.First(s => s.Name == arguments.GetValue(formalism));
                NewFile[] files = [.. starter.Files, ProjectTemplate.Program(starter.Formalism)];
                Write(target, files, () => starter.Path, starter.Sentence, terminal);
                return;
            }

            if (arguments.GetResult(formalism) is { Implicit: false })
            {
                throw new UsageException("--formalism chooses a new grammar, and -g an existing one; give one of them");
            }

            // A project around a grammar that has errors would not build.
            grammar.RequireSource(path);
            grammar.LoadTables(arguments);
            var program = ProjectTemplate.Program(grammar.FormalismOf(arguments));
            Write(target, [program], () => PathFrom(target, path), "a sentence", terminal);
        });
        return command;
    }

    private static void Write(string folder, NewFile[] files, Func<string> grammar, string sentence, Terminal terminal)
    {
        // Beside another project, `dotnet run` would not know which one is meant.
        if (Directory.Exists(folder) && Directory.EnumerateFiles(folder, "*.*proj").FirstOrDefault() is { } other)
        {
            throw FolderAddition.InTheWay(other);
        }

        string name = ProjectTemplate.NameFor(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var packages = CarriedPackages.OfThisTool();
        terminal.Output.WriteLine(Interruption.Guard("nothing was written", cancellation =>
        {
            using var addition = new FolderAddition(folder);
            addition.Add([.. files, .. packages.Files], cancellation);
            var project = ProjectTemplate.Project(name, grammar(), packages.Version);
            addition.Add([project], cancellation);
            addition.Commit();
            return Path.Combine(folder, project.Path);
        }));
        SayWhatIsNext(folder, name, sentence, packages, terminal.Error);
    }

    /// <summary>
    /// A path that holds when the project and the grammar move together. The folder must exist, because ".." starts
    /// from where its links lead.
    /// </summary>
    private static string PathFrom(string folder, string grammar) =>
        Path.GetRelativePath(StagedFile.RealPath(folder), Path.GetFullPath(grammar));

    private static void SayWhatIsNext(
        string folder, string name, string sentence, CarriedPackages packages, TextWriter text)
    {
        text.WriteLine("Next:");
        if (Path.GetRelativePath(".", folder) != ".")
        {
            bool isPlain = folder.All(c => char.IsLetterOrDigit(c) || "/._-".Contains(c));
            text.WriteLine($"  cd {(isPlain ? folder : $"'{folder.Replace("'", @"'\''")}'")}");
        }

        if (packages.Files.Length == 0)
        {
            text.WriteLine($"  dotnet pack CHECKOUT -o {CarriedPackages.Folder}    "
                + "# this tool was not installed, so it has no packages to give");
        }

        text.WriteLine($"  dotnet run -- \"{sentence}\"");
        text.WriteLine($"  dotnet publish -o out    # a native binary, out/{name}");
    }
}
