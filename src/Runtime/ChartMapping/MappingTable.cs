using GrammarGen.Tables;
using GrammarGen.Tokenization;

namespace GrammarGen.ChartMapping;

/// <summary>Chart mapping (Adolphs et al. 2008): the rules for tokens, and those that filter words.</summary>
internal sealed class MappingTable : ITable
{
    /// <summary>Whether tokens have feature structures. Token rules and generic entries need them.</summary>
    public bool HasTokens;

    public TokenPaths Paths = new();

    public MappingRule[] TokenRules = [];

    public MappingRule[] FilterRules = [];

    /// <summary>The regular expressions of all rules, each once.</summary>
    public Pattern[] Patterns = [];

    /// <summary>What each generic entry asks of its token. They are the last entries of the lexicon.</summary>
    public SlotTests[] Generics = [];

    public bool IsUsed => HasTokens || FilterRules.Length > 0;

    public void Transfer(TableStream stream)
    {
        stream.Value(ref HasTokens);
        stream.Tables(ref FilterRules);
        if (IsUsed)
        {
            stream.Table(ref Paths);
            stream.Tables(ref TokenRules);
            stream.Tables(ref Patterns);
            stream.Tables(ref Generics);
        }
    }
}

/// <summary>A regular expression that must match the whole of a string.</summary>
internal sealed class Pattern : ITable
{
    public GrammarRegex? Regex;

    public void Transfer(TableStream stream) =>
        stream.Optional(ref Regex, GrammarRegex.Read, (regex, writer) => regex.Write(writer));
}
