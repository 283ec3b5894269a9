using GrammarGen.Compiler;
using GrammarGen.Tables;

namespace GrammarGen.Generator.Inputs;

/// <summary>Checks that an item's CompileTo, Ebl and EblCorpus make sense together.</summary>
internal static class ItemMetadata
{
    /// <summary>What is wrong with them, or null.</summary>
    public static string? FaultOf(GrammarItem item)
    {
        var request = item.Request;
        if (item.CompileTo.Length > 0 && !request.IsToTag)
        {
            return $"CompileTo for {item.Config} is '{item.CompileTo}'. Write CompileTo=\"Tag\", or leave it out.";
        }

        if (request is { Ebl: not null, EblCorpus: not null })
        {
            return $"{item.Config} has both Ebl and EblCorpus. Keep Ebl to use that transducer, "
                + "or EblCorpus to train one in the build.";
        }

        bool needsTag = request.IsToTag || (request.Ebl ?? request.EblCorpus) is not null;
        return needsTag && FrontEnds.For(request).Formalism != Formalism.Tag
            ? $"{item.Config} is neither a TAG nor an HPSG, so it can have no CompileTo, Ebl or EblCorpus."
            : null;
    }
}
