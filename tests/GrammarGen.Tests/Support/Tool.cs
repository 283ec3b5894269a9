using System.Text;
using System.Text.Json;
using GrammarGen.Host.Commands;

namespace GrammarGen.Tests.Support;

/// <summary>A finished run of the tool, in this process.</summary>
internal sealed record Tool(int Status, string Output, string Error)
{
    public string[] Lines => Output.Split('\n')[..^1];

    public JsonElement[] Json => [.. Lines.Select(line => JsonElement.Parse(line))];

    public static Tool Run(string[] args, string input = "", string? cache = null) =>
        Run(Encoding.UTF8.GetBytes(input), terminal => Cli.Program.Run(args, terminal, cache));

    public static Tool Run(byte[] input, Func<Terminal, int> main)
    {
        MemoryStream output = new(), error = new();
        int status = main(new Terminal(new MemoryStream(input), output, error));
        return new Tool(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
