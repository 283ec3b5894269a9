namespace GrammarGen.Compiler.Configuration;

/// <summary>
/// Why a key of ACE's may go unread. Whether it does is not decided here: a key is honoured just if the compiler asks
/// for it, so keys that it always asks for need no entry.
/// </summary>
internal static class IgnoredKeys
{
    /// <summary>Keys whose absence changes no reading.</summary>
    public static IReadOnlyDictionary<string, string> Harmless { get; } = Table(
        ("it is for generation", """
            generation-fixup-rules generation-ignore-lexemes generation-ignore-rules generation-ignore-signs
            generation-packing-restrictor generation-roots generation-trigger-rules generic-les-by-part-of-speech
            generic-les-for-semantic-index index-accessibility-filtering lex-carg-path lex-pred-path lex-rels-path
            rule-rels-path semantic-interface
            """),
        ("it is for compiling to a TAG", "tag-raised-features tag-selector-daughters tag-selector-features"),
        ("it is for transfer grammars", "bidir-vpm input-relation-prefix input-vpm output-vpm"),
        ("the compiler works out its own quick check", "quickcheck-code quickcheck-instance"),
        ("it tunes ACE's speed or memory, and changes no reading", """
            extra-erg-dag-stash freezer-megabytes generalize-edge-top-types hyper-active-rules old-hyper-active-rules
            simplify-lexicon
            """),
        ("it is for ACE's robust parsing with a PCFG", "robustness-marker-path robustness-marker-type"),
        ("it is for ACE's optional pruning by supertags", """
            ubertag-emission-path ubertag-generic-map-path ubertag-transition-path ubertag-whitelist-path
            übertag-emission-path übertag-generic-map-path übertag-transition-path übertag-whitelist-path
            """),
        ("no reading depends on the name of the SEM-I's top", "semantic-interface-top-type"),
        ("no reading depends on the grammar's version", "version"),
        ("reaching ortho-max-rules is not reported", "ortho-warn-on-max-rules"),
        ("it needs 'token-mapping := enabled.'", """
            generics-overwrite-orth lexicon-last-token-path lexicon-tokens-path token-form-path token-from-path
            token-id-path token-postags-path token-posprobs-path token-to-path token-type
            """),
        ("it needs token mapping, and gives way to lexicon-last-token-path", "lexicon-tokens-last-path"),
        ("the grammar has no mapping rules in use", """
            lattice-mapping-context-path lattice-mapping-input-path lattice-mapping-output-path
            lattice-mapping-position-path
            """),
        ("it needs 'english-pos-tagger := enabled.'", "post-model-path"),
        ("it needs a preprocessor", "preprocessor-modules"),
        ("idioms are checked only if there is a non-idiom-root", "idiom-rules transfer-qeq-bridge"));

    /// <summary>Keys with which ACE would give other results.</summary>
    public static IReadOnlyDictionary<string, string> Unsupported { get; } = Table(
        ("MRSs are given as the grammar builds them, without rewriting", "cleanup-rules"),
        ("these rules always apply; choose among fragments with the roots", "fragment-only-rules"),
        ("transfer grammars are not supported", "transfer"));

    private static Dictionary<string, string> Table(params (string Reason, string Keys)[] groups) => groups
        .SelectMany(group => group.Keys.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(key => (Key: key, group.Reason)))
        .ToDictionary(entry => entry.Key, entry => entry.Reason, StringComparer.OrdinalIgnoreCase);
}
