namespace GrammarGen.Ltig;

/// <summary>The most probable trees, which the parser has already found.</summary>
internal sealed class LtigReadingList(IReadOnlyList<LtigReading> readings) : ReadingList<LtigReading>
{
    private protected override long Total() => readings.Count;

    private protected override LtigReading? Find(int index) => index < readings.Count ? readings[index] : null;
}
