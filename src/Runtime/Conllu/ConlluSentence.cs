namespace GrammarGen.Conllu;

/// <summary>A word line. A field that is <c>_</c> is null, except for the form.</summary>
/// <param name="Form">The word.</param>
/// <param name="Lemma">Its lemma.</param>
/// <param name="Upos">Its universal part of speech.</param>
/// <param name="Xpos">The corpus's own.</param>
/// <param name="Head">The number of the word that it depends on, from 1; 0 for the root.</param>
/// <param name="Relation">Its relation to that word.</param>
internal sealed record ConlluWord(string Form, string? Lemma, string? Upos, string? Xpos, int? Head, string? Relation);

/// <summary>A block of CoNLL-U.</summary>
/// <param name="Line">The line that it starts at or, if it is malformed, that of its first fault.</param>
/// <param name="Id">Its <c>sent_id</c>.</param>
/// <param name="Words">Without multiword ranges and empty nodes. A malformed sentence has none.</param>
/// <param name="Error">What is wrong with it.</param>
internal sealed record ConlluSentence(long Line, string? Id, IReadOnlyList<ConlluWord> Words, string? Error)
{
    public string Text => string.Join(" ", Words.Select(word => word.Form));
}
