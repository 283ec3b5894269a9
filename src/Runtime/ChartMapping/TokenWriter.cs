using System.Text;
using GrammarGen.Text;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.ChartMapping;

/// <summary>Writes a token's structure as ACE's derivations have it: a tree, with no coreferences.</summary>
internal sealed class TokenWriter(Signature signature, SentenceStrings strings)
{
    // As a tree, a structure can be exponentially larger. Past these limits only types are written.
    private const int MaxLength = 100_000;
    private const int MaxDepth = 200;

    public string Write(int[] cells)
    {
        var text = new StringBuilder();
        Write(cells, 0, 0, text);
        return text.ToString();
    }

    private void Write(int[] cells, int node, int depth, StringBuilder text)
    {
        var type = Cell.Type(cells[node]);
        text.Append(signature.Types.IsString(type) ? Quoting.Quote(strings.Name(type)) : strings.Name(type));
        if (Cell.IsLeaf(cells[node]) || text.Length > MaxLength || depth > MaxDepth)
        {
            return;
        }

        text.Append(" [");
        foreach (var feature in signature.FeaturesOf(type))
        {
            text.Append(' ').Append(signature.Features.Name(feature)).Append(' ');
            Write(cells, SlotTests.ValueOf(cells, node, signature.Features.Slot(feature)), depth + 1, text);
        }

        text.Append(" ]");
    }
}
