using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Generator.Emit;

/// <summary>The code for a TAG: <see cref="FeatureSpace.AreCompatible"/>, unrolled, with constant masks.</summary>
internal sealed class TagBackEnd : IBackEnd
{
    public string Parser => "GrammarGen.Tag.TagParser";

    public string Result => "GrammarGen.Tag.TagParseResult";

    public string Factory => "GrammarGen.Generated.GeneratedTag";

    public string RoutinesFile => "Features";

    public CodeWriter EmitRoutines(byte[] image, string hidden)
    {
        var tables = TableStream.Read<TagTables>(image);
        var code = tables.Typed is { } typed
            ? HpsgBackEnd.EmitRoutines(typed.Hpsg, hidden, "Rules")
            : EmitTest(tables.Features, hidden);
        var core = tables.Typed is null ? "Features = AreCompatible" : "Rules = Rules()";
        var step = TransducerEmitter.Emit(tables, code) ? ", Step = Step" : "";
        code.Line();
        code.Line($"private static TagRoutines Routines() => new TagRoutines {{ {core}{step} }};");
        return code;
    }

    private static CodeWriter EmitTest(FeatureSpace space, string hidden)
    {
        var code = GrammarEmitter.OpenHiddenClass(hidden, "Bits = global::System.ReadOnlySpan<ulong>");
        code.Line("// Whether two nodes share a value of every feature. A node has a bit for each value that it");
        code.Line("// allows. Adding a feature's low bits to the shared ones carries into its high bit if one is set,");
        code.Line("// so a high bit that stays clear is a clash, and one sum tests all the features in 64 bits.");
        code.Open("private static bool AreCompatible(Bits a, Bits b)");
        var words = Enumerable.Range(0, space.All.Length).ToLookup(feature => space.All[feature].Word);
        for (var word = 0; word < space.HighBits.Length; word++)
        {
            foreach (var feature in words[word].OrderBy(feature => space.All[feature].Shift))
            {
                code.Line($"// {Describe(space, feature)}");
            }

            var (shared, low, high) = ($"shared{word}", $"Low{word}", $"High{word}");
            code.Line($"const ulong {low} = 0x{space.LowBits[word]:X16}, {high} = 0x{space.HighBits[word]:X16};");
            code.Line($"ulong {shared} = a[{word}] & b[{word}];");
            code.Line($"if ((((({shared} & {low}) + {low}) | {shared}) & {high}) != {high}) return false;");
            code.Line();
        }

        foreach (var feature in words[-1].Where(feature => space.All[feature].IsLarge))
        {
            code.Line($"// {NameOf(space, feature)} has too many values for bits.");
        }

        code.Line("return true;");
        code.Close();
        return code;
    }

    private static string Describe(FeatureSpace space, int number)
    {
        var feature = space.All[number];
        var values = space.Sorts[feature.Sort].ToArray()
            .Select((atom, value) => $"{CodeWriter.Escape(space.Atoms[atom].AsSpan())} ({feature.Shift + value})");
        return $"{NameOf(space, number)}, bits {feature.Shift} to {feature.Shift + feature.Count - 1}: "
            + string.Join(", ", values);
    }

    private static string NameOf(FeatureSpace space, int feature) =>
        feature == FeatureSpace.Lemma ? "The lemma of a co-anchor" : CodeWriter.Escape(space.Paths[feature].AsSpan());
}
