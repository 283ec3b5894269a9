using GrammarGen.Tag;

namespace AtisParser;

/// <summary>Reads the arguments, and answers each query as soon as it has it.</summary>
internal static class CommandLine
{
    private const string Help = """
        Usage: AtisParser [--format text|json] [--] [QUERY...]

        Parses English questions about flights, and prints for each the tree, the dependencies, the path that
        answered (stapler or parser) and the flight request. Each argument is one query, so put it in quotes.
        Without any, each line of standard input is one.

          --format F   text (the default), or json for one JSON object a line
          --json       the same as --format json
          -h, --help   this text

        The exit status is 2 for bad usage, and else 0: a query without a parse is a result.

        Example: AtisParser "I need a Delta flight from Reno to Boise on Monday morning"
        """;

    public static int Run(string[] args, TagParser parser, TextReader input, TextWriter output, TextWriter error)
    {
        var options = Read(args);
        if (options.Fault is { } fault)
        {
            error.WriteLine($"AtisParser: {fault}. See --help.");
            return 2;
        }

        if (options.WantsHelp)
        {
            output.WriteLine(Help);
            return 0;
        }

        foreach (string query in options.Queries.Count > 0 ? options.Queries : Lines(input))
        {
            var answer = Answer.To(query, parser);
            output.WriteLine(options.Format == "json" ? JsonFormat.Write(answer) : TextFormat.Write(answer));
            output.Flush();
        }

        return 0;
    }

    private static Options Read(string[] args)
    {
        var options = new Options();
        for (int i = 0; i < args.Length && options.Fault is null; i++)
        {
            switch (args[i].Split('=', 2))
            {
                case ["--"]:
                    options.Queries.AddRange(args[(i + 1)..]);
                    return options;
                case ["-h" or "--help"]:
                    options.WantsHelp = true;
                    break;
                case ["--json"]:
                    options.Format = "json";
                    break;
                case ["--format", .. var value]:
                    options.Format = value is [var given] ? given : args.ElementAtOrDefault(++i) ?? "";
                    options.Fault = options.Format is "text" or "json" ? null : "--format takes 'text' or 'json'";
                    break;
                case [['-', ..], ..]:
                    options.Fault = $"there is no option '{args[i]}'";
                    break;
                default:
                    options.Queries.Add(args[i]);
                    break;
            }
        }

        return options;
    }

    private static IEnumerable<string> Lines(TextReader input)
    {
        while (input.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private sealed class Options
    {
        public List<string> Queries { get; } = [];

        public string Format { get; set; } = "text";

        public bool WantsHelp { get; set; }

        public string? Fault { get; set; }
    }
}
