using System.Globalization;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace GrammarGen.Generator.Inputs;

/// <summary>An item with the names that its class will have, or with the reason why it can have none.</summary>
internal sealed record NamedGrammar(GrammarItem Item, string? Namespace, string Name, Diagnostic? Error);

/// <summary>Chooses and checks the names of the generated classes.</summary>
internal static class ClassNames
{
    // These say nothing about which grammar it is.
    private static readonly string[] PlainNames = ["config", "ace", "grammar"];

    // A class cannot have the name of one of its members, and should not hide a namespace that all code needs.
    private static readonly string[] Taken = ["Parse", "Parser", "System", "GrammarGen"];

    public static IEnumerable<NamedGrammar> Assign(IEnumerable<GrammarItem> items)
    {
        // The names of generated files must differ in more than case.
        var owners = new Dictionary<string, GrammarItem>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in items)
        {
            string name = item.Name.Length > 0 ? item.Name : DefaultName(item.Config);
            var error = Check(item, name, owners.TryGetValue(name, out var owner) ? owner : null);
            owners[name] = owner ?? item;
            yield return new NamedGrammar(item, NamespaceOf(item.Namespace), name, error);
        }
    }

    /// <summary>The path's last telling part, in Pascal case: <c>old-norse/ace/config.tdl</c> is OldNorse.</summary>
    public static string DefaultName(string config)
    {
        string source = Path.ChangeExtension(NormalForm.Of(config), null).Split('/', '\\')
            .LastOrDefault(part => !PlainNames.Contains(part, StringComparer.OrdinalIgnoreCase)) ?? "";
        string name = string.Concat(string.Concat(source.Select(c => char.IsLetterOrDigit(c) ? c : ' '))
            .Split([' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1)));
        return IsClassName(name) ? name : "Grammar" + name;
    }

    private static Diagnostic? Check(GrammarItem item, string name, GrammarItem? owner)
    {
        if (!IsClassName(name))
        {
            return Error(
                DiagnosticRules.BadClassName,
                $"'{name}' cannot be the name of the class for {item.Config}. "
                + $"Give the Grammar item a Name such as '{DefaultName(item.Config)}'.");
        }

        if (ItemMetadata.FaultOf(item) is { } fault)
        {
            return Error(DiagnosticRules.BadMetadata, fault);
        }

        if (owner is not null)
        {
            return Error(
                DiagnosticRules.RepeatedClassName,
                $"The grammars {owner.Config} and {item.Config} are both named '{name}'. "
                + "Give each Grammar item a Name of its own.");
        }

        return null;

        Diagnostic Error(DiagnosticRule rule, string message) =>
            new(rule, new SourceLocation(item.Project, 1, 1), name, message);
    }

    private static bool IsClassName(string name) =>
        SyntaxFacts.IsValidIdentifier(name) && !IsKeyword(name) && !Taken.Contains(name) && name.All(IsNamePart)
        && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None;

    // C# allows invisible formatting characters in a name, and ignores them.
    private static bool IsNamePart(char c) =>
        SyntaxFacts.IsIdentifierPartCharacter(c) && char.GetUnicodeCategory(c) != UnicodeCategory.Format;

    private static bool IsKeyword(string name) => SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None;

    // A root namespace defaults to the project's name, which may be anything; this mends it as templates do.
    private static string? NamespaceOf(string root) =>
        root.Length == 0 ? null : string.Join(".", root.Split('.').Select(IdentifierOf));

    private static string IdentifierOf(string text)
    {
        string name = string.Concat(text.Select(c => IsNamePart(c) ? c : '_'));
        if (IsKeyword(name))
        {
            return "@" + name;
        }

        return SyntaxFacts.IsValidIdentifier(name) ? name : "_" + name;
    }
}
