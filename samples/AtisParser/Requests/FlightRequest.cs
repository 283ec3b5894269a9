namespace AtisParser.Requests;

/// <summary>What a query may say about a flight. A plain date or time is the departure's.</summary>
internal enum Slot
{
    From,
    To,
    Via,
    Date,
    Time,
    ArrivalDate,
    ArrivalTime,
    ReturnDate,
    ReturnTime,
    Airline,
    FareClass,
    Trip,
}

/// <summary>The slots that a query fills.</summary>
internal sealed class FlightRequest
{
    private readonly List<(Slot Slot, string Value)> _values = [];

    /// <summary>Signs of a wrong reading, such as a place that fills no slot, or a second origin.</summary>
    public int Doubts { get; set; }

    /// <summary>All that is said of a slot, as in "morning, after 8 am"; null if nothing is.</summary>
    public string? this[Slot slot] => _values.Exists(pair => pair.Slot == slot)
        ? string.Join(", ", _values.Where(pair => pair.Slot == slot).Select(pair => pair.Value).Distinct())
        : null;

    public static string NameOf(Slot slot) => char.ToLowerInvariant(slot.ToString()[0]) + slot.ToString()[1..];

    public void Add(Slot slot, string value)
    {
        if (slot is Slot.From or Slot.To or Slot.Date && this[slot] is { } earlier && earlier != value)
        {
            Doubts++;
        }

        _values.Add((slot, value));
    }

    public override string ToString() => string.Join(
        "; ", _values.Select(pair => pair.Slot).Distinct().Order().Select(slot => $"{NameOf(slot)}: {this[slot]}"));
}
