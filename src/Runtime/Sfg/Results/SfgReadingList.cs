using GrammarGen.Parsing;

namespace GrammarGen.Sfg;

/// <summary>The readings in a forest. Each is built without the others.</summary>
internal sealed class SfgReadingList(SfgJob job, SfgForest forest) : ReadingList<SfgReading>
{
    private readonly long _count = forest.Count;

    private protected override long Total() => _count;

    private protected override SfgReading? Find(int index)
    {
        var budget = new Budget(() => 0);
        return index < _count
            ? job.Run(Phase.Unpacking, budget, () => new ReadingBuilder(job, forest, budget).Build(index))
            : null;
    }
}
