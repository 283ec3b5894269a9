using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Numerics;

namespace GrammarGen.Host.Commands;

/// <summary>Options and arguments whose values are checked, so that a bad one is bad usage.</summary>
internal static class Options
{
    /// <summary>A number from <paramref name="least"/> to <paramref name="most"/>; 0 if it is not given.</summary>
    public static Option<T> Number<T>(string name, string valueName, T least, T most, string description)
        where T : struct, INumber<T> => new(name)
        {
            Description = description,
            HelpName = valueName,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;

                // Were thousands allowed, 0,5 would be five.
                var styles = least is int ? NumberStyles.Integer : NumberStyles.Float;
                if (!T.TryParse(text, styles, CultureInfo.InvariantCulture, out var value)
                    || value.CompareTo(least) < 0 || value.CompareTo(most) > 0)
                {
                    string kind = least is int ? "a whole number" : "a number";
                    result.AddError(
                        FormattableString.Invariant($"{name} takes {kind} from {least} to {most}, not '{text}'."));
                }

                return value;
            },
        };

    /// <summary>One of some words. The first is the default.</summary>
    public static Option<string> Choice(string name, string description, params string[] choices) =>
        new Option<string>(name) { Description = description, DefaultValueFactory = _ => choices[0] }
            .AcceptOnlyFromAmong(choices);

    public static Option<string> OptionalPath(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName, CustomParser = OnePath };

    public static Option<string> RequiredPath(string name, string alias, string valueName, string description) =>
        new(name, alias)
        {
            Description = description,
            HelpName = valueName,
            Required = true,
            CustomParser = OnePath,
        };

    /// <summary>An argument that takes one path or more.</summary>
    public static Argument<string[]> Paths(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.OneOrMore, CustomParser = ReadPaths };

    public static string OnePath(ArgumentResult result) => ReadPaths(result)[0];

    /// <summary>A backslash separates folders on every system, as it does in a grammar, unless a name has it.</summary>
    public static string LocalPath(string path) =>
        OperatingSystem.IsWindows() || Path.Exists(path) ? path : path.Replace('\\', '/');

    /// <summary>For arguments that, unlike paths, may start with a dash, as a type's name or a sentence may.</summary>
    /// <exception cref="UsageException">One of them has the look of a long option.</exception>
    public static void RefuseMistyped(params string?[] values)
    {
        if (Array.Find(values, value => value is ['-', '-', >= 'a' and <= 'z', ..]) is { } mistyped)
        {
            throw new UsageException(Unrecognized(mistyped));
        }
    }

    private static string Unrecognized(string option) => $"Unrecognized option '{option}'.";

    /// <summary>Without its check a mistyped option would be taken for the name of a file.</summary>
    private static string[] ReadPaths(ArgumentResult result)
    {
        foreach (var token in result.Tokens)
        {
            if (token.Value is "" or ['-', _, ..])
            {
                result.AddError(token.Value is "" ? "A path is empty." : Unrecognized(token.Value));
            }
        }

        return [.. result.Tokens.Select(token => LocalPath(token.Value))];
    }
}
