using Antlr4.Runtime;

namespace GrammarGen.Compiler.Statements;

/// <summary>Ends the statement that it is thrown in.</summary>
internal sealed class StatementException(IToken at, string message) : Exception(message)
{
    public IToken At => at;
}
