using System.Text;

namespace GrammarGen.Host.Pictures.Page;

/// <summary>
/// The feature structures of one reading, for <c>matrix.js</c> to draw. They overlap for the most part, and each of
/// their nodes is written once.
/// </summary>
internal sealed class MatrixTable
{
    private readonly List<FeatureStructure> _nodes = [];
    private readonly Dictionary<FeatureStructure, int> _numbers = [];

    /// <summary>Gives the structure's number.</summary>
    public int Add(FeatureStructure structure)
    {
        if (_numbers.TryAdd(structure, _nodes.Count))
        {
            _nodes.Add(structure);
        }

        return _numbers[structure];
    }

    /// <summary>
    /// <c>{"nodes": [...], "names": [...]}</c>. A node is a list: its type, then each feature and the number of its
    /// value; with no feature, it is only the type. Types and features are positions in <c>names</c>.
    /// </summary>
    public string ToJson()
    {
        OrderedDictionary<string, int> names = [];
        var text = new StringBuilder("{\"nodes\":[");
        for (int i = 0; i < _nodes.Count; i++)
        {
            var node = _nodes[i];
            text.Append(i > 0 ? "," : "").Append(node.Features is [] ? "" : "[")
                .Append(Name(node.IsString ? $"\"{node.Type}\"" : node.Type));
            foreach (var (feature, value) in node.Features)
            {
                text.Append(',').Append(Name(feature)).Append(',').Append(Add(value));
            }

            text.Append(node.Features is [] ? "" : "]");
        }

        text.Append("],\"names\":[");
        foreach (var (name, number) in names)
        {
            text.Append(number > 0 ? "," : "").AppendJson(name);
        }

        return text.Append("]}").ToString();

        int Name(string name)
        {
            names.TryAdd(name, names.Count);
            return names[name];
        }
    }
}
