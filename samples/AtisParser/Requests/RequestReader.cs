using GrammarGen.Mrs;

namespace AtisParser.Requests;

/// <summary>
/// Reads a request off an MRS. A value's kind says which slots it could fill. Its link, the preposition or verb whose
/// object it is, and the link's host choose among them: "in Reno" is the goal of "arrive", and a stop of "connect".
/// </summary>
internal static class RequestReader
{
    private enum Stage
    {
        Unsaid,
        Departure,
        Stop,
        Arrival,
        Return,
    }

    public static FlightRequest Read(MrsStructure mrs)
    {
        var request = new FlightRequest();
        var values = Entity.AllOf(mrs).Where(entity => Values.KindOf(entity) != Kind.Other && !Values.IsPart(entity));

        // The places of the way back would only repeat those of the way out.
        foreach (var value in values.OrderBy(value => StageOf(LinkOf(value)) == Stage.Return))
        {
            var link = LinkOf(value);
            var kind = Values.KindOf(value);
            if (kind == Kind.Place)
            {
                AddPlace(request, value, link, StageOf(link));
            }
            else
            {
                AddValue(request, value, kind, link);
            }
        }

        return request;
    }

    private static void AddValue(FlightRequest request, Entity value, Kind kind, Entity? link)
    {
        string bound = kind is Kind.Date or Kind.Time ? BoundOf(link) : "";
        string openEnd = kind == Kind.Time ? OpenEnd(link) : "";
        request.Add(SlotOf(kind, StageOf(link)), Negation(link) + bound + Values.TextOf(value) + openEnd);

        // The 5 of "after 5" or "at 5" is more likely an hour than a day.
        if (value is { Predicate: "day", Modifiers: [] } && link?.Predicate != "_on_p")
        {
            request.Doubts++;
        }
    }

    private static void AddPlace(FlightRequest request, Entity place, Entity? link, Stage stage)
    {
        if (link?.Predicate is "_between_p" or "_connect_v" && place.Predicate == "_and_c")
        {
            request.Add(Slot.From, Values.TextOf(place.Arg1!));
            request.Add(Slot.To, Values.TextOf(place.Arg2!));
        }
        else if (RoleOf(link, stage) is not { } slot)
        {
            // A guessed word need not be a place at all.
            request.Doubts += place.Predicate is "named" or "unknown_noun" or "code" ? 0 : 1;
        }
        else if (stage != Stage.Return || request[slot] is null)
        {
            request.Add(slot, Negation(link) + Values.TextOf(place));
        }
    }

    private static Slot? RoleOf(Entity? link, Stage stage) => (link?.Predicate, stage) switch
    {
        _ when link?.Arg1?.Predicate is "_close_a" or "_closest_a" or "_nearest_a" or "_far_a" => null,
        ("_from_p" or "_leave_v" or "_depart_v", _) => Slot.From,
        ("_to_p" or "_toward_p" or "_arrive_v" or "_reach_v" or "_visit_v", _) => Slot.To,
        ("_via_p" or "_through_p", _) => Slot.Via,
        ("_for_p", _) when stage == Stage.Departure || link!.Arg1?.Predicate is "_bound_a" or "_head_v" => Slot.To,
        ("_in_p" or "_at_p" or "compound", Stage.Departure) => Slot.From,
        ("_in_p" or "_at_p" or "compound", Stage.Stop) => Slot.Via,
        ("_in_p" or "_at_p" or "compound", Stage.Arrival) => Slot.To,

        // "Fly Reno to Tulsa".
        ("_fly_v", _) when link!.Has("_to_p") => Slot.From,
        _ => null,
    };

    private static Slot SlotOf(Kind kind, Stage stage) => (kind, stage) switch
    {
        (Kind.Date, Stage.Arrival) => Slot.ArrivalDate,
        (Kind.Time, Stage.Arrival) => Slot.ArrivalTime,
        (Kind.Date, Stage.Return) => Slot.ReturnDate,
        (Kind.Time, Stage.Return) => Slot.ReturnTime,
        (Kind.Date, _) => Slot.Date,
        (Kind.Time, _) => Slot.Time,
        (Kind.Airline, _) => Slot.Airline,
        (Kind.FareClass, _) => Slot.FareClass,
        _ => Slot.Trip,
    };

    /// <summary>Looks through conjunctions, and the noun of "from Reno airport" or "to downtown Reno".</summary>
    private static Entity? LinkOf(Entity value) => value.Governor switch
    {
        { IsConjunction: true } conjunction => LinkOf(conjunction),
        {
            Predicate: "compound" or "_in_p" or "_of_p" or "poss" or "appos",
            Arg1: { Predicate: "_airport_n" or "_area_n" or "_downtown_n" or "_city_n" or "_international_n" } site,
        } => LinkOf(site),
        var link => link,
    };

    private static Entity? HostOf(Entity? link) =>
        link is not null && link.Predicate.EndsWith("_v", StringComparison.Ordinal) ? link : link?.Arg1;

    private static Stage StageOf(Entity? link) => HostOf(link) is not { } host ? Stage.Unsaid : host.Predicate switch
    {
        "_return_v" or "_return_n" => Stage.Return,
        _ when host.Has("_back_a") || host.Has("_returning_a") => Stage.Return,
        _ when host.Modifiers.Exists(word => word.Arg2?.Predicate == "_return_n") => Stage.Return,
        "_leave_v" or "_depart_v" or "_originate_v" or "_start_v" or "_begin_v" or "_live_v" or "_takeoff_v"
            or "_departure_n" or "_takeoff_n" => Stage.Departure,
        "_stop_v" or "_stopover_v" or "_connect_v" or "_change_v" or "_transfer_v"
            or "_stop_n" or "_stopover_n" or "_layover_n" or "_connection_n" => Stage.Stop,
        "_arrive_v" or "_land_v" or "_reach_v" or "_end_v" or "_arrival_n" or "_landing_n" => Stage.Arrival,
        "_get_v" when host.Has("_to_p") && !host.Has("_from_p") => Stage.Arrival,

        // In "arrive Monday morning", Monday is linked to the morning.
        _ when Values.KindOf(host) is Kind.Date or Kind.Time => StageOf(LinkOf(host)),
        _ => Stage.Unsaid,
    };

    private static string BoundOf(Entity? link) => link?.Predicate switch
    {
        "_before_p" or "_after_p" or "_by_p" or "_until_p" or "_between_p" or "_around_p" or "_from_p" or "_to_p"
            or "_on+or+after_p" or "_on+or+before_p" or "_at+or+after_p" or "_at+or+before_p" =>
            Values.WordOf(link) + " ",
        "_about_p" or "_near_p" => "around ",
        _ => "",
    };

    private static string OpenEnd(Entity? link) => HostOf(link) switch
    {
        { } host when host.Has("_or+later_a") => " or later",
        { } host when host.Has("_or+earlier_a") => " or earlier",
        _ => "",
    };

    private static string Negation(Entity? link) => IsDenied(link) ? "not " : "";

    private static bool IsDenied(Entity? link)
    {
        if (link?.Predicate is "_except_p" or "_other+than_p" or "_instead+of_p" or "_besides_p")
        {
            return true;
        }

        if (HostOf(link) is not { } host)
        {
            return false;
        }

        // A verb's "not" denies its last link: "do not leave Reno before noon" still leaves Reno.
        var lastLink = host.Modifiers.FindLast(word => word.Arg2 is not null) ?? host;
        return host.Governor?.Predicate == "_without_p" || (host.Has("_not_a") && link == lastLink);
    }
}
