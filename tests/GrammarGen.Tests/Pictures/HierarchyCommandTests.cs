using System.Xml.Linq;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Pictures;

public sealed class HierarchyCommandTests : IDisposable
{
    // The compiler adds a lower bound between pet and wild and their two subtypes.
    private static readonly TinyGrammar Animals = new()
    {
        Types = """
            animal := *top*. pet := animal. wild := animal.
            cat2 := pet & wild & animal. dog := pet & wild. puppy := dog. a\b := wild.
            word := sign & [ KIND animal ].
            """,
        Lexicon = """
            tom := word & [ STEM < "tom" >, CAT s, KIND cat2 ].
            rex := word & [ STEM < "rex" >, CAT s, KIND dog ].
            """,
    };

    private readonly TemporaryFolder _folder = new();

    public HierarchyCommandTests() => Animals.Sources().WriteTo(_folder.Root);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Text_has_the_types_of_the_author_and_marks_the_unused() => Assert.Equal(
        new Tool(0, """
            Supertypes
            animal
            └─ *top*

            Subtypes
            animal
            ├─ pet
            │  ├─ cat2
            │  └─ dog (+1)
            └─ wild
               ├─ a\b (unused)
               ├─ cat2
               └─ dog (+1)

            """, ""),
        Run("Animal"));

    [Fact]
    public void Levels_limit_each_direction() => Assert.Equal(
        ["Supertypes", "dog", "├─ pet (+1)", "└─ wild (+1)", "", "Subtypes", "dog"],
        Run("dog", "--up", "1", "--down", "0").Lines);

    [Fact]
    public void SVG_has_each_type_once_to_the_right_of_its_supertypes_and_the_unused_in_grey()
    {
        var boxes = XElement.Parse(Run("animal", "--down", "9", "--format", "svg").Output).Descendants()
            .Where(element => element.Name.LocalName == "rect")
            .Select(box => (X: (int)box.Attribute("x")!, Y: (int)box.Attribute("y")!, Text: (XElement)box.NextNode!))
            .ToList();

        Assert.Equal(
            ["*top*", "animal", "pet wild", "a\\b cat2 dog", "puppy"],
            boxes.GroupBy(box => box.X).OrderBy(column => column.Key)
                .Select(column => column.Select(box => box.Text.Value).Order(StringComparer.Ordinal))
                .Select(names => string.Join(' ', names)));
        Assert.Equal(
            ["a\\b", "puppy"],
            boxes.Where(box => box.Text.Attribute("fill")!.Value == "#8c959f").Select(box => box.Text.Value));
        Assert.All(boxes, box => Assert.Single(boxes, other => other.X == box.X && Math.Abs(other.Y - box.Y) < 22));
    }

    [Fact]
    public void Graphviz_gets_names_as_text() => Assert.Equal(
        """
        digraph {
          rankdir=LR;
          node [shape=box];
          edge [dir=none];
          n0 [label="wild (+1)"];
          n0 -> n1;
          n1 [label="a\\b", color="#8c959f", fontcolor="#8c959f", style=dashed, penwidth=2];
        }

        """,
        Run("a\\b", "--up", "1", "--format", "dot").Output);

    [Fact]
    public void A_mistyped_name_gets_a_hint() =>
        Assert.Equal(new Tool(1, "", "error: there is no type 'pupy'. Did you mean 'puppy'?\n"), Run("pupy"));

    [Fact]
    public void A_mistyped_option_is_not_taken_for_a_type() => Assert.Equal(2, Run("--svg").Status);

    [Fact]
    public void Only_an_HPSG_has_a_hierarchy() => Assert.Equal(2, Tool.Run(["hierarchy", "-g", Drawn.Tag]).Status);

    private Tool Run(params string[] args) => Tool.Run(["hierarchy", "-g", _folder.PathOf("config.tdl"), .. args]);
}
