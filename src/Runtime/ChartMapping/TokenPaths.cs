using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.ChartMapping;

/// <summary>Where a token keeps what the input says, and an entry its tokens. An unset path is empty.</summary>
internal sealed class TokenPaths : ITable
{
    public TypeId TokenType, NullType;

    /// <summary>In a token.</summary>
    public FeatureId[] Form = [], From = [], To = [], Tags = [], Probabilities = [], IdList = [], IdLast = [];

    /// <summary>In an entry: the list of its tokens, and the last of them.</summary>
    public FeatureId[] Tokens = [], LastToken = [];

    /// <summary>In a generic entry: the string that is overwritten with the stem of its token.</summary>
    public FeatureId[] Stem = [];

    public void Transfer(TableStream stream)
    {
        stream.Value(ref TokenType);
        stream.Value(ref NullType);
        stream.Array(ref Form);
        stream.Array(ref From);
        stream.Array(ref To);
        stream.Array(ref Tags);
        stream.Array(ref Probabilities);
        stream.Array(ref IdList);
        stream.Array(ref IdLast);
        stream.Array(ref Tokens);
        stream.Array(ref LastToken);
        stream.Array(ref Stem);
    }
}
