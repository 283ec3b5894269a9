using System.Runtime.InteropServices;

namespace GrammarGen.Host.Profiles;

/// <summary>What the table <c>run</c> records of a parser.</summary>
internal static class RunFields
{
    public static Field[] Of(HpsgParser parser)
    {
        var tables = parser.Tables;
        int lexicalRules = tables.Rules.All.Count(rule => rule.IsLexical);
        return
        [
            new("application", Wording.Product),
            new("platform", $"{Wording.Product} on {RuntimeInformation.FrameworkDescription}"),
            new("avms", tables.Signature.Types.Count),
            new("lexicon", tables.Lexicon.Entries.Count),
            new("lrules", lexicalRules),
            new("rules", tables.Rules.Count - lexicalRules),
        ];
    }
}
