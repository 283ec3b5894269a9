using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Sfg;

/// <summary>The sentences are model-written, and their relations model-checked.</summary>
public class EnglishRelationalTests
{
    public static TheoryData<string, string> Grammatical { get; } = new()
    {
        { "Joe sleeps", "1(sleep,Joe)" },
        { "I sleep", "1(sleep,I)" },
        { "The dogs barked", "1(bark,dog) Det(dog,the)" },
        { "Joe sees Mary", "1(see,Joe) 2(see,Mary)" },
        { "She likes him", "1(like,she) 2(like,he)" },
        { "They love us", "1(love,they) 2(love,we)" },
        { "Joe gave tea to Mary", "1(give,Joe) 2(give,tea) 3(give,Mary)" },
        { "Joe gave Mary tea", "1(give,Joe) 2(give,tea) 3(give,Mary)" },
        { "Tea was given to Mary by Joe", "1(give,Joe) 2(give,tea) 3(give,Mary) C(be,give)" },
        { "Tea was given by Joe to Mary", "1(give,Joe) 2(give,tea) 3(give,Mary) C(be,give)" },
        { "Mary was given tea by Joe", "1(give,Joe) 2(give,tea) 3(give,Mary) C(be,give)" },
        { "Joe was given tea", "1(give,_) 2(give,tea) 3(give,Joe) C(be,give)" },
        { "Tea was given to Mary", "1(give,_) 2(give,tea) 3(give,Mary) C(be,give)" },
        { "Sue baked Bill a cake", "1(bake,Sue) 2(bake,cake) 3(bake,Bill) Det(cake,a)" },
        {
            "Sue donated the books to the library",
            "1(donate,Sue) 2(donate,book) 3(donate,library) Det(book,the) Det(library,the)"
        },
        { "The cats were chased by a dog", "1(chase,dog) 2(chase,cat) C(be,chase) Det(cat,the) Det(dog,a)" },
        { "She was seen", "1(see,_) 2(see,she) C(be,see)" },
        { "Joe has been being watched", "1(watch,_) 2(watch,Joe) C(be,be) C(be,watch) C(have,be)" },
        {
            "Joe was seen in the park by Mary",
            "1(see,Mary) 2(see,Joe) C(be,see) Det(park,the) F(park,in) LOC(see,park)"
        },
        { "The train arrived", "2(arrive,train) Det(train,the)" },
        { "This ice melted", "2(melt,ice) Det(ice,this)" },
        { "Joe melted the ice", "1(melt,Joe) 2(melt,ice) Det(ice,the)" },
        { "The ice was melted", "1(melt,_) 2(melt,ice) C(be,melt) Det(ice,the)" },
        { "The children went to school", "2(go,child) Det(child,the) GOAL(go,school)" },
        { "John is ill", "2(ill,John) C(be,ill)" },
        { "John seemed ill", "2(ill,John) C(seem,ill)" },
        { "John seems to be ill", "2(ill,John) C(be,ill) C(seem,be)" },
        { "John seems to Mary to be ill", "2(ill,John) 3(seem,Mary) C(be,ill) C(seem,be)" },
        { "They seem to like tea", "1(like,they) 2(like,tea) C(seem,like)" },
        { "The ice seems to have melted", "2(melt,ice) C(have,melt) C(seem,have) Det(ice,the)" },
        { "Joe is likely to leave", "1(leave,Joe) C(be,likely) C(likely,leave)" },
        {
            "Mary seems to have been given tea",
            "1(give,_) 2(give,tea) 3(give,Mary) C(be,give) C(have,be) C(seem,have)"
        },
        { "Joe believes her to be ill", "1(believe,Joe) 2(ill,she) C(be,ill) C(believe,be)" },
        { "She is believed to be ill", "1(believe,_) 2(ill,she) C(be,believe) C(be,ill) C(believe,be)" },
        { "Joe considers Mary happy", "1(consider,Joe) 2(happy,Mary) C(consider,happy)" },
        { "Joe wants Mary to leave", "1(leave,Mary) 1(want,Joe) C(want,leave)" },
        { "Joe tried to leave", "1(leave,Joe) 1(try,Joe) C(try,leave)" },
        { "Joe wants to be given tea", "1(give,_) 1(want,Joe) 2(give,tea) 3(give,Joe) C(be,give) C(want,be)" },
        { "Joe persuaded Mary to leave", "1(leave,Mary) 1(persuade,Joe) 2(persuade,Mary) C(persuade,leave)" },
        {
            "Mary was persuaded to give Bill tea",
            "1(give,Mary) 1(persuade,_) 2(give,tea) 2(persuade,Mary) 3(give,Bill) C(be,persuade) C(persuade,give)"
        },
        { "Joe promised Mary to leave", "1(leave,Joe) 1(promise,Joe) 2(promise,Mary) C(promise,leave)" },
        { "Joe is eager to try to win", "1(eager,Joe) 1(try,Joe) 1(win,Joe) C(be,eager) C(eager,try) C(try,win)" },
        {
            "Joe seems to want to be believed to be ill",
            "1(believe,_) 1(want,Joe) 2(ill,Joe) C(be,believe) C(be,ill) C(believe,be) C(seem,want) C(want,be)"
        },
        { "Joe slept in the park", "1(sleep,Joe) Det(park,the) F(park,in) LOC(sleep,park)" },
        {
            "Joe put the book on the table",
            "1(put,Joe) 2(put,book) Det(book,the) Det(table,the) F(table,on) GOAL(put,table)"
        },
        {
            "The man with the telescope sleeps",
            "1(sleep,man) Det(man,the) Det(telescope,the) F(telescope,with) OBL(man,telescope)"
        },
        { "Joe is in London", "2(be,Joe) F(London,in) LOC(be,London)" },
        { "Joe talked to Mary", "1(talk,Joe) 3(talk,Mary)" },
        {
            "Joe tried to sleep yesterday",
            "1(sleep,Joe) 1(try,Joe) C(try,sleep) Mod(sleep,yesterday) | "
                + "1(sleep,Joe) 1(try,Joe) C(try,sleep) Mod(try,yesterday)"
        },
        { "I am happy", "2(happy,I) C(be,happy)" },
        { "You are not ill", "2(ill,you) C(be,ill) Neg(be,not)" },
        { "We were tired", "2(tired,we) C(be,tired)" },
        { "This old dog does not bark", "1(bark,dog) C(do,bark) Det(dog,this) Mod(dog,old) Neg(do,not)" },
        { "Old dogs like cold water", "1(like,dog) 2(like,water) Mod(dog,old) Mod(water,cold)" },
        { "Joe thinks that Mary left", "1(leave,Mary) 1(think,Joe) C(think,leave)" },
        { "Joe told Sue Mary left", "1(leave,Mary) 1(tell,Joe) 2(tell,Sue) C(tell,leave)" },
        { "Joe wonders whether Mary left", "1(leave,Mary) 1(wonder,Joe) C(wonder,leave)" },
        { "Did Joe leave?", "1(leave,Joe) C(do,leave)" },
        { "Is Mary being given tea?", "1(give,_) 2(give,tea) 3(give,Mary) C(be,be) C(be,give)" },
        { "Who barked?", "1(bark,who)" },
        { "Who was given tea?", "1(give,_) 2(give,tea) 3(give,who) C(be,give)" },
        { "Who seems ill?", "2(ill,who) C(seem,ill)" },
        { "Which dogs bark?", "1(bark,dog) Det(dog,which)" },
        { "What did Joe eat?", "1(eat,Joe) 2(eat,what) C(do,eat)" },
        { "Whom did Joe see?", "1(see,Joe) 2(see,who) C(do,see)" },
        { "What did Joe give Mary?", "1(give,Joe) 2(give,what) 3(give,Mary) C(do,give)" },
        { "What did Joe give to Mary?", "1(give,Joe) 2(give,what) 3(give,Mary) C(do,give)" },
        { "Who did Joe give tea to?", "1(give,Joe) 2(give,tea) 3(give,who) C(do,give)" },
        { "To whom did Joe give tea?", "1(give,Joe) 2(give,tea) 3(give,who) C(do,give)" },
        { "What was Mary given?", "1(give,_) 2(give,what) 3(give,Mary) C(be,give)" },
        { "Who was the tea drunk by?", "1(drink,who) 2(drink,tea) C(be,drink) Det(tea,the)" },
        { "By whom was Mary seen?", "1(see,who) 2(see,Mary) C(be,see)" },
        { "Which park did Joe sleep in?", "1(sleep,Joe) C(do,sleep) Det(park,which) F(park,in) LOC(sleep,park)" },
        {
            "In which box did Joe put the ball?",
            "1(put,Joe) 2(put,ball) C(do,put) Det(ball,the) Det(box,which) F(box,in) GOAL(put,box)"
        },
        { "Where did Joe put the ball?", "1(put,Joe) 2(put,ball) C(do,put) Det(ball,the) GOAL(put,where)" },
        { "Why did Joe leave?", "1(leave,Joe) C(do,leave) Mod(do,why)" },
        {
            "What does Sue think that Joe gave Mary?",
            "1(give,Joe) 1(think,Sue) 2(give,what) 3(give,Mary) C(do,think) C(think,give)"
        },
        { "Who does Sue think left?", "1(leave,who) 1(think,Sue) C(do,think) C(think,leave)" },
        { "Which dogs does Sue think bark?", "1(bark,dog) 1(think,Sue) C(do,think) C(think,bark) Det(dog,which)" },
        {
            "Who does Sue think Bill said that Joe saw?",
            "1(say,Bill) 1(see,Joe) 1(think,Sue) 2(see,who) C(do,think) C(say,see) C(think,say)"
        },
        {
            "What did Joe try to persuade Mary to buy?",
            "1(buy,Mary) 1(persuade,Joe) 1(try,Joe) 2(buy,what) 2(persuade,Mary) "
                + "C(do,try) C(persuade,buy) C(try,persuade)"
        },
        { "Who does Joe believe to be ill?", "1(believe,Joe) 2(ill,who) C(be,ill) C(believe,be) C(do,believe)" },
        {
            "Who did Joe persuade to leave?",
            "1(leave,who) 1(persuade,Joe) 2(persuade,who) C(do,persuade) C(persuade,leave)"
        },
        {
            "What does Mary seem to have been given?",
            "1(give,_) 2(give,what) 3(give,Mary) C(be,give) C(do,seem) C(have,be) C(seem,have)"
        },
        { "Joe wonders who left", "1(leave,who) 1(wonder,Joe) C(wonder,leave)" },
        { "Who knows what Joe bought?", "1(buy,Joe) 1(know,who) 2(buy,what) C(know,buy)" },
        { "Who did Joe ask what Mary saw?", "1(ask,Joe) 1(see,Mary) 2(ask,who) 2(see,what) C(ask,see) C(do,ask)" },
    };

    public static TheoryData<string> Ungrammatical { get; } =
    [
        "Joe sleep", "I sleeps", "The dogs barks", "The dog bark", "I is happy", "You was ill", "They was given tea",
        "These dog barks", "A dogs bark", "Dog barks", "The Joe sleeps", "Him sleeps", "Joe sees she", "Me like tea",
        "Joe gave tea to she", "Sleeps Joe", "Joe Mary sees", "Sees Mary", "Joe sees", "Joe sleeps Mary", "Joe gave",
        "Joe gave Mary", "Joe gave to Mary tea", "Joe gave Mary tea Bill", "Joe gave Mary tea to Bill",
        "Joe gave Mary to", "Sue donated the library the books", "Joe given Mary tea", "Joe was gave tea",
        "Joe was given", "Joe was given Mary tea", "Mary was seen Joe", "Mary was given by Joe tea", "Her was seen",
        "Mary was seen by he", "Joe saw Mary by Bill", "Joe was slept", "The train was arrived",
        "Joe arrived the train", "Joe died by Mary", "Tea is had by Joe", "Joe has seeing Mary", "Joe will sleeps",
        "Joe does be ill", "Joe will can leave", "Joe sleeps not", "John ill", "John seemed", "Seemed John ill",
        "John seemed Mary ill", "John seems be ill", "John seems to is ill", "John seem to be ill",
        "They seems to like tea", "John seems Mary to leave", "John was seemed to be ill", "Joe believes she to be ill",
        "Joe is believed Mary to be ill", "Joe is likely leave", "Joe tried leave", "Joe tried Mary to leave",
        "Joe tried to left", "Joe tried to see", "Joe was tried to leave", "Joe persuaded to leave",
        "Joe persuaded Mary Bill to leave", "Mary was promised to leave", "Joe to leave", "Joe put the book",
        "Joe slept in", "Joe slept the park in", "Joe thinks that", "Joe thinks who left", "Joe wonders that Mary left",
        "Joe wonders what did Mary see", "That Joe left", "What Joe saw", "What did Joe see Mary",
        "What did Joe arrive", "What did Joe saw", "What do Joe like", "What did Joe give", "Who leave", "Whom left",
        "Which dogs barks", "Who Joe did see", "Who does Sue think that left", "Which dogs does Sue think barks",
        "Whom does Sue think left", "What does Joe wonder who saw", "Who does Joe wonder what saw",
        "Who did a friend of leave", "To whom did Joe give tea to", "To whom did Joe see",
        "Who did Joe try to leave Mary", "Joe", "The old dog", "Who did Joe see the dog",
    ];

    [Theory]
    [MemberData(nameof(Grammatical))]
    public void A_sentence_has_its_relations(string sentence, string relations) =>
        Assert.Equal(relations, SfgEngines.English.Relations(sentence));

    [Theory]
    [MemberData(nameof(Ungrammatical))]
    public void An_ungrammatical_string_of_known_words_has_no_reading(string sentence)
    {
        var result = SfgEngines.English.Parse(sentence);

        Assert.Null(result.Error);
        Assert.Empty(result.Readings);
    }

    [Theory]
    [InlineData("gave", "given", "give")]
    [InlineData("sent", "sent", "send")]
    [InlineData("showed", "shown", "show")]
    [InlineData("offered", "offered", "offer")]
    public void Paraphrases_have_the_same_relations_but_for_that_of_the_auxiliary(
        string past, string participle, string verb)
    {
        string relations = $"1({verb},Joe) 2({verb},tea) 3({verb},Mary)";

        Assert.Equal(relations, SfgEngines.English.Relations($"Joe {past} tea to Mary"));
        Assert.Equal(relations, SfgEngines.English.Relations($"Joe {past} Mary tea"));
        Assert.Equal($"{relations} C(be,{verb})", SfgEngines.English.Relations($"tea was {participle} to Mary by Joe"));
        Assert.Equal($"{relations} C(be,{verb})", SfgEngines.English.Relations($"Mary was {participle} tea by Joe"));
    }

    [Theory]
    [InlineData("Joe gave Mary tea", "[1] [H] [3,2] [2,8]")]
    [InlineData("John seemed ill", "[0,1] [H] [C] [H] [2,1,0]")]
    [InlineData("Joe was given tea", "[0,1] [H] [C] [H] [2,8] [1,8,0] [3,2,1,0]")]
    [InlineData("Joe arrived", "[2,1] [H]")]
    [InlineData("what did Joe give Mary", "[/,Q] [C] [H] [0,1] [C] [H] [3,2] [1,0] [2,8,/]")]
    public void Clauses_have_the_labels_of_the_paper(string sentence, string labels) => Assert.Equal(
        labels.Split(' ').Order(),
        Assert.Single(SfgEngines.English.Parse(sentence).Readings).Graph.Nodes()
            .Where(node => node.Arcs is not [{ Target.Value: "NP" }, ..])
            .SelectMany(node => node.Arcs).Where(arc => !arc.IsCategory).Select(arc => arc.Label).Order());
}
