using GrammarGen.Conllu;
using GrammarGen.Mrs;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Grammars;

/// <summary>The grammar of flight queries on model-written sentences.</summary>
public class AtisPhenomenaTests
{
    [Theory]
    [InlineData("which flight leaves Reno", "which flight leave Reno")]
    [InlineData("which flights leave Reno", "which flights leaves Reno")]
    [InlineData("does the shuttle stop", "do the shuttle stop")]
    [InlineData("does the shuttle stop", "does the shuttle stops")]
    [InlineData("is there a shuttle", "are there a shuttle")]
    [InlineData("what are the fees", "what is the fees")]
    [InlineData("I am leaving Tulsa", "I are leaving Tulsa")]
    [InlineData("book these seats", "book this seats")]
    [InlineData("book two seats", "book two seat")]
    [InlineData("they need a cab", "them need a cab")]
    [InlineData("give us a cab", "give we a cab")]
    [InlineData("we need a cab", "we need")]
    [InlineData("can we reserve a seat", "can we reserve")]
    [InlineData("we land in Reno", "we land Reno")]
    [InlineData("we want to leave", "we want leave")]
    [InlineData("we can leave", "we can to leave")]
    [InlineData("which snacks does it serve", "which snacks does it serve lunch")]
    [InlineData("list the flights that stop", "list the flights that stops")]
    [InlineData("what does it serve", "does it reserve")]
    [InlineData("how many jets land", "how many jet land")]
    [InlineData("when does it land", "when does it to land")]
    [InlineData("book the cheap seat", "book cheap the seat")]
    [InlineData("a seat to Reno", "a seat Reno to")]
    [InlineData("a seat to Reno", "a seat to the Reno")]
    [InlineData("we leave at 6 pm", "we leave at pm 6")]
    [InlineData("we leave on June 30", "we leave on June 32")]
    public void The_first_has_one_reading_and_the_second_none(string good, string bad)
    {
        Assert.Single(AtisGrammar.Hpsg.Parse(good).Readings);
        Assert.Empty(AtisGrammar.Hpsg.Parse(bad).Readings);
        Assert.Null(AtisGrammar.Hpsg.Parse(bad).Error);
    }

    [Theory]
    [InlineData("List fares to Reno.", "_list_v(pron, _fare_n)", "_to_p(_fare_n, city:Reno)")]
    [InlineData("I'd like to leave Reno today", "_leave_v(pron, city:Reno)", "unspec_p(_leave_v, relative_day:today)")]
    [InlineData("Which snacks does Delta serve?", "_serve_v(airline:Delta, _snack_n)")]
    [InlineData("what do you want to see", "_see_v(pron, _what_n)")]
    [InlineData("which towns does it fly to", "_to_p(_fly_v, _town_n)")]
    [InlineData("what does ZQ stand for", "_stand_v_for(code:ZQ, _what_n)")]
    [InlineData("the jets that United uses", "_use_v(airline:United, _jet_n)")]
    [InlineData("the seat we can book", "_book_v(pron, _seat_n)")]
    [InlineData("jets leaving Reno and reaching Boise", "_leave_v(_jet_n, city:Reno)", "_reach_v(_jet_n, city:Boise)")]
    [InlineData("the least expensive seat", "_least_a(_expensive_a)", "_expensive_a(_seat_n)")]
    [InlineData("Delta from Reno", "unspec_p(unknown, airline:Delta)", "_from_p(unknown, city:Reno)")]
    [InlineData("cabs to Reno, Boise and Tulsa", "implicit_conj(city:Reno, _and_c)", "_and_c(city:Boise, city:Tulsa)")]
    [InlineData("which jets go to Reno that serve lunch", "_serve_v(_jet_n, _lunch_n)")]
    [InlineData("we need a helicopter", "_need_v(pron, unknown_noun:helicopter)")]
    [InlineData("Is lunch served?", "_serve_v(?, _lunch_n)")]
    [InlineData("Reno to Boise", "_from_p(unknown, city:Reno)", "_to_p(unknown, city:Boise)")]
    [InlineData("a first-class seat, please", "compound(_seat_n, fare_class:first)")]
    [InlineData("seats one way", "unspec_p(_seat_n, trip_type:one way)")]
    [InlineData("a seat on June twenty-first", "_on_p(_seat_n, month:June)", "on_day(month:June, day:21)")]
    [InlineData("a seat on May 3rd", "on_day(month:May, day:3)")]
    [InlineData("a seat Friday evening", "compound(day_part:evening, weekday:Friday)")]
    [InlineData("a seat before 6:30p.m.", "_before_p(_seat_n, clock_time:6:30 half_day:pm)")]
    [InlineData("seats under $1,200", "_under_p(_seat_n, _dollar_n)", "card:1200(_dollar_n)")]
    [InlineData("flight AA 12", "appos(_flight_n, airline:American)", "number:12(airline:American)")]
    [InlineData("a seat to Reno or Boise", "_to_p(_seat_n, _or_c)", "_or_c(city:Reno, city:Boise)")]
    [InlineData("a seat to Fargo, North Dakota", "in_state(named:Fargo, state:North Dakota)")]
    [InlineData("a seat from Sioux Falls to St. Paul", "name_part:Sioux(named:Falls)", "_to_p(_seat_n, city:St. Paul)")]
    [InlineData("We need a cab. Is there a shuttle?", "_need_v(pron, _cab_n)", "_be_v_there(_shuttle_n)")]
    public void A_query_has_one_reading_with_these_relations(string sentence, params string[] expected)
    {
        var reading = Assert.Single(AtisGrammar.Tag.Parse(sentence).Readings);

        Assert.Superset(expected.ToHashSet(), Relations(reading.Hpsg!.Mrs.Relations));
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(1, 3)]
    public void Content_heads_pass_over_function_words(int headOfReno, int agreeing)
    {
        (string Form, string Upos, int Head)[] words =
        [
            ("jets", "NOUN", 3), ("can", "AUX", 3), ("fly", "VERB", 0), ("to", "ADP", 5),
            ("Reno", "PROPN", headOfReno), ("or", "CCONJ", 7), ("Boise", "PROPN", 5),
        ];
        var lines = words.Select(word => new ConlluWord(word.Form, null, word.Upos, null, word.Head, null));
        var gold = new ConlluSentence(1, null, [.. lines], null);
        var heads = new ContentHeads(gold);

        Assert.Equal(4, heads.Count);
        Assert.Equal(agreeing, heads.Agreement(AtisGrammar.Tag.Parse(gold.Text).Readings.Single().Dependencies));
        Assert.Equal(0, heads.Agreement(AtisGrammar.Tag.Parse("jets fly").Readings[0].Dependencies));
    }

    /// <summary>Each relation with its arguments. A variable is called after the relations about it.</summary>
    private static HashSet<string> Relations(IEnumerable<Predication> all)
    {
        var relations = all.Where(relation => Role(relation, "RSTR") is null).ToList();
        var names = relations.ToLookup(relation => Role(relation, "ARG0")!.Variable!.Id, Name);
        return [.. relations.Select(relation => $"{Name(relation)}({string.Join(", ", Arguments(relation))})")];

        IEnumerable<string> Arguments(Predication relation) => relation.Arguments
            .Where(argument => argument.Role is "ARG1" or "ARG2" or "ARG3")
            .Select(argument => string.Join(" ", names[argument.Variable!.Id].DefaultIfEmpty("?")));
    }

    private static MrsArgument? Role(Predication relation, string role) =>
        relation.Arguments.FirstOrDefault(argument => argument.Role == role);

    private static string Name(Predication relation) =>
        relation.Predicate.Trim('"') + (Role(relation, "CARG") is { } name ? $":{name.Constant}" : "");
}
