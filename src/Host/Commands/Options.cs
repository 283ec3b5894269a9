using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace GrammarGen.Host.Commands;

/// <summary>Options and arguments whose values are checked, so that a bad one is bad usage.</summary>
internal static class Options
{
    /// <summary>A number from <paramref name="least"/> to <paramref name="most"/>; 0 if it is not given.</summary>
    public static Option<T> Number<T>(string name, string valueName, T least, T most, string description)
        where T : struct, IParsable<T>, IComparable<T> => new(name)
        {
            Description = description,
            HelpName = valueName,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (!T.TryParse(text, CultureInfo.InvariantCulture, out var value)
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
        new(name) { Description = description, HelpName = valueName, Validators = { CheckPaths } };

    public static Option<string> RequiredPath(string name, string alias, string valueName, string description) =>
        new(name, alias)
        {
            Description = description,
            HelpName = valueName,
            Required = true,
            Validators = { CheckPaths },
        };

    /// <summary>Without this check a mistyped option would be taken for the name of a file.</summary>
    public static void CheckPaths(SymbolResult result)
    {
        foreach (var token in result.Tokens)
        {
            if (token.Value is "" or ['-', _, ..])
            {
                result.AddError(token.Value is "" ? "A path is empty." : $"Unrecognized option '{token.Value}'.");
            }
        }
    }
}
