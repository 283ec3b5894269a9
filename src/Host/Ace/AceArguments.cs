using System.Globalization;
using GrammarGen.Host.Commands;

namespace GrammarGen.Host.Ace;

/// <summary>
/// ACE's command line. It is read as getopt reads it, which System.CommandLine cannot do: <c>-1Tf</c> is three flags,
/// <c>-n5</c> is a flag with its value, and the value of <c>--udx</c> is optional.
/// </summary>
internal sealed class AceArguments
{
    private const string ShortWithValue = "gGnr";
    private const int MaxMegabytes = 1_000_000;

    private readonly Queue<string> _rest;

    /// <exception cref="UsageException">An option is not supported, or has a bad value.</exception>
    public AceArguments(string[] args)
    {
        _rest = new Queue<string>(args);
        bool optionsEnded = false;
        while (_rest.TryDequeue(out string? word))
        {
            if (optionsEnded || word is not ['-', _, ..])
            {
                Input = Input is null
                    ? Options.LocalPath(word)
                    : throw new UsageException($"'{word}' is a second input file");
            }
            else if (word == "--")
            {
                optionsEnded = true;
            }
            else if (word[1] == '-')
            {
                string[] parts = word.Split('=', 2);
                Read(parts[0], parts.Length > 1 ? parts[1] : null);
            }
            else
            {
                ReadCluster(word);
            }
        }
    }

    public bool AsksVersion { get; private set; }

    public bool AsksHelp { get; private set; }

    public string? Grammar { get; private set; }

    /// <summary>Where to write the compiled grammar.</summary>
    public string? Image { get; private set; }

    public string? Input { get; }

    public int? First { get; private set; }

    public string[]? Roots { get; private set; }

    public bool IsYy { get; private set; }

    public int? Seconds { get; private set; }

    public int? MaxWords { get; private set; }

    public int? ChartMegabytes { get; private set; }

    public int? UnpackMegabytes { get; private set; }

    public AceStyle Style { get; } = new();

    /// <summary>Whether a command line has one of the flags that mark it as ACE's.</summary>
    public static bool AreIn(string[] args) =>
        Array.Exists(args, word => word is ['-', not '-', ..] && word.AsSpan().ContainsAny('g', 'G', 'V'));

    private static UsageException Unsupported(string name) => new(name switch
    {
        "-e" or "-s" or "--generation-server" or "--disable-subsumption-test" or "--show-gen-chart"
            or "--show-realization-trees" or "--show-realization-mrses" =>
            $"the option {name} is not supported: GrammarGen does no generation",
        "--transfer-config" => $"the option {name} is not supported: GrammarGen does no transfer",
        "-O" or "--itsdb-forest" => $"the option {name} is not supported: GrammarGen does not print forests",
        _ => $"the option {name} is not supported",
    });

    private void ReadCluster(string word)
    {
        for (int i = 1; i < word.Length; i++)
        {
            bool takesRest = ShortWithValue.Contains(word[i]) && i + 1 < word.Length;
            Read($"-{word[i]}", takesRest ? word[(i + 1)..] : null);
            if (takesRest)
            {
                return;
            }
        }
    }

    private void Read(string name, string? attached)
    {
        switch (name)
        {
            case "-V": AsksVersion = Flag(); break;
            case "-h" or "--help": AsksHelp = Flag(); break;
            case "-g": Grammar = Options.LocalPath(Text()); break;
            case "-G": Image = Options.LocalPath(Text()); break;
            case "-n": First = Number(int.MaxValue); break;
            case "-1": First = 1; break;
            case "-r": Roots = Text().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries); break;
            case "-y": IsYy = Flag(); break;
            case "-T": Style.HidesTrees = Flag(); break;
            case "-f": Style.IndentsMrs = Flag(); break;
            case "-q": Style.HidesSentence = Flag(); break;
            case "--tsdb-stdout": Style.IsTsdb = Flag(); break;
            case "--tsdb-notes": Style.HasNotes = Flag(); break;
            case "--report-labels": Style.HasLabels = Flag(); break;
            case "--rooted-derivations": Style.HasRoots = Flag(); break;
            case "--udx": Style.Udx = ReadUdx(attached); break;
            case "--timeout": Seconds = Number(1_000_000); break;
            case "--max-words": MaxWords = Number(int.MaxValue); break;
            case "--max-chart-megabytes": ChartMegabytes = Number(MaxMegabytes); break;
            case "--max-unpack-megabytes": UnpackMegabytes = Number(MaxMegabytes); break;
            default: throw Unsupported(name);
        }

        bool Flag() => attached is null ? true : throw new UsageException($"{name} takes no value");

        string Text() => (attached ?? (_rest.Count > 0 ? _rest.Dequeue() : null)) is { } text && text.Trim() != ""
            ? text
            : throw new UsageException($"{name} needs a value");

        int Number(int most) =>
            Text() is var text && int.TryParse(text, CultureInfo.InvariantCulture, out int n) && n >= 1 && n <= most
                ? n
                : throw new UsageException($"{name} takes a whole number from 1 to {most}, not '{text}'");
    }

    // PyDelphin also lets its users write "--udx all".
    private Udx ReadUdx(string? attached) =>
        (attached ?? (_rest.TryPeek(out string? next) && next == "all" ? _rest.Dequeue() : null)) switch
        {
            null => Udx.Entries,
            "all" => Udx.All,
            var other => throw new UsageException($"--udx takes 'all' or nothing, not '{other}'"),
        };
}
