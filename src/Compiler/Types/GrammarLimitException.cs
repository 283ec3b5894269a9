using GrammarGen.Parsing;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Types;

/// <summary>A grammar is past one of the compiler's limits. The message completes "The grammar has ...".</summary>
internal sealed class GrammarLimitException(string message) : Exception(message)
{
    /// <summary>What the grammar has, if an exception is about a limit of the compiler or the runtime.</summary>
    public static string? ExcessOf(Exception exception) => exception switch
    {
        GrammarLimitException => exception.Message,
        StructureLimitException or ParseLimitException { SpoilsTables: false } =>
            $"rules that cannot be applied: {exception.Message}",
        InsufficientExecutionStackException => $"types too deep to expand in {LargeStack.Megabytes} MB of stack",
        _ => null,
    };
}
