namespace GrammarGen.Host.Ace;

/// <summary>The nodes of a derivation that show their types.</summary>
internal enum Udx
{
    None,
    Entries,
    All,
}

/// <summary>What ACE's flags say about the form of an answer.</summary>
internal sealed class AceStyle
{
    public bool IsTsdb { get; set; }

    public bool HasNotes { get; set; }

    public bool HasLabels { get; set; }

    public bool HasRoots { get; set; }

    public Udx Udx { get; set; }

    public bool HidesTrees { get; set; }

    public bool HidesSentence { get; set; }

    public bool IndentsMrs { get; set; }
}
