using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.ChartMapping;

/// <summary>A fault of the mapping rule that is being compiled. The message goes on from "In 'rule', ".</summary>
internal sealed class MappingRuleException(DiagnosticRule rule, string message) : Exception(message)
{
    public DiagnosticRule Rule => rule;
}
