using System.CommandLine;
using GrammarGen.Ebl;
using GrammarGen.Host.Commands;
using GrammarGen.Tag;

namespace GrammarGen.Host.Tag;

/// <summary>The transducer that <c>parse</c> uses, and how.</summary>
internal sealed class EblOptions
{
    /// <summary>In the order of <see cref="TagStrategy"/>.</summary>
    public static readonly string[] Strategies = ["default", "parser", "lookup", "restricted", "stapler"];

    private readonly Option<string> _strategy = Commands.Options.Choice(
        "--strategy",
        "How to use the transducer: parser, lookup, restricted or stapler; by default the stapler, then the parser.",
        Strategies);

    public EblOptions() => _strategy.HelpName = "NAME";

    public Option<string> Transducer { get; } = Commands.Options.OptionalPath(
        "--ebl", "FILE", "A transducer from 'ebl train', to answer familiar sentences with the stapler.");

    public Option[] Options => [Transducer, _strategy];

    public static Transducer Read(string path, TagTables tables)
    {
        try
        {
            return EblReader.Read(TextFile.Read(path), tables);
        }
        catch (EblException fault)
        {
            throw new CommandException(
                $"{path}({fault.Line},1): {(fault.IsStale ? "GG3302" : "GG3301")}: {fault.Message}");
        }
    }

    public TagParser Apply(Arguments arguments, TagParser parser)
    {
        parser = arguments.GetValue(Transducer) is { } path ? parser.With(Read(path, parser.Tables)) : parser;
        var strategy = (TagStrategy)Array.IndexOf(Strategies, arguments.GetRequiredValue(_strategy));
        return strategy == TagStrategy.Default ? parser
            : strategy == TagStrategy.Parser || parser.Tables.Transducer is not null ? parser.WithStrategy(strategy)
            : throw new UsageException(
                $"--strategy {Strategies[(int)strategy]} needs a transducer; name one with --ebl");
    }
}
