using System.Security;
using System.Text;
using GrammarGen.Tables;

namespace GrammarGen.Cli.Scaffolding;

/// <summary>A file to be made, with its path from the project's folder.</summary>
internal sealed record NewFile(string Path, byte[] Content);

/// <summary>The project file and the program that <c>init</c> puts around a grammar.</summary>
internal static class ProjectTemplate
{
    private const string PlainName = "parser";

    // A project cannot have the name of a package or an assembly that it refers to.
    private static readonly string[] TakenNames = ["GrammarGen", "System", "Microsoft", "mscorlib", "netstandard"];

    /// <summary>The name of a folder's project, and so of its binary. No shell or MSBuild needs it quoted.</summary>
    public static string NameFor(string folder)
    {
        string name = string.Concat(
            Path.GetFileName(folder).Select(c => char.IsLetterOrDigit(c) || c is '_' or '.' ? c : '-')).Trim('-', '.');
        return name == "" || TakenNames.Contains(name.Split('.')[0], StringComparer.OrdinalIgnoreCase)
            ? PlainName
            : name;
    }

    public static NewFile Project(string name, string grammar, string version) => Fill(
        $"{name}.csproj", "project", ("version", version), ("grammar", Escape(grammar)));

    public static NewFile Program(Formalism formalism)
    {
        var (structure, meaning) = formalism switch
        {
            Formalism.Hpsg => ("reading.Tree", "reading.Mrs"),
            Formalism.Tag => ("reading.Tree", "reading.Derivation"),
            Formalism.Ltig => ("reading.Tree", "reading.LogProbability"),
            Formalism.Sfg => ("reading.Graph", "string.Join(' ', reading.Relations)"),
            _ => throw new ArgumentOutOfRangeException(nameof(formalism)),
        };
        return Fill("Program.cs", "program", ("structure", structure), ("meaning", meaning));
    }

    private static NewFile Fill(string path, string template, params (string Key, string Value)[] values)
    {
        string text = values.Aggregate(
            Encoding.UTF8.GetString(Resources.Read($"templates/{template}")),
            (filled, next) => filled.Replace("{{" + next.Key + "}}", next.Value, StringComparison.Ordinal));
        return new NewFile(path, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>A path in which neither MSBuild nor XML finds any syntax.</summary>
    private static string Escape(string path) => SecurityElement.Escape(string.Concat(path.Select(c =>
        c == Path.DirectorySeparatorChar ? "/"
        : "%$@;'*?".Contains(c) || c < ' ' ? $"%{(int)c:X2}"
        : c.ToString())));
}
