namespace GrammarGen.Generator.Emit;

/// <summary>The code for an LTIG. Its work is looking up probabilities, so it has tables and no routines.</summary>
internal sealed class LtigBackEnd : IBackEnd
{
    public string Parser => "GrammarGen.Ltig.LtigParser";

    public string Result => "GrammarGen.Ltig.LtigParseResult";

    public string Factory => "GrammarGen.Generated.GeneratedLtig";

    public string RoutinesFile => "Routines";

    public CodeWriter EmitRoutines(byte[] image, string hidden)
    {
        var code = GrammarEmitter.OpenHiddenClass(hidden);
        code.Line("// A stochastic grammar is all tables.");
        code.Line("private static object? Routines() => null;");
        return code;
    }
}
