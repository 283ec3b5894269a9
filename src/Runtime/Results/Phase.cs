namespace GrammarGen;

/// <summary>The parts of the work on a sentence, in their order. Each is timed apart.</summary>
internal enum Phase
{
    Words,
    Parsing,
    Unpacking,
    Results,
}
