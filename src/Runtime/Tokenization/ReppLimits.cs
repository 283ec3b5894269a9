using System.Diagnostics;

namespace GrammarGen.Tokenization;

/// <summary>What the rules may spend on one input. Each check throws a <see cref="TimeoutException"/>.</summary>
internal readonly struct ReppLimits(int inputLength, CancellationToken cancellation)
{
    private const int Seconds = 5;

    private readonly long _deadline = Stopwatch.GetTimestamp() + (Seconds * Stopwatch.Frequency);

    // A sound group may take a pass for each character, as one that peels off punctuation does.
    private readonly long _passes = 1000 + (2L * inputLength);
    private readonly long _length = Math.Min(100_000 + (20L * inputLength), int.MaxValue / 4);

    public void CheckTime(string rule)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Stopwatch.GetTimestamp() > _deadline)
        {
            throw new TimeoutException($"Tokenising took more than {Seconds} s, and was stopped in the {rule}.");
        }
    }

    public void CheckPasses(string rule, int passes)
    {
        CheckTime(rule);
        if (passes > _passes)
        {
            throw new TimeoutException($"The {rule} still changes the text after {_passes} passes.");
        }
    }

    public void CheckLength(string rule, int length)
    {
        CheckTime(rule);
        if (length > _length)
        {
            throw new TimeoutException($"The {rule} has grown the text to more than {_length} characters.");
        }
    }
}
