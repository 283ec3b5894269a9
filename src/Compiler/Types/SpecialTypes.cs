using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Types;

/// <summary>The names of the types that TDL's own notation stands for.</summary>
internal sealed record SpecialTypes(string Top, string List, string Cons, string Null, string DiffList)
{
    public const string String = "string";

    /// <summary>
    /// A list type that the config does not name is ACE's default, or the LKB's if the grammar has that.
    /// </summary>
    public static SpecialTypes Of(Settings settings, TdlDocument tdl)
    {
        var top = settings.Text("top-type", "*top*").ToLowerInvariant();
        return new SpecialTypes(top, Name("list"), Name("cons"), Name("null"), Name("diff-list"));

        string Name(string kind)
        {
            if (settings.Text($"{kind}-type", "") is { Length: > 0 } name)
            {
                return name;
            }

            return IsDefined($"*{kind}*") ? $"*{kind}*" : kind;
        }

        bool IsDefined(string name) =>
            tdl.Definitions.Any(type => type.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }
}
