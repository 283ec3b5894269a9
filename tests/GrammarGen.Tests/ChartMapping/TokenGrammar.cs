using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.ChartMapping;

/// <summary>A tiny grammar with tokens. A sentence is any sequence of words, and each word shows its token.</summary>
internal static class TokenGrammar
{
    public static TinyGrammar With(
        string tokenRules = "", string lexicon = "", string generics = "", string filters = "", string settings = "") =>
        new()
        {
            Types = """
            token := *top* & [ +FORM string, +FROM string, +TO string, +ID diff-list, +TAGS list, +PRBS list,
                               +DONE bool ].
            mapping := *top* & [ +INPUT list, +CONTEXT list, +OUTPUT list, +POSITION string, +JUMP string ].
            one-one := mapping & [ +INPUT < [ +FROM #from, +TO #to ] >, +OUTPUT < [ +FROM #from, +TO #to ] >,
                                   +POSITION "O1@I1" ].
            word := sign & [ CAT s, TOKENS < [ +FORM #form, +FROM #from ], ... >, LAST-TOKEN [ +TO #to ],
                             FORM #form, START #from, END #to, GUESS bool, NAME string ].
            pair := sign & [ CAT s, ARGS < word, sign > ].
            """,
            Lexicon = lexicon,
            Rules = "pair-rule := pair.",
            Settings = $"""
            token-mapping := enabled. token-from-path := +FROM. token-to-path := +TO. token-id-path := +ID.
            token-postags-path := +TAGS. token-posprobs-path := +PRBS.
            lexicon-tokens-path := TOKENS. lexicon-last-token-path := LAST-TOKEN. {settings}
            """,
            Top = """
            :begin :instance :status token-mapping-rule. :include "tmr". :end :instance.
            :begin :instance :status generic-lex-entry. :include "gle". :end :instance.
            :begin :instance :status lexical-filtering-rule. :include "lfr". :end :instance.
            """,
            Files = { ["tmr.tdl"] = tokenRules, ["gle.tdl"] = generics, ["lfr.tdl"] = filters },
        };

    /// <summary>The mapped tokens, each as "from-to:form".</summary>
    public static string Lattice(ParseResult result) =>
        string.Join(' ', result.MappedTokens.Select(token => $"{token.From}-{token.To}:{token.Token.Form}"));
}
