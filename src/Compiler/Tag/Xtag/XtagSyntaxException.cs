using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>Ends the reading of a file, a tree or a template.</summary>
internal sealed class XtagSyntaxException(SourceLocation location, string message) : Exception(message)
{
    public SourceLocation Location => location;

    /// <summary>Reads one part of a grammar and reports its fault, so that the next part can still be read.</summary>
    public static void Guard(DiagnosticBag diagnostics, Action read)
    {
        try
        {
            read();
        }
        catch (XtagSyntaxException fault)
        {
            diagnostics.Report(DiagnosticRules.XtagSyntax, fault.Location, fault.Location.File, fault.Message);
        }
    }
}
