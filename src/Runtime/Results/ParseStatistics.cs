using System.Globalization;

namespace GrammarGen;

/// <summary>The work done for a sentence so far. What earlier sentences have left in the memo lowers it.</summary>
public sealed class ParseStatistics
{
    private readonly TimeSpan[] _times = new TimeSpan[(int)Phase.Results + 1];

    internal ParseStatistics()
    {
    }

    /// <summary>Pairs of daughters that the quick check refused.</summary>
    public long TasksFiltered { get; internal set; }

    /// <summary>Rule applications that were unified.</summary>
    public long TasksTried { get; internal set; }

    /// <summary>Those of them that made a sign.</summary>
    public long TasksSucceeded { get; internal set; }

    /// <summary>Edges in the chart, after packing.</summary>
    public long Edges { get; internal set; }

    /// <summary>The time spent in all phases.</summary>
    public TimeSpan TotalTime => _times[0] + _times[1] + _times[2] + _times[3];

    internal long Sentences { get; set; }

    internal long TasksRemembered { get; set; }

    internal long Probes { get; set; }

    /// <summary>Alternatives in the chart: its edges before packing.</summary>
    internal long Analyses { get; set; }

    /// <summary>All figures, one to a line.</summary>
    public override string ToString() => string.Join(
        "\n",
        Line("sentences", Sentences),
        Line("tasks filtered", TasksFiltered),
        Line("tasks remembered", TasksRemembered),
        Line("tasks tried", TasksTried),
        Line("tasks succeeded", TasksSucceeded),
        Line("key daughters tried", Probes),
        Line("edges before packing", Analyses),
        Line("edges", Edges),
        Line("words (ms)", Time(Phase.Words).TotalMilliseconds),
        Line("parsing (ms)", Time(Phase.Parsing).TotalMilliseconds),
        Line("unpacking (ms)", Time(Phase.Unpacking).TotalMilliseconds),
        Line("results (ms)", Time(Phase.Results).TotalMilliseconds));

    internal TimeSpan Time(Phase phase) => _times[(int)phase];

    internal void AddTime(Phase phase, TimeSpan time) => _times[(int)phase] += time;

    internal void Add(ParseStatistics other)
    {
        Sentences += other.Sentences;
        TasksFiltered += other.TasksFiltered;
        TasksRemembered += other.TasksRemembered;
        TasksTried += other.TasksTried;
        TasksSucceeded += other.TasksSucceeded;
        Probes += other.Probes;
        Analyses += other.Analyses;
        Edges += other.Edges;
        for (var phase = 0; phase < _times.Length; phase++)
        {
            _times[phase] += other._times[phase];
        }
    }

    private static string Line(string name, double value) =>
        string.Format(CultureInfo.InvariantCulture, "{0,-22}{1,14:N0}", name, value);
}
