namespace AtisParser.Requests;

internal enum Kind
{
    Other,
    Place,
    Date,
    Time,
    Airline,
    FareClass,
    Trip,
}

/// <summary>The entities that can fill a slot, and their text. grammars/atis/README.md lists the predicates.</summary>
internal static class Values
{
    private static readonly string[] OrderInDate = ["relative_day", "weekday", "month", "day"];

    public static Kind KindOf(Entity? entity) => entity?.Predicate switch
    {
        null => Kind.Other,
        "city" or "state" or "airport" or "named" or "unknown_noun" or "code" => Kind.Place,
        "weekday" or "relative_day" or "month" or "day" or "_weekend_n" or "_weekday_n" => Kind.Date,
        "_day_n" or "_week_n" or "_month_n" when Adjectives(entity).Any() => Kind.Date,
        "clock_time" or "day_part" => Kind.Time,
        "airline" => Kind.Airline,
        "fare_class" => Kind.FareClass,
        "trip_type" => Kind.Trip,
        _ when entity.IsConjunction => CommonKind(KindOf(entity.Arg1), KindOf(entity.Arg2)),
        _ => Kind.Other,
    };

    /// <summary>Whether it is in the text of a larger value, as in "June [tenth]" and "[Reno] or [Tulsa]".</summary>
    public static bool IsPart(Entity entity) => entity.Governor switch
    {
        null => false,
        { IsConjunction: true } conjunction => KindOf(conjunction) != Kind.Other,
        { Predicate: "in_state" } => true,
        var link => KindOf(entity) == Kind.Date && JoinsDates(link),
    };

    public static string TextOf(Entity entity) => entity.Predicate switch
    {
        "implicit_conj" => $"{TextOf(entity.Arg1!)}, {TextOf(entity.Arg2!)}",
        _ when entity.IsConjunction => $"{TextOf(entity.Arg1!)} {WordOf(entity)} {TextOf(entity.Arg2!)}",
        "clock_time" => Join([.. Adjectives(entity), Clock(entity.Name), entity.NameBy("half_day")]),
        _ => KindOf(entity) switch
        {
            Kind.Date => Date(entity),
            Kind.Time => Join([.. Adjectives(entity), entity.Name]),
            _ => Join([.. Names(entity, "name_part"), entity.Name, .. Names(entity, "in_state")]),
        },
    };

    /// <summary>The words of a predicate such as <c>_on+or+after_p</c>.</summary>
    public static string WordOf(Entity entity) => entity.Predicate.Split('_')[1].Replace('+', ' ');

    private static Kind CommonKind(Kind left, Kind right) => left == right ? left : Kind.Other;

    private static bool JoinsDates(Entity link) =>
        link.Predicate is "on_day" or "_of_p" or "_in_p" or "compound" && KindOf(link.Arg1) == Kind.Date
        && KindOf(link.Arg2) == Kind.Date;

    // "The tenth of June" and "June tenth" are both "June 10".
    private static string Date(Entity date)
    {
        var parts = PartsOf(date).OrderBy(Rank).ToList();
        return Join([.. parts.Select(Word), .. parts.SelectMany(part => Names(part, "year"))]);

        static IEnumerable<Entity> PartsOf(Entity part) =>
            part.Modifiers.Where(JoinsDates).SelectMany(link => PartsOf(link.Arg2!)).Prepend(part);

        static int Rank(Entity part) =>
            part.IsConjunction ? Rank(part.Arg1!) : Array.IndexOf(OrderInDate, part.Predicate);

        static string Word(Entity part) =>
            part.IsConjunction ? TextOf(part) : Join([.. Adjectives(part), part.Name is "" ? WordOf(part) : part.Name]);
    }

    private static string Clock(string time) =>
        time.Length > 2 && time.All(char.IsAsciiDigit) ? time.Insert(time.Length - 2, ":") : time;

    private static IEnumerable<string> Adjectives(Entity entity) => entity.Modifiers
        .Where(word => word.Predicate is "_next_a" or "_last_a" or "_following_a" or "_same_a" or "_coming_a"
            or "_early_a" or "_mid_a" or "_late_a" or "_approximately_a")
        .Select(WordOf);

    private static IEnumerable<string> Names(Entity entity, string modifier) =>
        entity.Modifiers.Where(word => word.Predicate == modifier).Select(word => (word.Arg2 ?? word).Name);

    private static string Join(string?[] words) => string.Join(' ', words.OfType<string>());
}
