namespace GrammarGen.Tests.Support;

/// <summary>A TAG with agreement and an ambiguous attachment, for the tests of all that is around the parser.</summary>
internal static class SmallTag
{
    public const string Ambiguous = "Kim sees dogs with dogs";

    public const string Text = """
        tag 1
        start S
        tree noun = (NP N<>) { NP.b:<num> = N.t:<num> }
        tree intransitive = (S NP! (VP V<>)) { NP.t:<num> = V.t:<num> }
        tree transitive = (S NP#subject! (VP V<> NP#object!)) { subject.t:<num> = V.t:<num> }
        tree onNoun = (NP NP#foot* (PP P<> NP#object!)) { NP.b:<num> = foot.t:<num> }
        tree onVerb = (VP VP#foot* (PP P<> NP!))
        entry Kim/N = noun { <num> = sg }
        entry dogs/N = noun { <num> = pl }
        entry bark/V = intransitive { <num> = pl }
        entry sees/V = transitive { <num> = sg }
        entry with/P = onNoun onVerb
        pos NOUN = N
        pos VB = V

        """;

    /// <summary>Seven trees that no entry selects, each of which is a warning.</summary>
    public static string Unselected => string.Concat("abcdefg".Select(name => $"tree {name} = (NP N<>)\n"));
}
